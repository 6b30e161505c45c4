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
  void theLastSectionLeavesWhatTheRestNeedsAndTakesWhatItNeeds() {
    String use =
        "{use [plan](https://github.com/jaandrle/mdexpr-agenda) with states=WAIT|GONE mdexpr}$\n";
    String rest = "# A\n\n- [ ] One [Spec], [both][][^a] {WAIT plan}$\n\n[up]: up.md\n";
    String last = "# B\n\n- [ ] Two [x][both], [up], [own][^b] {WAIT plan}$\n\n";
    cli.write(
        "b.md",
        rest
            + "\n"
            + last
            + "[spec]: spec.md\n[both]: both.md\n[own]: own.md\n[deep]: deep.md\n\n[^a]: See [deep].\n[^b]: Mine.\n\n"
            + use);
    assertThat(cli.run("refile", "b.md/B", "old/c.md").err()).isEmpty();
    assertThat(cli.read("b.md"))
        .isEqualTo(
            rest
                + "\n"
                + use
                + "\n[spec]: spec.md\n[both]: both.md\n[deep]: deep.md\n\n[^a]: See [deep].\n");
    assertThat(cli.read("old/c.md"))
        .isEqualTo(
            last
                + "[own]: ../own.md\n\n[^b]: Mine.\n\n"
                + use
                + "\n[up]: ../up.md\n[both]: ../both.md\n");
  }

  @Test
  void anOrgSubtreeLeavesAndTakesSettingsAndFootnotes() {
    String settings = "#+TODO: WAIT | GONE\n#+LINK: bug https://example.org/%s\n";
    String rest = "* WAIT One[fn:1]\n[fn:2] Second\nline.\n";
    String last = "* WAIT Two[fn:2] [[bug:7]]\n";
    cli.write("b.org", rest + last + "[fn:1] First.\n" + settings);
    assertThat(cli.run("refile", "b.org:4", "c.org").err()).isEmpty();
    assertThat(cli.read("b.org")).isEqualTo(rest + settings + "\n[fn:1] First.\n");
    assertThat(cli.read("c.org")).isEqualTo(last + settings + "\n[fn:2] Second\nline.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      md|[a](x.md#top) [![b](i/p.png "t")](docs/)|[a](../x.md#top) [![b](../i/p.png "t")](../docs/)
      md|[a](<old/my file.md>) <img src="p.png">|[a](<my file.md>) <img src="../p.png">
      md|{include [a](x.md)}$|{include [a](../x.md)}$
      md|`[a](x.md)` [b](/x) [c](#d) [e](https://f.g) [h]()|`[a](x.md)` [b](/x) [c](#d) [e](https://f.g) [h]()
      org|[[file:x.org::*A][a]] [[./old/p.png]] file:y.org|[[file:../x.org::*A][a]] [[./p.png]] file:../y.org
      org|see =file:x.org= [[Title]] [[file:~/x]]|see =file:x.org= [[Title]] [[file:~/x]]
      """)
  void relativeLinksLeadWhereTheyLed(String type, String before, String after) {
    String heading = type.equals("md") ? "# A\n\n" : "* A\n";
    cli.write("b." + type, heading + before + "\n")
        .run("refile", "b." + type + ":1", "old/c." + type);
    assertThat(cli.read("old/c." + type)).isEqualTo(heading + after + "\n");
  }

  @Test
  void aLabelThatMeansSomethingElseInTheTargetStopsTheMove() {
    cli.write("b.md", "# A\n\nOne[^1]\n\n[^1]: Ours.\n")
        .write("c.md", "Two[^1]\n\n[^1]: Theirs.\n");
    Cli.Result result = cli.run("refile", "b.md:1", "c.md");
    assertThat(result.err()).contains("c.md:3 gives the footnote \"1\" another meaning");
    assertThat(result.code()).isEqualTo(2);
    assertThat(cli.read("c.md")).isEqualTo("Two[^1]\n\n[^1]: Theirs.\n");
  }

  @Test
  void aDefinitionThatTheTargetHasIsNotDoubled() {
    cli.write("b.md", "# A\n\n[x]\n\n[x]: x.md\n")
        .write("c.md", "[X]: x.md\n")
        .run("refile", "b.md:1", "c.md");
    assertThat(cli.read("c.md")).isEqualTo("[X]: x.md\n\n# A\n\n[x]\n");
  }

  @Test
  void aFoldedUseStaysFoldedAndANewPathIsNoChangeOfMeaning() {
    String fold =
        "<details>\n<summary>mdexpr</summary>\n\n- {use [agenda](https://example.org/mdexpr-agenda) with states=WAIT|GONE mdexpr}$\n- {use [t](https://example.org/mdexpr-todo) mdexpr}$\n\n</details>\n";
    String last =
        "# B\n\n- [ ] [Two](%sx.md) {WAIT agenda}$\n\n%s| a |\n|-|\n| [x\\|y](%1$sx.md) |\n\n";
    cli.write(
        "b.md",
        "# A\n\n"
            + last.formatted("", "[a]: a\n[b]: b\n\n").replace("# B", "[a] [b]\n\n# B")
            + fold);
    assertThat(cli.run("refile", "b.md/B", "old/c.md").err()).isEmpty();
    assertThat(cli.read("b.md")).isEqualTo("# A\n\n[a] [b]\n\n" + fold + "\n[a]: a\n[b]: b\n");
    assertThat(cli.read("old/c.md")).isEqualTo(last.formatted("../", "") + fold);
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
