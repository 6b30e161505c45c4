package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void giveTheUserAHome() {
    cli = new Cli(folder).variable("HOME", folder.resolve("home").toString());
  }

  @Test
  void appendsAHeadlineToTheDefaultNotesFileAndMakesItFirst() {
    configure("default-notes-file = '~/org/notes.org'");

    cli.run("capture", "Buy", "milk");
    Cli.Result result =
        cli.run(
            "capture",
            "DONE Call :a:",
            "--date",
            "tomorrow 09:00",
            "--deadline",
            "2026-03-01",
            "--label",
            "b,c");

    assertThat(result.out()).isEqualTo("Captured at home/org/notes.org:2\n");
    assertThat(cli.read("home/org/notes.org"))
        .isEqualTo(
            """
        * TODO Buy milk
        * DONE Call :a:b:c:
        SCHEDULED: <2026-02-11 Wed 09:00> DEADLINE: <2026-03-01 Sun>
        """);
  }

  @Test
  void markdownGetsATaskThatTheAgendaLists() {
    cli.write("n.md", "# Inbox\r\ntext");

    cli.run("capture", "--file", "n.md", "One", "--date", "today", "--label", "ops");
    cli.input("NEXT Two\nin detail\n").run("capture", "--file", "n.md", "-");
    cli.run("capture", "--file", "n.md", "Three {TODO **<2026-02-12>** agenda}$");

    assertThat(cli.read("n.md"))
        .isEqualTo(
            """
        # Inbox
        text

        - [ ] One {TODO <2026-02-10> *ops* agenda}$
        - [ ] Two {NEXT agenda}$
          in detail
        - [ ] Three {TODO **<2026-02-12>** agenda}$
        """
                .replace("\n", "\r\n"));
    assertThat(cli.run("--format", "json").entries("title")).containsExactly("One", "Three", "Two");
  }

  @Test
  void usesTheStatesThatTheFileDeclares() {
    cli.write("n.org", "#+TODO: OPEN | SHUT\n")
        .write("n.md", "{use [agenda](x/mdexpr-agenda) with states=IDEA|GONE mdexpr}$\n");

    cli.run("capture", "--file", "n.org", "Think");
    cli.run("capture", "--file", "n.md", "Think");

    assertThat(cli.run("--format", "json").entries("state")).containsExactly("IDEA", "OPEN");
  }

  @Test
  void keepsTheEncodingAndAttachments() {
    cli.write("n.md", "# A\n\u001e\u001ebinary")
        .write("n.org", "* é\n".getBytes(StandardCharsets.ISO_8859_1));

    cli.run("capture", "--file", "n.md", "B");
    cli.run("capture", "--file", "n.org", "è");

    assertThat(cli.read("n.md")).isEqualTo("# A\n\n- [ ] B {TODO agenda}$\n\u001e\u001ebinary");
    assertThat(cli.bytes("n.org"))
        .isEqualTo("* é\n* TODO è\n".getBytes(StandardCharsets.ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'cp \"my draft\"'",
        "'cp \"my draft\" {} && true'",
        "\"cp 'my draft' '{}'\"",
        "['cp', 'my draft', '{}']"
      })
  void theEditorGetsTheDraftAtItsPlaceholderOrAtTheEnd(String editor) {
    configure("[corgi]\ndefault_editor = " + editor + "\n[org]\ndefault_notes_file = 'n.org'");
    cli.write("my draft", "* Idea\nbody\n").variable("EDITOR", "false");

    assertThat(cli.run("capture").code()).isZero();
    assertThat(cli.read("n.org")).isEqualTo("* Idea\nbody\n");
  }

  @Test
  void editOpensTheTaskThatTheArgumentsGive() {
    cli.variable("VISUAL", "sed -i.old s/milk/tea/ {} && rm {}.old")
        .run("capture", "--file", "n.md", "--edit", "Buy milk", "--date", "today");

    assertThat(cli.read("n.md")).isEqualTo("- [ ] Buy tea {TODO <2026-02-10> agenda}$\n");
  }

  @Test
  void anEmptyDraftCapturesNothing() {
    assertThat(cli.variable("EDITOR", "true").run("capture", "--file", "n.org").err())
        .contains("nothing was captured");
    assertThat(folder.resolve("n.org")).doesNotExist();
  }

  @Test
  void theDraftIsKeptWhenTheEditorFails() throws IOException {
    Cli.Result result =
        cli.variable("EDITOR", "echo precious > {}; exit 4").run("capture", "--file", "n.org");

    Path draft =
        Path.of(
            result
                .err()
                .lines()
                .findFirst()
                .orElseThrow()
                .replace("mdagenda: your draft is kept in ", ""));
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.err()).contains("exited with 4");
    assertThat(draft).hasContent("precious");
    assertThat(folder.resolve("n.org")).doesNotExist();
    Files.delete(draft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      capture,x|there is no notes file
      capture,--file,n.org|name an editor
      capture,--file,n.org,-|the note is empty
      capture,--file,n.org,x,--date,2026-02-30|--date accepts a day
      capture,--file,n.org,x,--deadline,today 25:00|--deadline accepts a time
      capture,--file,n.org,x,--label,a b|an Org tag holds
      capture,--file,n.md,x|code block or comment that is not closed
      """)
  void badInputChangesNothing(String arguments, String message) {
    Cli.Result result = cli.write("n.md", "```\n").run(arguments.split(","));

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(cli.read("n.md")).isEqualTo("```\n");
    assertThat(folder.resolve("n.org")).doesNotExist();
  }

  private void configure(String toml) {
    cli.write("home/.config/mdagenda/config.toml", toml);
  }
}
