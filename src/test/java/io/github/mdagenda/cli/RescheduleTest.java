package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is Tuesday, 10 February 2026. */
class RescheduleTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      today                  | 2026-02-10
      Tomorrow               | 2026-02-11
      tuesday                | 2026-02-17
      fri at 5pm             | 2026-02-13 17:00
      3d                     | 2026-02-13
      +2w 9:30               | 2026-02-24 09:30
      4b                     | 2026-02-16
      1m                     | 2026-03-10
      10 Feb                 | 2026-02-10
      February 9th           | 2027-02-09
      29 Feb                 | 2028-02-29
      Monday 18th May        | 2026-05-18
      Mon 18 May 2026 14:00  | 2026-05-18 14:00
      15. März 14:30         | 2026-03-15 14:30
      05.03.2026             | 2026-03-05
      3/15/2026              | 2026-03-15
      2026年3月15日           | 2026-03-15
      Q2 2026                | 2026-06-30
      """)
  void whenIsReadAsPeopleTypeIt(String when, String date) {
    assertMoves("a.md", "- [ ] A due:2026-01-01", when, "- [ ] A due:" + date);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - [ ] A 📅 10 Feb 2026                | 2026-03-05       | - [ ] A 📅 5 Mar 2026
      - [ ] A 📅 [[2026-02-10]]             | 2026-03-05       | - [ ] A 📅 [[2026-03-05]]
      - [ ] A due:25.03.2026                | 2026-04-26       | - [ ] A due:26.04.2026
      - [ ] A 📅 [[2026-02-10]] Tue         | 2026-03-05       | - [ ] A 📅 [[2026-03-05]] Thu
      - [ ] A due:25.03.2026 9:00           | 2026-03-05       | - [ ] A due:2026-03-05 9:00
      - [ ] A (Due: Tue, Feb 10th, 2026 at 9AM) | 2026-03-02 17:30 | - [ ] A (Due: Mon, Mar 2nd, 2026 at 5:30PM)
      - [ ] A @{2026-02-10}                 | 1d 9:00          | - [ ] A @{2026-02-11} @@{09:00}
      - [ ] A @{2026-02-10} @@{2:30 pm}     | 1d 9:00          | - [ ] A @{2026-02-11} @@{9:00 am}
      - [ ] A 🛫 2026-02-10 ⏳ 2026-02-10   | 1d               | - [ ] A 🛫 2026-02-11 ⏳ 2026-02-11
      - [ ] A t:2026-02-11 due:2026-02-20   | 2d               | - [ ] A t:2026-02-11 due:2026-02-12
      - [ ] A t:2026-02-18 due:2026-02-20   | 2d               | - [ ] A t:2026-02-12 due:2026-02-12
      - [ ] A 🔁 every week 📅 2026-02-10   | 1d               | - [ ] A 🔁 every week 📅 2026-02-11
      A {<2026-02-12 18:00> **<2026-02-20>** agenda}$ | 2d 9:00 | A {<2026-02-12 09:00> **<2026-02-12 09:00>** agenda}$
      A {<2026-02-01> <2026-02-09> <2026-03-01> agenda}$ | 1d  | A {<2026-02-01> <2026-02-11> <2026-03-01> agenda}$
      A {<2026-02-01 r1w> **<2026-03-01>** agenda}$ | 1m       | A {<2026-02-01 r1w> **<2026-03-10>** agenda}$
      - A\\n  SCHEDULED: <2026-02-10 Tue 7:00 .+1w> | 1d       | - A\\n  SCHEDULED: <2026-02-11 Wed 7:00 .+1w>
      """)
  void markdownKeepsItsSpellingAndItsRemindersBeforeTheDeadline(
      String before, String when, String after) {
    assertMoves("a.md", before, when, after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DEADLINE: <2026-02-10 Tue 9:00 +1w -2d>    | 1d       | DEADLINE: <2026-02-11 Wed 9:00 +1w -2d>
      SCHEDULED: <2026-02-10 .+1d/3d>            | 1d 8:00  | SCHEDULED: <2026-02-11 08:00 .+1d/3d>
      SCHEDULED: <2026-02-19> DEADLINE: <2026-02-20> | 1d   | SCHEDULED: <2026-02-19> DEADLINE: <2026-02-11>
      <2026-02-10 Tue 09:00-10:30>               | 1d 14:00 | <2026-02-11 Wed 14:00-15:30>
      <2026-02-10 Tue>--<2026-02-12 Thu>         | 1w       | <2026-02-17 Tue>--<2026-02-19 Thu>
      <2026-02-10 Tue 09:00>--<2026-02-11 Wed 20:00> | 1d 14:00 | <2026-02-11 Wed 14:00>--<2026-02-13 Fri 01:00>
      <2026-02-10 Di>                            | 1d       | <2026-02-11 Mi>
      <2026-02-10 di>                            | 1d       | <2026-02-11 wo>
      <2026-02-10 mar.>                          | 1d       | <2026-02-11 mer.>
      <2026-02-10 mar>                           | 1d       | <2026-02-11 mié>
      <2026-02-10 mar> [2026-02-05 gio]          | 1d       | <2026-02-11 mer> [2026-02-05 gio]
      <2026-02-10 Вт>                            | 1d       | <2026-02-11 Ср>
      <2026-02-10 火>                            | 1d       | <2026-02-11 水>
      <2026-02-10 二>                            | 1d       | <2026-02-11 三>
      """)
  void orgKeepsLengthsRepeatersAndTheWeekdaysLanguage(String before, String when, String after) {
    assertMoves("a.org", "* TODO A\n" + before, when, "* TODO A\n" + after);
  }

  @Test
  void alignedTagsStayAligned() {
    assertMoves(
        "a.org",
        "%-71s:home:".formatted("* A <2026-02-10 Tue>"),
        "1d 9:00",
        "%-71s:home:".formatted("* A <2026-02-11 Wed 09:00>"));
  }

  @Test
  void orgLogsTheMoveWhereTheFileAsksForIt() {
    assertMoves(
        "a.org",
        "* TODO A\nDEADLINE: <2026-02-10 Tue +1w>\n* B\n#+STARTUP: logredeadline",
        "1d",
        """
        * TODO A
        DEADLINE: <2026-02-11 Wed +1w>
        - New deadline from "[2026-02-10 Tue +1w]" on [2026-02-10 Tue 12:00]
        * B
        #+STARTUP: logredeadline""");
    assertMoves(
        "a.org",
        "* TODO A\nSCHEDULED: <2026-02-10 Tue>\n* B\n#+STARTUP: logreschedule logdrawer",
        "1d",
        """
        * TODO A
        SCHEDULED: <2026-02-11 Wed>
        :LOGBOOK:
        - Rescheduled from "[2026-02-10 Tue]" on [2026-02-10 Tue 12:00]
        :END:
        * B
        #+STARTUP: logreschedule logdrawer""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A {<2026-02-10 r1w> agenda}$ | 1d | a.md:1: the reminder repeats
      A {<2026-02-01 r1w> **<2026-04-01>** done=2026-02-15 agenda}$ | 1d | a.md:1: the task is finished through 2026-02-15
      A {TODO agenda}$        | 1d          | a.md:1: this task has no date
      - [x] A due:2026-02-10  | 1d          | a.md:1: this task is finished
      - [ ] A t:2026-02-10    | 100y        | a.md:1: t: is read only with a year
      - [ ] A t:2026-02-01 due:2026-02-30 | 1d | a.md:1: correct this task first: 2026-02-30 does not
      Text                    | 1d          | there is no task at a.md:1
      - [ ] A due:2026-02-10  | soon        | cannot read "soon" as a day
      - [ ] A due:2026-02-10  | 9999y       | cannot read "9999y" as a day
      - [ ] A due:2026-02-10  | 3 March or so | cannot read "3 March or so" as a day
      - [ ] A due:2026-02-10  | 3/4/2026    | could be 2026-04-03 or 2026-03-04
      - [ ] A due:2026-02-10  | 30 Feb 2026 | does not exist
      - [ ] A due:2026-02-10  | Friday 3 March | 2026-03-03 is a Tuesday, not a Friday
      """)
  void whatCannotBeMovedIsLeftAloneAndExplained(String task, String when, String message) {
    Cli cli = new Cli(folder).write("a.md", task + "\n");
    Cli.Result result = reschedule(cli, "a.md", when);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(cli.read("a.md")).isEqualTo(task + "\n");
  }

  @Test
  void aMoveToTheSameDaySaysSo() {
    Cli cli = new Cli(folder).write("a.md", "- [ ] A due:2026-02-10\n");
    assertThat(reschedule(cli, "a.md", "today").out())
        .isEqualTo("The deadline is already 2026-02-10: A\n");
  }

  private void assertMoves(String file, String before, String when, String after) {
    Cli cli = new Cli(folder).write(file, before.replace("\\n", "\n") + "\n");
    Cli.Result result = reschedule(cli, file, when);
    assertThat(result.err()).isEmpty();
    assertThat(result.code()).isZero();
    assertThat(cli.read(file)).isEqualTo(after.replace("\\n", "\n") + "\n");
  }

  private static Cli.Result reschedule(Cli cli, String file, String when) {
    return cli.run(("reschedule " + file + ":1 " + when).split(" "));
  }
}
