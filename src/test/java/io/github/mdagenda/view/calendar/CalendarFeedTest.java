package io.github.mdagenda.view.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.CalendarRule;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import java.io.StringReader;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Recur;
import org.junit.jupiter.api.Test;

class CalendarFeedTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final LineLinks LINKS =
      LineLinks.onGitHub("https://github.com/octo/plans", "main");

  private static String feed(String markdown, ZoneId zone) {
    List<Task> tasks =
        DocumentReaders.markdown(SourceFile.of("README.md", markdown), ReadOptions.DEFAULT).tasks();
    return CalendarFeed.of("octo/plans", tasks, task -> true, List.of(), zone, LINKS);
  }

  private static List<String> lines(String feed, String prefix) {
    return feed.replace("\r\n ", "").lines().filter(line -> line.startsWith(prefix)).toList();
  }

  @Test
  void remindersAndDeadlinesBecomeValidEventsWithAlarmsAndALink() throws Exception {
    String feed =
        feed(
            "# Ops\n- Renew {<2026-02-17 09:00> **<2026-02-20>** *ops* @octocat agenda}$\n",
            BERLIN);

    assertThat(lines(feed, ""))
        .containsSubsequence(
            "TZID:Europe/Berlin",
            "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU",
            "DTSTART;TZID=Europe/Berlin:20260217T090000",
            "SUMMARY:Renew",
            "DESCRIPTION:Ops\\nDeadline: 2026-02-20\\n@octocat\\nhttps://github.com/octo/plans/blob/main/README.md?plain=1#L2",
            "CATEGORIES:ops",
            "TRIGGER:PT0S",
            "DTSTART;VALUE=DATE:20260220",
            "DTEND;VALUE=DATE:20260221",
            "SUMMARY:Deadline: Renew",
            "TRIGGER:-PT15H",
            "TRIGGER:PT9H");
    assertThat(new CalendarBuilder().build(new StringReader(feed)).validate().hasErrors())
        .isFalse();
  }

  @Test
  void finishedAndUndatedItemsLeaveAValidEmptyCalendar() throws Exception {
    String feed = feed("- [x] Done {<2026-02-17> agenda}$\n- Some day {agenda}$\n", BERLIN);

    assertThat(feed).doesNotContain("VEVENT");
    assertThat(new CalendarBuilder().build(new StringReader(feed)).validate().hasErrors())
        .isFalse();
  }

  @Test
  void uidsSurviveMovedLinesNewDatesAndAFinishedNamesake() {
    List<String> before =
        lines(
            feed(
                "- Pay {<2026-02-17> agenda}$\n- Pay {<2026-03-17> agenda}$\n- Call {<2026-02-18> agenda}$\n",
                BERLIN),
            "UID");
    List<String> after =
        lines(
            feed(
                "# New\n- Call {<2026-05-01> agenda}$\n- Pay {<2026-03-17> agenda}$\n- [x] Pay {<2026-02-17> agenda}$\n",
                BERLIN),
            "UID");

    assertThat(before).doesNotHaveDuplicates().hasSize(3);
    assertThat(after).containsExactly(before.get(0), before.get(2));
  }

  @Test
  void anIdKeepsTheUidThroughRewording() {
    assertThat(lines(feed("Pay {<2026-02-17> id=rent agenda}$", BERLIN), "UID"))
        .hasSize(1)
        .isEqualTo(lines(feed("Pay the rent {<2026-02-17> id=rent agenda}$", BERLIN), "UID"));
  }

  @Test
  void longLinesAreFoldedBetweenCharactersAndPunctuationIsEscaped() {
    String feed =
        feed("a, b; c\\d " + "😀é".repeat(40) + " {<2026-02-17> agenda}$", ZoneOffset.UTC);

    assertThat(new String(feed.getBytes(UTF_8), UTF_8)).isEqualTo(feed);
    assertThat(feed.split("\r\n")).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    assertThat(lines(feed, "SUMMARY"))
        .containsExactly("SUMMARY:a\\, b\\; c\\\\d " + "😀é".repeat(40));
  }

  @Test
  void aTimedRepeatEndsWithItsDeadlinesLocalDayAndSkipsWhatIsDone() {
    String feed =
        feed(
            "Stand-up {<2026-02-02 23:30 r1b> **<2026-02-20>** done=2026-02-06 agenda}$",
            ZoneId.of("-05:00"));

    assertThat(lines(feed, ""))
        .containsSubsequence(
            "TZID:UTC-0500",
            "DTSTART;TZID=UTC-0500:20260209T233000",
            "RRULE:FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;UNTIL=20260221T045959Z");
  }

  @Test
  void everyIntervalExpandsToTheDaysOfTheAgenda() {
    Random random = new Random(6);
    for (Interval.Unit unit : Interval.Unit.values()) {
      for (int i = 0; i < 60; i++) {
        int count = 1 + random.nextInt(unit == Interval.Unit.HOUR ? 200 : i % 2 == 0 ? 3 : 14);
        LocalDate start =
            YearMonth.of(2024 + random.nextInt(3), i % 3 == 0 ? 2 : 1 + random.nextInt(12))
                .atEndOfMonth()
                .minusDays(random.nextInt(5));
        boolean monthly = unit.compareTo(Interval.Unit.MONTH) >= 0;
        assertSameDays(
            start,
            new Interval(count, unit, Interval.MonthEnd.values()[random.nextInt(2)]),
            monthly ? 20 : 1);
      }
    }
  }

  @Test
  void rulesOnNamedDaysExpandToTheDaysOfTheAgendaEvenFromAnUnnamedStart() {
    List<DayOfWeek> friday = List.of(DayOfWeek.FRIDAY);
    for (CalendarRule rule :
        List.of(
            new CalendarRule(
                3,
                ChronoUnit.WEEKS,
                List.of(DayOfWeek.TUESDAY, DayOfWeek.SUNDAY),
                0,
                List.of(),
                List.of(),
                ""),
            new CalendarRule(2, ChronoUnit.MONTHS, friday, -1, List.of(), List.of(), ""),
            new CalendarRule(1, ChronoUnit.MONTHS, List.of(), 0, List.of(15, -1), List.of(), ""),
            new CalendarRule(1, ChronoUnit.YEARS, friday, 2, List.of(), List.of(Month.MAY), ""))) {
      for (int day = 25; day <= 31; day++) {
        assertSameDays(LocalDate.of(2026, 1, day), rule, 3);
      }
    }
  }

  private static void assertSameDays(LocalDate start, Repeat repeat, int years) {
    Timestamp timestamp =
        Timestamp.of(Timestamp.Kind.REMINDER, start, null, repeat, new Range(0, 0));
    Series series =
        new Series(
            Task.builder(Notation.MDEXPR).timestamp(timestamp).build("a.md", 1, 1, "A", List.of()),
            timestamp);
    LocalDate end = start.plusYears(years);
    List<LocalDate> ours =
        Stream.iterate(start, day -> !day.isAfter(end), day -> series.after(day).orElseThrow())
            .toList();

    List<Temporal> expanded = new ArrayList<>();
    for (Recurrence days : Recurrence.of(series)) {
      expanded.addAll(
          days.rule().isEmpty()
              ? List.of(days.first())
              : new Recur<LocalDate>(days.rule()).getDates(days.first(), start, end));
    }
    assertThat(expanded.stream().sorted().toList()).as("%s from %s", repeat, start).isEqualTo(ours);
  }
}
