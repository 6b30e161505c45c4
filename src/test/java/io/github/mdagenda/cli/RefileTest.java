package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefileTest {
  private static final String ORG =
      """
      * Inbox
      ** TODO Call
      SCHEDULED: <2026-02-10 Tue>
      *** Notes
      ** Errands
      * Work
      ** Now
      * Later""";
  private static final String MARKDOWN =
      """
      # Inbox

      - Errands
        - [ ] Renew
          {TODO <2026-02-10> agenda}$
          - [ ] Pay

      Ideas
      -----

      ```
      # code
      ```

      ### Wild

      # Work

      - [ ] Old

      ## Now
      """;

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeSamples() {
    cli = new Cli(folder).write("a.org", ORG).write("a.md", MARKDOWN);
  }

  @Test
  void aSubtreeMovesToAnotherFileAndTakesItsLevelAndLineEnds() {
    cli.write("x/b.org", "* A\r\n** B/C\r\ntext\r\n* D\r\n");

    assertThat(cli.run("refile", "a.org:2", "x/b.org/A/B/C").out())
        .isEqualTo("Moved \"Call\" to x/b.org:4\n");
    assertThat(cli.read("a.org")).isEqualTo("* Inbox\n** Errands\n* Work\n** Now\n* Later");
    assertThat(cli.read("x/b.org"))
        .isEqualTo(
            "* A\r\n** B/C\r\ntext\r\n*** TODO Call\r\nSCHEDULED: <2026-02-10 Tue>\r\n**** Notes\r\n* D\r\n");
  }

  @Test
  void movesDownAndUpWithinAFileUnderAnyOfItsNames() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.org"), Path.of("a.org"));

    cli.run("refile", "a.org/Errands", "link.org/Later");
    cli.run("refile", "a.org/Later", "a.org:1");

    assertThat(cli.read("a.org"))
        .isEqualTo(
            ORG.replace("** Errands\n", "** Later\n*** Errands\n").replace("\n* Later", "\n"));
  }

  @Test
  void aFileAloneMeansItsTopLevelAndMayBeNew() {
    cli.run("refile", "a.org:3", "archive/2026.org");

    assertThat(cli.read("archive/2026.org"))
        .isEqualTo("* TODO Call\nSCHEDULED: <2026-02-10 Tue>\n** Notes\n");
  }

  @Test
  void aListItemJoinsTheHeadingsOwnListWithItsSubtasks() {
    cli.run("refile", "a.md:5", "a.md/Work");

    assertThat(cli.read("a.md"))
        .startsWith("# Inbox\n\n- Errands\n\nIdeas")
        .endsWith("- [ ] Old\n- [ ] Renew\n  {TODO <2026-02-10> agenda}$\n  - [ ] Pay\n\n## Now\n");
  }

  @Test
  void markdownHeadingsChangeLevelButCodeDoesNot() {
    cli.run("refile", "a.md/Ideas", "a.md/Work/Now");

    assertThat(cli.read("a.md"))
        .contains("- [ ] Pay\n\n# Work")
        .endsWith("## Now\n\n### Ideas\n\n```\n# code\n```\n\n#### Wild\n");
  }

  @Test
  void anOrgListItemStaysOne() {
    cli.write("b.org", "* A\n  * [ ] box\n    more\n* B\n** C\n")
        .run("refile", "b.org:2", "b.org/B");

    assertThat(cli.read("b.org")).isEqualTo("* A\n* B\n- [ ] box\n  more\n** C\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.org", "a.md"})
  void noMoveLosesOrDoublesALine(String file) {
    String text = cli.read(file);
    int moves = 0;
    for (int from = 1; from <= text.lines().count(); from++) {
      for (int to = 1; to <= text.lines().count(); to++) {
        Cli.Result result = cli.write(file, text).run("refile", file + ":" + from, file + ":" + to);
        assertThat(result.code()).isIn(0, 2);
        assertThat(words(cli.read(file))).isEqualTo(words(text));
        moves += result.code() == 0 ? 1 : 0;
      }
    }
    assertThat(moves).isGreaterThan(30);
  }

  @Test
  void theItemStaysWhenTheTargetCannotBeWritten() {
    assertThat(cli.write("x", "a file").run("refile", "a.org:2", "gone/../x/b.org").code())
        .isEqualTo(3);
    assertThat(cli.read("a.org")).isEqualTo(ORG);
  }

  @Test
  void warnsWhenTheTargetDoesNotKnowTheKeyword() {
    Cli.Result result =
        cli.write("b.org", "#+TODO: WAIT | GONE\n* WAIT Parcel\n")
            .run("refile", "b.org:2", "a.org/Work");

    assertThat(result.err()).contains("a.org:8:1: warning: this task was WAIT");
    assertThat(cli.read("a.org")).contains("** WAIT Parcel\n");
  }

  @Test
  void aDryRunPrintsTheDiff() {
    assertThat(cli.run("refile", "--dry-run", "a.org/Errands", "a.org/Now").out())
        .contains("-** Errands\n", "+*** Errands\n");
    assertThat(cli.read("a.org")).isEqualTo(ORG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.org:1|a.org/Call|2|cannot move under itself
      a.org:2|a.md/Work|2|differ in format
      a.org:2|a.org/Wokr|2|has no heading Wokr; did you mean Work?
      a.org:99|a.org:1|2|no heading, list item or task at a.org:99
      a.org|a.org:1|2|say what to move
      a.org:2|none.org/Work|3|no such file
      a.md/Ideas|a.md:3|2|a.md:3 is no heading
      a.md/Ideas|b.md/Twice|2|name one of b.md:1, b.md:3
      a.md/Ideas|b.md/Deep|2|would get level 7
      a.md/Ideas|b.md|2|not closed
      """)
  void aMoveThatCannotBeMadeChangesNothing(String what, String where, int code, String message) {
    String other = "# Twice\n##### Deep\n# Twice\n~~~\n";

    Cli.Result result = cli.write("b.md", other).run("refile", what, where);

    assertThat(result.err()).contains(message);
    assertThat(result.code()).isEqualTo(code);
    assertThat(Stream.of("a.org", "a.md", "b.md").map(cli::read))
        .containsExactly(ORG, MARKDOWN, other);
  }

  private static List<String> words(String text) {
    return text.lines()
        .map(line -> line.replaceFirst("^[-#* ]+", ""))
        .filter(line -> !line.isEmpty())
        .sorted()
        .toList();
  }
}
