package io.github.mdagenda.view.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarTableTest {
  private static final String TASKS =
      """
      - [x] Pack {TODO <2026-02-10> agenda}$
      - [ ] 家賃 {NEXT [#A] **<2026-02-08>** *home* agenda}$
      - [ ] Call {TODO <2026-02-10 09:00> *work* *boss* agenda}$
      """;

  @TempDir Path folder;

  @Test
  void rowsLineUpByTheirWidthOnATerminalAndShowATickedBox() {
    assertThat(new Cli(folder).write("a.md", TASKS).run("--day").out())
        .isEqualTo(
            """
            —— Tuesday 2026-02-10 (today) ———————————————————————————————————————————
            #1 *   TODO  2026-02-10 09:00  -           Scheduled: Call      work,boss
            #2 -!  NEXT  2026-02-08        2026-02-08  2 d. ago: [#A] 家賃  home
            #3 *   TODO  2026-02-10        -           Scheduled: [x] Pack
            """);
  }

  @Test
  void aTerminalShowsDueRowsYellowOverdueOnesRedAndDoneOnesDim() {
    assertThat(new Cli(folder).write("a.md", TASKS).onTerminal().run("--day").out().lines())
        .allMatch(line -> line.endsWith("\033[0m"))
        .map(line -> line.substring(2, line.indexOf('m')))
        .containsExactly("1", "33", "31", "2");
  }

  @Test
  void controlCharactersInAHeadlineNeverReachTheTerminal() {
    Cli cli = new Cli(folder).write("a.org", "* TODO Bell\007 \033[2J\n");

    assertThat(cli.run("--todo").out()).contains("Bell\uFFFD \uFFFD[2J");
  }

  @Test
  void anEmptyCalendarStillNamesItsDays() {
    assertThat(new Cli(folder).write("a.org", "* Notes\n").run("--week").out())
        .containsSubsequence("Monday 2026-02-09", "(today)", "Sunday 2026-02-15", "Nothing on the");
  }
}
