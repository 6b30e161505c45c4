package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - [ ] Pay 📅 2026-03-15                      | deadline null
      - [ ] Pay 🗓️2026-03-15                       | deadline null
      - [ ] 📆 2026-03-15 Pay                      | deadline null
      - [!] Pay 📅 15 March 2026 ^block            | deadline null
      - [ ] Pay ⏳ 2026-03-15                      | reminder null
      - [ ] Pay ➕ 2026-01-01 🛫 2026-03-15 ⛔ a,b  | reminder null
      - [ ] Pay 🛫 2026-03-15 ⏳ 2026-03-15        | reminder null
      - [ ] Pay\u00a0due:\u00a02026-03-15 | deadline null
      - [ ] Pay [Due: 2026-03-15]                  | deadline null
      - [ ] Pay ⏰ 2026-03-15 20:40                | reminder 20:40
      - [ ] Pay [due:: 2026-03-15]                 | deadline null
      - [ ] Pay (  due::2026-03-15  )              | deadline null
      - [ ] Pay [due:: [[2026-03-15]]]             | deadline null
      - [ ] Pay [scheduled:: 2026-03-15T20:40]     | reminder 20:40
      - [ ] Pay [start:: 2026-03-15]               | reminder null
      - [ ] Pay due:2026-03-15                     | deadline null
      - [ ] Pay **Due:** 2026-03-15                | deadline null
      - [ ] Pay @due(2026-03-15 20:40)             | deadline 20:40
      - [ ] Pay (Due: 2026-03-15)                  | deadline null
      - [ ] Pay (Due: March 15, 2026)              | deadline null
      - [ ] Pay (@2026-03-15 20:40)                | reminder 20:40
      - [ ] Pay (@[[2026-03-15]] 20:40)            | reminder 20:40
      > 1. [ ] Pay 📅 2026-03-15                   | deadline null
      - TODO Pay\\n  DEADLINE: <2026-03-15 Sun>     | deadline null
      - Pay\\n  id:: 1\\n  SCHEDULED: <2026-03-15 Sun 7:00> | reminder 07:00
      - ## NOW Pay\\n  DEADLINE: <2026-03-15 Sun>   | deadline null
      """)
  void everyNotationGivesTheSameItem(String text, String row) {
    assertThat(
            Sample.rows(
                folder, text.replace("\\n", "\n"), "line", "title", "date", "done", "kind", "time"))
        .containsExactly("1 Pay 2026-03-15 false " + row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] No date ⏫ #tag",
        "- [ ] 📅 Plan the 2026 calendar",
        "- [ ] Ask (@octocat)",
        "- [ ] Rent is due: ask Ann",
        "- [ ] Overdue:2026-03-15",
        "- No box 📅 2026-03-15",
        "- [ ] Write `due:2026-03-15`",
        "- TODO No date",
        "- DEADLINE: 2026-03-15",
      })
  void aLineWithNoDateOfATaskIsNoItem(String text) {
    assertThat(Sample.rows(folder, text, "title")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(Due: 2026-03-15, Owner: Ann)", "(Owner: Ann, Due: 2026-03-15)"})
  void aDueDateMayShareItsParentheses(String note) {
    assertThat(Sample.rows(folder, "- [ ] Pay " + note, "deadline")).containsExactly("2026-03-15");
  }

  @Test
  void boxesKeywordsPrioritiesAndTagsCarryOver() {
    String text =
        """
        - [ ] #work Call #mum about #12 #a/b #c 🔺 📅 2026-03-01
        - [/] Begun 🔼 📅 2026-03-02
        - [-] Dropped [priority:: low] [due:: 2026-03-03]
        - [x] Finished 📅 2026-03-04 ✅ 2026-03-01
        - WAITING [#B] Reply #[[two words]]
          DEADLINE: <2026-03-05 Thu>
        - CANCELED Skip
          DEADLINE: <2026-03-06 Fri>
        """;
    assertThat(Sample.rows(folder, text, "title", "state", "done", "priority", "labels"))
        .containsExactly(
            "Call #mum about #12 TODO false A [\"work\",\"mum\",\"a/b\",\"c\"]",
            "Begun TODO false B []",
            "Dropped CANCELLED true C []",
            "Finished DONE true null []",
            "Reply WAITING false B [\"two words\"]",
            "Skip CANCELED true null []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      every 3 days                                  | 2026-03-16 2026-03-19
      every weekday                                 | 2026-03-16 2026-03-17
      every other week when done                    | 2026-03-27 2026-04-10
      every Sunday                                  | 2026-03-15 2026-03-22
      every week on Tuesday, Friday                 | 2026-03-17 2026-03-20
      every 3 weeks on Friday                       | 2026-04-03 2026-04-24
      every 2 months                                | 2026-05-13 2026-07-13
      every month on the 31st                       | 2026-03-31 2026-05-31
      every month on the last                       | 2026-03-31 2026-04-30
      every month on the 1st and last               | 2026-03-31 2026-04-01
      every month on the last Friday                | 2026-03-27 2026-04-24
      every month on the 2nd last Friday            | 2026-03-20 2026-04-17
      every 6 months on the second Wednesday        | 2026-09-09 2027-03-10
      every February on the last                    | 2027-02-28 2028-02-29
      every April and December on the 1st and 24th  | 2026-04-01 2026-04-24
      every year                                    | 2027-03-13 2028-03-13
      """)
  void aRepeatRuleGivesItsDays(String rule, String next) {
    Cli cli = new Cli(folder).write("a.md", "- [ ] A 🔁 " + rule + " 📅 2026-03-13");
    assertThat(
            cli.run("--from", "2026-03-14", "--until", "2028-12-31", "--format", "json")
                .entries("date"))
        .startsWith(next.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      📅 2026-02-31                            | 1:11 error: 2026-02-31 does not exist
      📅 03/04/2026                            | 1:11 error: 03/04/2026 could be 3 April 2026 or 4 March 2026
      📅 2026-3                                | 1:11 error: cannot read the date 2026-3
      📅 2026-03-150                           | 1:11 error: cannot read the date 2026-03-150
      📅 tomorrow                              | 1:11 warning: tomorrow is not a date
      (Due: TBD)                               | 1:15 warning: TBD is not a date
      due:20260315                             | 1:13 error: cannot read the date 20260315
      📅 2026-03-15 due:2026-03-16             | 1:22 error: a task has one deadline
      🔁 every blue moon 📅 2026-03-15         | 1:11 warning: cannot read this repeat
      🔁 every day until 2026-12-31 📅 2026-03-15 | 1:11 warning: cannot read this repeat
      🔁 every February on the 30th 📅 2026-03-15 | 1:11 warning: cannot read this repeat
      📅 2026-03-15 ➕ 2026-02-30              | 1:24 warning: cannot read the date 2026-02-30
      """)
  void aFaultyTaskStaysInTheAgendaWithAMessage(String fields, String problem) {
    Cli.Result agenda = Sample.agenda(folder, "- [ ] A " + fields);
    assertThat(Sample.problems(agenda)).singleElement().asString().startsWith(problem);
    assertThat(agenda.entries("title")).containsExactly("A");
  }

  @Test
  void anExpressionWinsOverAnotherNotationAndSaysSo() {
    Cli.Result agenda = Sample.agenda(folder, "- [ ] A 📅 2026-03-15 {<2026-03-01> agenda}$");
    assertThat(agenda.entries("date")).containsExactly("2026-03-01");
    assertThat(Sample.problems(agenda))
        .singleElement()
        .asString()
        .startsWith("1:9 warning: this date is not read");
  }

  @Test
  void theNotationsSettingNarrowsTheList() {
    Cli cli =
        new Cli(folder)
            .write(
                "a.md",
                "- [ ] A 📅 2026-03-01\n- [ ] B due:2026-03-02\n- C {agenda}$\n- TODO D\n  DEADLINE: <2026-03-03 Tue>")
            .write("mdagenda.toml", "notations = [\"mdexpr\", \"due\"]");
    assertThat(cli.run("--format", "json").entries("title")).containsExactly("B", "C");
    assertThat(cli.run("--format", "json", "--notations", "tasks,logseq").entries("title"))
        .containsExactly("A", "D");
  }
}
