package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsTypedTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-1-5 9:00          | 09:00
      2026/01/05             | null
      2026.01.05             | null
      2026–01–05             | null
      2026-01-05 Mon         | null
      2026-01-05 Mon 09:00   | 09:00
      Monday, 5 January 2026 | null
      2026-01-05T09:00       | 09:00
      2026-01-05 09:00:30    | 09:00
      5 Jan 2026             | null
      5th jan. 2026 at 9pm   | 21:00
      05-JAN-2026            | null
      Jan 5, 2026            | null
      Jan 5 2026 12:30 AM    | 00:30
      ' 2026-01-05  09:00 '  | 09:00
      2026-01-05\u00a009:00  | 09:00
      """)
  void aDateReadsAsMeant(String date, String time) {
    assertThat(Sample.rows(folder, "- A {<" + date + "> agenda}$", "date", "time"))
        .containsExactly("2026-01-05 " + time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"25/03/2026", "3/25/2026", "25.3.2026"})
  void aDateWithOnlyOnePossibleReadingIsRead(String date) {
    assertThat(Sample.rows(folder, "- A {<" + date + "> agenda}$", "date"))
        .containsExactly("2026-03-25");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "next **<2026-01-05>** *on_call* agenda",
        "NEXT __<2026-01-05>__ _on_call_ agenda",
        "NEXT ***<2026-01-05>*** **on_call** agenda",
        "**NEXT** **_<2026-01-05>_** __on_call__ agenda",
        "NEXT _**<2026-01-05>**_ _on\\_call_ agenda",
        "NEXT <**2026-01-05**> *on_call* agenda",
        "NEXT ** <2026-01-05> ** * on_call * agenda",
        "NEXT**<2026-01-05>***on_call*agenda",
        "  *on_call*,\t**<2026-01-05>**,   Next   agenda ",
        "NEXT\u00a0**\\<2026-01-05>**\u00a0*on_call*\u00a0agenda",
        "NEXT \\*\\*<2026-01-05>\\*\\* \\*on_call\\* agenda",
        "NEXT **&lt;2026-01-05&gt;** *on_call* agenda",
      })
  void spacingAndTheSpellingOfEmphasisDoNotMatter(String inside) {
    assertThat(Sample.rows(folder, "- A {" + inside + "}$", "state", "kind", "date", "labels"))
        .containsExactly("NEXT deadline 2026-01-05 [\"on_call\"]");
  }

  @Test
  void aDateInItalicsIsAReminderAndNoLabel() {
    assertThat(Sample.rows(folder, "- A {*<2026-01-05>* agenda}$", "kind", "labels"))
        .containsExactly("reminder []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {<03/04/2026> agenda}$                      | 1:6 error: 03/04/2026 could be 3 April 2026 or 4 March 2026; write 2026-04-03 or 2026-03-04
      {<2026-02-31> agenda}$                      | 1:6 error: 2026-02-31 does not exist
      {<2026-02-01 25:00> agenda}$                | 1:6 error: 2026-02-01 25:00 does not exist
      {<2026-01-05 Tue> agenda}$                  | 1:6 warning: 2026-01-05 is a Monday, not Tue
      {<2026-01-05 noon> agenda}$                 | 1:6 error: cannot read the date 2026-01-05 noon
      {<2026-01-05T09:00Z> agenda}$               | 1:6 error: cannot read the date
      {<2026-01-05 r0d> agenda}$                  | 1:6 error: cannot read the repeat r0d
      {<2026-01-05 r1x> agenda}$                  | 1:6 error: cannot read the repeat r1x
      {TODO 2026-01-05 agenda}$                   | 1:11 error: cannot read 2026-01-05; arguments are
      {TODO <2026-01-05 agenda}$                  | 1:11 error: cannot read <2026-01-05; arguments are
      {TOOD agenda}$                              | 1:6 error: unknown state TOOD (the states are TODO, NEXT, DONE); did you mean TODO?
      {**<2026-01-05>** **<2026-01-05>** agenda}$ | 1:23 error: a task has one deadline
      {**<2026-01-05 r1d>** agenda}$              | 1:6 error: a deadline cannot repeat
      {<2026-01-06> **<2026-01-05>** agenda}$     | 1:6 warning: this reminder is after the deadline
      {<2026-01-05 10:00> **<2026-01-05 9:00>** agenda}$ | 1:6 warning: this reminder is after the deadline
      {TODO <2026-01-05> agenda}                  | 1:31 warning: the expression lacks its final $
      {*ops* agenda}                              | 1:19 warning: the expression lacks its final $
      """)
  void aFaultyItemStaysInTheAgendaWithAMessage(String expression, String problem) {
    Cli.Result agenda = Sample.agenda(folder, "- A " + expression);
    assertThat(Sample.problems(agenda)).singleElement().asString().startsWith(problem);
    assertThat(agenda.entries("title")).containsOnly("A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - A {TODO <2026-01-05> agneda}$           | 1:24 warning: unknown command agneda, so this is not a task; did you mean agenda?
      - A {Agenda}$                             | 1:6 warning: unknown command Agenda
      - A {TODO agneda}                         | 1:11 warning: unknown command agneda
      - A {TODO <5 Jan 2026>}$                  | 1:23 warning: the expression has no command
      - A {agenda *ops*}$                       | 1:6 warning: the command goes last
      - A {agenda}                              | 1:13 warning: without a final $
      - A {TODO <2026-01-05> agenda$            | 1:5 warning: this expression is never closed
      - A {*ops* agenda$                        | 1:5 warning: this expression is never closed
      - A TODO <2026-01-05> agenda}$            | 1:29 warning: this expression lacks its opening {
      - A {1/2 tood}$                           | 1:10 warning: unknown command tood; did you mean todo?
      {TODO agenda}$                            | 1:1 error: this task has no title
      ```\\n- A {TODO agenda}$                   | 2:1 warning: this task is not read, because the code fence on line 1 is never closed
      <!-- old\\n\\n- [ ] A 📅 2026-01-05         | 3:1 warning: this task is not read, because the comment on line 1 is never closed
      -[ ] A 📅 2026-01-05                      | 1:8 warning: this line is not a checkbox item
      - [] A due:2026-01-05                     | 1:8 warning: this line is not a checkbox item
      A\\nDEADLINE: <2026-01-05 Mon>             | 2:1 warning: this date is not read
      {use agenda with states=A mdexpr}$        | 1:2 error: write it as {use [alias](url)
      """)
  void aLineThatIsNotQuiteATaskIsNeverPassedOverInSilence(String text, String problem) {
    Cli.Result agenda = Sample.agenda(folder, text.replace("\\n", "\n"));
    assertThat(Sample.problems(agenda)).singleElement().asString().startsWith(problem);
    assertThat(agenda.entries("title")).isEmpty();
  }

  @Test
  void checkShowsTheLineAndACaretAndFailsOnErrorsOnly() {
    Cli cli =
        new Cli(folder).write("a.md", "- 日本 {TOOD agenda}$\n").write("b.md", "# H {0% todo}$\n");
    assertThat(cli.run("check", "a.md"))
        .isEqualTo(
            new Cli.Result(
                1,
                """
        a.md:1:7: error: unknown state TOOD (the states are TODO, NEXT, DONE); did you mean TODO?
          | - 日本 {TOOD agenda}$
          |         ^
        """,
                ""));
    assertThat(cli.run("check", "b.md"))
        .isEqualTo(
            new Cli.Result(
                0,
                """
        b.md:1:5: warning: this progress marker has no checkboxes under it
          | # H {0% todo}$
          |     ^
        """,
                ""));
  }
}
