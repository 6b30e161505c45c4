package io.github.mdagenda.view.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.org.OrgReader;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          +work-boss|urgent                 → Launch Get Move Pack Pay
          work & boss                       → Call
          :work:waiting:                    → Get
          Work                              → ''
          {^W}-{ing$}/!                     → Call Launch Move
          {boss\\|urgent}                   → Call Pay
          {boss|urgent}                     → Call Pay
          LEVEL>2                           → Call Get Pack
          TODO="NEXT"                       → Call
          TODO={^P}                         → Launch Move
          PRIORITY="A"                      → Call
          PRIORITY>"B"                      → Water
          ITEM={the [qr]}                   → Get Pay
          CATEGORY="plans"+boss             → Call
          SCHEDULED<"<today>"               → Get Pack
          SCHEDULED>="<2026-02-11 09:00>"   → Call Water
          DEADLINE<="<+2d>"-urgent          → Launch
          DEADLINE="<-2d>"                  → Pay
          work/!                            → Call Launch Get Move
          /DONE|NEXT                        → Call Pack
          work/!-PROJECT-NEXT               → Get
          """)
  void aMatchFindsTheSameInMarkdownAndOrg(String match, String titles) {
    assertThat(Plans.titles(Plans.in(folder), "--match", match)).isEqualTo(titles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          ''                   →  1 → expected a tag or a property
          work+                →  6 → expected a tag or a property
          work||home           →  6 → expected a tag or a property
          work home            →  6 → expected +, -, & or | here
          work+(a|b)           →  6 → a match has no parentheses
          LEVEL>>1             →  6 → the operators are
          TODO=NEXT            →  6 → expected a number, "text"
          TODO="NEXT           →  6 → this " is never closed
          {work                →  1 → this { is never closed
          {}                   →  2 → expected a regular expression
          ä+{a(}               →  4 → not a regular expression: missing closing )
          {(a)\\1}             →  2 → not a regular expression
          {((a{99}){99}){99}}  →  2 → a regular expression repeats at most 1000 times
          ITEM<{a}             →  5 → a regular expression goes with = or <>
          DEADLINE<"<soon>"    → 11 → expected a date such as
          work/!|              →  7 → expected a keyword
          """)
  void aBadMatchExitsWith2AndPointsAtThePlace(String match, int column, String problem) {
    Cli.Result result = Plans.in(folder).run("--match", match);

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .contains("--match, column " + column + ": " + problem)
        .contains("| " + " ".repeat(column - 1) + "^");
  }

  @Test
  void aBackslashLetsAnyCharacterIntoAName() {
    Cli cli =
        new Cli(folder)
            .write("a.md", "- Fix {*good-first* @octocat agenda}$\n- Other {*good* agenda}$\n")
            .write("a.org", "* Plan\n:PROPERTIES:\n:Due-by: [2026-02-01 Sun]\n:END:\n");

    assertThat(find(cli, "good\\-first|Due\\-by<\"<today>\"")).containsExactly("Fix", "Plan");
    assertThat(find(cli, "ASSIGNEES={octocat}")).containsExactly("Fix");
  }

  @Test
  void aMissingPropertyIsZeroUnlessTheOperatorHasAStar() {
    Cli cli = new Cli(folder).write("a.org", "* None\n* Short\n:PROPERTIES:\n:Effort: 1\n:END:\n");

    assertThat(find(cli, "Effort<2")).containsExactly("None", "Short");
    assertThat(find(cli, "Effort<*2")).containsExactly("Short");
  }

  @Test
  void oddLevelsAreCountedByTheirOrder() {
    Cli cli = new Cli(folder).write("a.org", "#+STARTUP: odd\n* One\n*** Two\n***** Three\n");

    assertThat(find(cli, "LEVEL=2")).containsExactly("Two");
  }

  @Test
  void aRegularExpressionThatWouldBacktrackForEverEnds() {
    Cli cli = new Cli(folder).write("a.org", "* " + "a".repeat(10_000) + "!\n* aab\n");

    assertThat(find(cli, "ITEM={^(a+)+b$}")).containsExactly("aab");
  }

  @Test
  void theItemsOfAMatchLeaveOutPlainAndHiddenHeadlines() {
    String text = "* Work :a:\n** TODO One\n** TODO Old :ARCHIVE:\n* TODO Other\n";
    Documents documents =
        Documents.of(OrgReader.read(SourceFile.of("a.org", text), ReadOptions.DEFAULT));

    assertThat(Match.parse("a", "match").tasks(documents, LocalDateTime.MIN))
        .extracting(Task::title)
        .containsExactly("One");
  }

  private static List<String> find(Cli cli, String match) {
    return cli.run("--match", match, "--format", "json").entries("title");
  }
}
