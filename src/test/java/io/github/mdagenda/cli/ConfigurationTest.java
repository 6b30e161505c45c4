package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.config.ConfigFiles;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  private static final String USERS = "../home/.config/mdagenda/config.toml";

  @TempDir Path folder;
  private Path top;
  private Cli cli;

  @BeforeEach
  void makeARepositoryBesideAHome() throws IOException {
    top = Files.createDirectories(folder.resolve("repo/.git")).getParent();
    cli =
        in(top)
            .write("a.org", "* TODO A\n")
            .write("docs/b.org", "* TODO B\n")
            .write("docs/old/c.org", "* TODO C\n")
            .write("../home/org/private.org", "* WAIT Private\n* GONE Past\n")
            .write("../home/notes.org", "* WAIT Note\n");
    Files.createSymbolicLink(top.resolve("out"), Path.of("../home/org"));
    Files.createSymbolicLink(top.resolve("link.org"), Path.of("../home/notes.org"));
    Files.createSymbolicLink(top.resolve("dangling.org"), Path.of("../home/new.org"));
  }

  @Test
  void flagsBeatTheRepositoryWhichBeatsTheUser() {
    cli.write(USERS, "now = '2001-01-01'\nexclude = 'docs'");
    assertThat(today(cli)).isEqualTo("2001-01-01");
    cli.write("mdagenda.toml", "now = 2002-02-02");
    assertThat(today(cli)).isEqualTo("2002-02-02");
    cli.write(".github/mdagenda.toml", "\uFEFFnow = '2003-03-03'\r\n");
    assertThat(today(cli)).isEqualTo("2003-03-03");
    assertThat(cli.run("--now", "2004-04-04", "--format", "json").json().get("today").asText())
        .isEqualTo("2004-04-04");
    assertThat(titles(cli)).containsExactly("A");
  }

  @Test
  void xdgConfigHomeCountsOnlyWhenItIsAbsolute() {
    cli.write("xdg/mdagenda/config.toml", "now = '2001-01-01'");

    assertThat(today(cli.variable("XDG_CONFIG_HOME", top.resolve("xdg").toString())))
        .isEqualTo("2001-01-01");
    assertThat(today(cli.variable("XDG_CONFIG_HOME", "xdg"))).isEqualTo("2026-02-10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/org", "~/org/*.org", "~/org/private.org"})
  void corgisFileGivesFilesKeywordsAndNotes(String files) {
    cli.write(
        "corgi.toml",
        """
        [corgi]
        default_editor = "vim {}"
        something_else = 1
        [org]
        default_notes_file = "~/notes.org"
        agenda_files = ["%s"]
        todo_keywords = ["TODO", "WAIT(w)", "GONE"]
        """
            .formatted(files));

    assertThat(cli.run("--config", "corgi.toml", "--format", "json").entries("state", "title"))
        .containsExactly("WAIT Note", "WAIT Private");
  }

  @Test
  void aUsersNotesFileStaysOutOfARepositorysAgenda() {
    assertThat(
            titles(
                cli.write(
                    USERS,
                    "default-notes-file = '~/notes.org'\ntodo-keywords = 'TODO WAIT | GONE'")))
        .containsExactly("A", "B", "C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      exclude = ['docs/old']|A B|B
      exclude = ['**/old', '.github/workflows']|A B|B
      exclude = ['/*/b.org']|A C|C
      files = ['docs/old', 'a.org']|A C|A C
      files = '.'\\nexclude = 'docs/old'|A B|A B
      files = '**/*.org'\\nexclude = '**/c.org'|A B|A B
      """)
  void aRepositorysPathsStartAtItsTopWhereverTheCommandRuns(
      String toml, String atTop, String inDocs) {
    cli.write("mdagenda.toml", toml.replace("\\n", "\n"));

    assertThat(titles(cli)).containsExactly(atTop.split(" "));
    assertThat(titles(in(top.resolve("docs")))).containsExactly(inDocs.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      timezon = 'UTC'|:2: unknown key timezon; did you mean timezone?
      [colours]|:2: unknown key colours
      [org]\\nagenda_file = []|:3: unknown key agenda_file; did you mean agenda_files?
      timezone = 'Mars/Base'|:2: timezone accepts a time zone
      issues = 'yes'|:2: issues accepts true or false, not "yes"
      max-new-issues = -1|:2: max-new-issues accepts a whole number
      label = ['a']|:2: label accepts a label
      files = [['a']]|:2: files accepts a string or a list of strings
      default-editor = 3|:2: default-editor accepts a command
      default-notes-file = ['a', 'b']|:2: default-notes-file accepts the path of one file
      todo-keywords = []|:2: todo-keywords accepts keywords
      [views]\\nmine = 1|:3: views.mine accepts a table
      token = 'secret'|:2: token cannot be set in a file
      files = [|not valid TOML
      """)
  void aMistakeExitsWith2AndNamesItsPlace(String toml, String message) {
    Cli.Result result =
        cli.write("my.toml", "# comment\n" + toml.replace("\\n", "\n")).run("--config", "my.toml");

    assertThat(result.err()).startsWith("mdagenda: my.toml:").contains(message);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aMissingFileExitsWith2() {
    assertThat(cli.run("--config", "none.toml"))
        .isEqualTo(new Cli.Result(2, "", "mdagenda: there is no configuration file none.toml\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "default-editor = 'touch ran'",
        "[corgi]\ndefault_editor = 'touch ran'",
        "default-notes-file = '../home/notes.org'",
        "default-notes-file = '~/notes.org'",
        "default-notes-file = 'link.org'",
        "default-notes-file = 'dangling.org'",
        "default-notes-file = 'out/new.org'",
        "default-notes-file = 'Makefile'",
        "default-notes-file = '.git/x.md'",
        "files = '/'",
        "files = 'docs/../..'",
        "files = 'link.org'",
        "files = 'out/*.org'",
        "files = \"a.org\\n../home\"",
        "[org]\nagenda_files = ['~/org']",
        "merge = '../agenda.json'",
        "calendar-file = 'out/a.ics'",
        "calendar-file = '.github/workflows/a.yml'",
        "calendar-file = '.gitea/workflows/a.yml'"
      })
  void aRepositoryNamesNoProgramAndNoFileOutsideIt(String toml) {
    cli.write("mdagenda.toml", toml).variable("EDITOR", "echo text >");

    for (Cli.Result result :
        List.of(cli.run("capture"), cli.run("capture", "--config", "./mdagenda.toml"))) {
      assertThat(result.err())
          .containsPattern(
              "mdagenda.toml:\\d: \\S+ (names a program|accepts paths inside|accepts a Markdown)");
      assertThat(result.code()).isEqualTo(2);
    }
    assertThatThrownBy(() -> ConfigFiles.forAction(Folder.confined(top), null))
        .isInstanceOf(UsageException.class);
    assertThat(top.resolve("ran")).doesNotExist();
  }

  @Test
  void dotsAfterALinkDoNotLeadOut() {
    cli.write("mdagenda.toml", "default-notes-file = 'out/../notes.org'").run("capture", "Here");

    assertThat(cli.read("notes.org")).isEqualTo("* TODO Here\n");
    assertThat(cli.read("../home/notes.org")).isEqualTo("* WAIT Note\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../home/notes.org", "link.org", ".git/config"})
  void theActionsConfigInputStaysInside(String named) {
    assertThatThrownBy(() -> ConfigFiles.forAction(Folder.confined(top), named))
        .hasMessageContaining("accepts a file inside the repository");
  }

  private Cli in(Path where) {
    return new Cli(where).variable("HOME", folder.resolve("home").toString());
  }

  private static String today(Cli cli) {
    return cli.run("--format", "json").json().get("today").asText();
  }

  private static List<String> titles(Cli cli) {
    return cli.run("--format", "json").entries("title");
  }
}
