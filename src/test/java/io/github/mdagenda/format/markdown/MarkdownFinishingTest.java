package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is noon on Tuesday 2026-02-10. In the tables, ¶ is a line end. */
class MarkdownFinishingTest {
  @TempDir Path folder;

  private void assertFinishes(String before, String after) {
    for (String newline : List.of("\n", "\r\n")) {
      Cli cli = new Cli(folder).write("a.md", ("# H¶" + before + "¶").replace("¶", newline));
      assertThat(cli.run("done", "a.md:2").out()).startsWith("Done: A");
      assertThat(cli.read("a.md"))
          .isEqualTo(("# H¶" + (after == null ? "" : after + "¶")).replace("¶", newline));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - [ ] A {next <2026-02-01> agenda}$             | - [x] A {DONE <2026-02-01> agenda}$
      - [ ] A {<2026-02-01> agenda}$                  | - [x] A {<2026-02-01> agenda}$
      '## A¶{agenda}$'                                | '## A¶{DONE agenda}$'
      A {TOOD agenda}$                                | A {DONE agenda}$
      'A {p}$ {use [p](x/mdexpr-agenda) with states=X|Y}$' | 'A {Y p}$ {use [p](x/mdexpr-agenda) with states=X|Y}$'
      - [ ] A {agenda}$ B {agenda}$                   | - [ ] A {DONE agenda}$ B {agenda}$
      - [ ] A {DONE agenda}$ {agenda}$                | - [x] A {DONE agenda}$ {agenda}$
      - [ ] A {<2026-01-05 r1w>agenda}$               | - [ ] A {<2026-01-05 r1w> done=2026-02-09 agenda}$
      A {<2026-01-05 r1w> done=2026-02-09 agenda}$    | A {<2026-01-05 r1w> done=2026-02-16 agenda}$
      A {<2026-01-05 r1w> **<2026-02-09>** agenda}$   | A {DONE <2026-01-05 r1w> **<2026-02-09>** agenda}$
      """)
  void mdexprGetsItsBoxItsStateOrItsDoneDate(String before, String after) {
    assertFinishes(before, after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - [ ] A 📅 2026-02-01                           | - [x] A 📅 2026-02-01 ✅ 2026-02-10
      - [/] A 📅 2026-02-01 ^b1¶  A note              | - [x] A 📅 2026-02-01 ✅ 2026-02-10 ^b1¶  A note
      - [ ] A 📅 2026-02-01 ✅ 2026-01-01             | - [x] A 📅 2026-02-01 ✅ 2026-02-10
      - [ ] A  [due:: 2026-02-01]                     | - [x] A  [due:: 2026-02-01]  [completion:: 2026-02-10]
      - [ ] A due:2026-02-01                          | - [x] A due:2026-02-01
      - [ ] A @due(2026-02-01)                        | - [x] A @due(2026-02-01)
      - [ ] A (@2026-02-01 09:00)                     | - [x] A (@2026-02-01 09:00)
      - [ ] A 🏁 delete 📅 2026-02-01                 |
      - [ ] A 🏁 delete 📅 2026-02-01¶  - Child       | - [x] A 🏁 delete 📅 2026-02-01 ✅ 2026-02-10¶  - Child
      """)
  void aCheckboxTaskIsTickedAsItsPluginWould(String before, String after) {
    assertFinishes(before, after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      🔁 every Sunday 📅 2026-01-04                       | 🔁 every Sunday 📅 2026-01-11                     | ' ✅ 2026-02-10'
      🔁 every month ⏳ 2026-01-29 📅 2026-01-31          | 🔁 every month ⏳ 2026-02-26 📅 2026-02-28        | ' ✅ 2026-02-10'
      🔁 every week when done 🛫 2025-12-31 ⏳ 2026-01-01 | 🔁 every week when done 🛫 2026-02-16 ⏳ 2026-02-17 | ' ✅ 2026-02-10'
      🆔 a ⛔ b 🔁 every day ➕ 2026-01-01 📅 2026-02-01  | 🔁 every day 📅 2026-02-02                        | ' ✅ 2026-02-10'
      [repeat:: every year] [due:: 2026-02-01]            | [repeat:: every year] [due:: 2027-02-01]          | '  [completion:: 2026-02-10]'
      (@[[2026-02-09]] 09:00 🔁every monday)              | (@[[2026-02-16]] 09:00 🔁every monday)            | ''
      """)
  void theNextOccurrenceGoesOnTheLineAbove(String fields, String next, String stamp) {
    assertFinishes("> - [ ] A " + fields, "> - [ ] A " + next + "¶> - [x] A " + fields + stamp);
  }

  @Test
  void aRepeatThatIsDeletedWhenDoneLeavesOnlyItsNextOccurrence() {
    assertFinishes(
        "- [ ] A 🔁 every day 🏁 delete 📅 2026-02-01",
        "- [ ] A 🔁 every day 🏁 delete 📅 2026-02-02");
  }

  @Test
  void aLogseqBulletBecomesDone() {
    assertFinishes(
        "- LATER A¶  DEADLINE: <2026-02-01 Sun>", "- DONE A¶  DEADLINE: <2026-02-01 Sun>");
    assertFinishes(
        "- ## A¶  DEADLINE: <2026-02-01 Sun>", "- ## DONE A¶  DEADLINE: <2026-02-01 Sun>");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-05 Mon +1w, 2026-01-12 Mon +1w",
    "2026-01-05 Mon ++1w, 2026-02-16 Mon ++1w",
    "2026-01-05 Mon 7:00 .+1w, 2026-02-17 Tue 07:00 .+1w",
    "2026-02-10 Tue 07:00 ++2h, 2026-02-10 Tue 13:00 ++2h"
  })
  void aRepeatingLogseqBulletMovesOnAndIsLogged(String before, String after) {
    String entry = "¶  * State \"DONE\" from \"NOW\" [2026-02-10 Tue 12:00]";
    String expected = "- LATER A¶  SCHEDULED: <" + after + ">¶  :LOGBOOK:";
    String bullet = "- NOW A¶  SCHEDULED: <" + before + ">";
    assertFinishes(bullet, expected + entry + "¶  :END:");
    assertFinishes(
        bullet + "¶  :LOGBOOK:¶  * Old¶  :END:", expected + "¶  * Old" + entry + "¶  :END:");
  }

  @Test
  void aLineWithNoOpenTaskIsLeftAlone() {
    Cli cli = new Cli(folder).write("a.md", "- [x] A {agenda}$\nText\n");
    assertThat(cli.run("done", "a.md:1")).isEqualTo(new Cli.Result(0, "Already done: A\n", ""));
    assertThat(cli.run("done", "a.md:2").code()).isEqualTo(2);
    assertThat(cli.read("a.md")).isEqualTo("- [x] A {agenda}$\nText\n");
  }
}
