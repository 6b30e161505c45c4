package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttachmentsTest {
  /** Holds what would be a task, line ends, and bytes that are not UTF-8. */
  private static final byte[] TAIL =
      "\u001E\u001E\u0081\u00A1k\u00C4\u0014\r\n- b {agenda}$\n\u0000\u00FF\u001E\r"
          .getBytes(StandardCharsets.ISO_8859_1);

  private Cli cli;
  private byte[] before;

  @BeforeEach
  void writeAFileWithAttachments(@TempDir Path folder) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("# One\n{% todo}$\n\n- [ ] a {agenda}$\n\n# Two\n".getBytes(UTF_8));
    file.writeBytes(TAIL);
    before = file.toByteArray();
    cli = new Cli(folder).write("a.md", before);
  }

  @Test
  void theAgendaPassesOverThem() {
    Cli.Result result = cli.run("--format", "json");
    assertThat(result.entries("title")).containsExactly("a");
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"update", "done a.md:4", "capture More --file a.md", "refile a.md:4 a.md/Two"})
  void commandsThatEditKeepThem(String command) {
    Cli.Result result = cli.run(command.split(" "));
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(cli.bytes("a.md")).isNotEqualTo(before).endsWith(TAIL);
  }

  @Test
  void theySurviveJsonAndBack() {
    Cli.Result result =
        cli.input(cli.run("serialize", "a.md").out()).run("deserialize", "--output", "a.md");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(cli.bytes("a.md")).isEqualTo(before);
  }
}
