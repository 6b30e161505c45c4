package io.github.mdagenda.view.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarTest {
  @TempDir Path folder;

  private List<String> calendar(String... arguments) {
    return Plans.rows(Plans.in(folder), List.of(arguments), "date", "due", "note", "title");
  }

  @Test
  void theDayCarriesLateAndComingItemsOntoToday() {
    assertThat(calendar("--day"))
        .containsExactly(
            "2026-02-10 2026-02-07 Sched.3x Get the quote",
            "2026-02-10 2026-02-08 2 d. ago Pay the rent",
            "2026-02-10 2026-02-12 In 2 d. Launch");
  }

  @Test
  void theWeekRunsFromMondayAndShowsDoneItemsOnTheirOwnDay() {
    assertThat(calendar("--week"))
        .containsExactly(
            "2026-02-09 2026-02-09 Scheduled Pack",
            "2026-02-10 2026-02-07 Sched.3x Get the quote",
            "2026-02-10 2026-02-08 2 d. ago Pay the rent",
            "2026-02-10 2026-02-12 In 2 d. Launch",
            "2026-02-11 2026-02-11 Scheduled Call the boss",
            "2026-02-12 2026-02-12 Deadline Launch",
            "2026-02-13 2026-02-13 Scheduled Water");
  }

  @Test
  void theMonthShowsEachRepeatInIt() {
    assertThat(calendar("--month"))
        .startsWith("2026-02-07 2026-02-07 Scheduled Get the quote")
        .endsWith("2026-02-20 2026-02-20 Scheduled Water", "2026-02-27 2026-02-27 Scheduled Water");
  }

  @Test
  void todayIsTheDayInTheConfiguredZone() {
    assertThat(calendar("--day", "--now", "2026-02-10T20:00Z", "--timezone", "Asia/Tokyo"))
        .startsWith("2026-02-11 2026-02-11 Scheduled Call the boss");
  }

  @Test
  void aMatchNarrowsACalendar() {
    assertThat(calendar("--week", "--match", "-work"))
        .containsExactly(
            "2026-02-10 2026-02-08 2 d. ago Pay the rent", "2026-02-13 2026-02-13 Scheduled Water");
  }

  @Test
  void ofSeveralLateRemindersOnlyTheLatestUnfinishedOneIsCarried() {
    Cli cli =
        new Cli(folder)
            .write(
                "a.md",
                """
                - Twice {<2026-02-01> <2026-02-08> agenda}$
                - Weekly {<2026-01-05 r1w> agenda}$
                - Finished {<2026-01-05 r1w> done=2026-02-09 agenda}$
                """);

    assertThat(cli.run("--day", "--format", "json").entries("note", "title"))
        .containsExactly("Sched.2x Twice", "Sched.1x Weekly");
  }

  @Test
  void theTodoListHasEachOpenItemOnceByPriority() {
    assertThat(Plans.titles(Plans.in(folder), "--todo"))
        .isEqualTo("Call Launch Get Move Pay Water");
  }

  @Test
  void twoViewsAtOnceAreRefused() {
    Cli.Result result = Plans.in(folder).run("--week", "--todo");

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("choose one of --day, --week, --month, --todo and --view");
  }
}
