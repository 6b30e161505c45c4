package io.github.mdagenda.format.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AsSavedTest {
  private static final String CLEAN = Sample.fixture("plan.md");
  private static final String UPDATED =
      CLEAN.replace("{0/0 todo}", "{2/6 todo}").replace("{0% todo}", "{50% todo}");

  @TempDir Path folder;

  static Stream<Named<Function<String, byte[]>>> waysToSave() {
    return Stream.of(
        Named.of("UTF-8", text -> text.getBytes(UTF_8)),
        Named.of("a UTF-8 BOM", text -> ("\uFEFF" + text).getBytes(UTF_8)),
        Named.of("UTF-16LE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
        Named.of("UTF-16BE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE)),
        Named.of("UTF-16 without a BOM", text -> text.getBytes(StandardCharsets.UTF_16LE)),
        Named.of("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
        Named.of("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        Named.of("CR", text -> text.replace("\n", "\r").getBytes(UTF_8)),
        Named.of(
            "mixed line ends",
            text -> text.replace("$\n", "$\r\n").replace("g\n", "g\r").getBytes(UTF_8)),
        Named.of("no final newline", text -> text.stripTrailing().getBytes(UTF_8)),
        Named.of("trailing blanks", text -> text.replace("\n", " \t \n").getBytes(UTF_8)),
        Named.of(
            "tabs",
            text ->
                text.replace("\n  -", "\n\t-")
                    .replace(" {", "\t{")
                    .replace("> <", ">\t<")
                    .replace("] R", "]\tR")
                    .getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("waysToSave")
  void theItemsAreTheSameAndUpdateChangesOnlyTheMarkers(Function<String, byte[]> save) {
    JsonNode clean = Sample.agenda(folder, CLEAN).json().get("entries");
    Cli cli = new Cli(folder).write("README.md", save.apply(CLEAN));
    assertThat(cli.run("--format", "json").json().get("entries")).hasSize(9).isEqualTo(clean);
    assertThat(cli.run("update").out()).isEqualTo("Updated README.md\n");
    assertThat(cli.bytes("README.md")).isEqualTo(save.apply(UPDATED));
  }

  @Test
  void windows1252GetsAWarningAndIsNotGivenCharactersThatItLacks() {
    byte[] bytes = "# Café {bar todo}$\n- [x] A\n".getBytes(StandardCharsets.ISO_8859_1);
    Cli cli = new Cli(folder).write("a.md", bytes);
    assertThat(cli.run("update").err())
        .contains(
            "warning: not UTF-8, so read as Windows-1252", "error: the change needs a character");
    assertThat(cli.bytes("a.md")).isEqualTo(bytes);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aWriteReplacesTheFileInOneStepAndKeepsItsModeAndLinks() throws IOException {
    Cli cli = new Cli(folder).write("real.md", CLEAN);
    Path file =
        Files.setPosixFilePermissions(
            folder.resolve("real.md"), PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.md"), file);
    try (InputStream opened = Files.newInputStream(file)) {
      cli.run("update", "link.md");
      assertThat(opened).hasBinaryContent(CLEAN.getBytes(UTF_8));
    }
    assertThat(cli.read("real.md")).isEqualTo(UPDATED);
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.md", "link.md");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void pathsThatAreNotAsciiWorkUnderTheCLocale() throws Exception {
    String script =
        """
        set -e
        name=$(printf 'pl\\303\\241n')
        mkdir "$name" && cd "$name"
        printf '# A {/ todo}$ {agenda}$\\n- [x] B\\n' >"$name.md"
        "$@" update "$name.md" && "$@" --grep && cat "$name.md"
        cd .. && rm -r "$name"
        """;
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-c",
            script,
            "sh",
            System.getProperty("java.home") + "/bin/java",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    shell
        .environment()
        .putAll(Map.of("LANG", "C", "LC_ALL", "C", "XDG_CONFIG_HOME", folder.toString()));
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("Updated plán.md\n", "plán.md:1:", "{1/1 todo}$");
    assertThat(process.waitFor()).isZero();
  }
}
