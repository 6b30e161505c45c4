package io.github.mdagenda.view.calendar;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Writes a VTIMEZONE from the same rules that the agenda goes by. */
final class ZoneDefinition {
  /** In so many years a yearly rule has met every day that it can fall on. */
  private static final int CALENDAR_CYCLE_YEARS = 28;

  private final ZoneRules rules;
  private final ContentLines lines;

  private ZoneDefinition(ZoneRules rules, ContentLines lines) {
    this.rules = rules;
    this.lines = lines;
  }

  /** The TZID of {@code zone}. A colon, as in {@code +02:00}, would end the parameter. */
  static String name(ZoneId zone) {
    return (zone instanceof ZoneOffset ? "UTC" : "") + zone.getId().replace(":", "");
  }

  /** Defines {@code zone} for all dates from {@code firstYear} on. */
  static void write(ZoneId zone, int firstYear, ContentLines lines) {
    lines.add("BEGIN", "VTIMEZONE").add("TZID", name(zone));
    new ZoneDefinition(zone.getRules(), lines).from(Math.max(1, firstYear - 1));
    lines.add("END", "VTIMEZONE");
  }

  private void from(int year) {
    LocalDateTime start = LocalDate.of(year, 1, 1).atStartOfDay();
    ZoneOffset offset = rules.getOffset(start);
    observance(start, offset, offset, "");
    int ruledFrom = year;
    for (ZoneOffsetTransition change : rules.getTransitions()) {
      if (change.getDateTimeBefore().isAfter(start)) {
        observance(
            change.getDateTimeBefore(), change.getOffsetBefore(), change.getOffsetAfter(), "");
        ruledFrom = change.getDateTimeBefore().getYear();
        start = change.getDateTimeBefore();
      }
    }
    for (ZoneOffsetTransitionRule rule : rules.getTransitionRules()) {
      boolean listed = !rule.createTransition(ruledFrom).getDateTimeBefore().isAfter(start);
      yearly(rule, listed ? ruledFrom + 1 : ruledFrom);
    }
  }

  /** Goes by the onsets on the wall clock, which can be a day, and so a month, off the rule's. */
  private void yearly(ZoneOffsetTransitionRule rule, int firstYear) {
    Map<Month, List<LocalDateTime>> onsets = new EnumMap<>(Month.class);
    for (int year = firstYear; year < firstYear + CALENDAR_CYCLE_YEARS; year++) {
      LocalDateTime onset = rule.createTransition(year).getDateTimeBefore();
      onsets.computeIfAbsent(onset.getMonth(), month -> new ArrayList<>()).add(onset);
    }
    onsets.forEach(
        (month, all) ->
            observance(
                all.get(0),
                rule.getOffsetBefore(),
                rule.getOffsetAfter(),
                "FREQ=YEARLY;BYMONTH=" + month.getValue() + days(month, all)));
  }

  private static String days(Month month, List<LocalDateTime> onsets) {
    SortedSet<Integer> days = new TreeSet<>();
    onsets.forEach(onset -> days.add(onset.getDayOfMonth()));
    String weekday = Recurrence.code(onsets.get(0).getDayOfWeek());
    if (days.size() == 7 && days.last() == month.maxLength()) {
      return ";BYDAY=-1" + weekday;
    }
    if (days.size() == 7 && days.last() % 7 == 0) {
      return ";BYDAY=" + days.last() / 7 + weekday;
    }
    return ";BYDAY="
        + weekday
        + ";BYMONTHDAY="
        + days.stream().map(String::valueOf).collect(joining(","));
  }

  private void observance(LocalDateTime onset, ZoneOffset from, ZoneOffset to, String rule) {
    String kind = rules.isDaylightSavings(onset.toInstant(from)) ? "DAYLIGHT" : "STANDARD";
    lines
        .add("BEGIN", kind)
        .add("DTSTART", ContentLines.dateTime(onset))
        .add("TZOFFSETFROM", offset(from))
        .add("TZOFFSETTO", offset(to));
    if (!rule.isEmpty()) {
      lines.add("RRULE", rule);
    }
    lines.add("END", kind);
  }

  private static String offset(ZoneOffset offset) {
    return offset.getTotalSeconds() == 0 ? "+0000" : offset.getId().replace(":", "");
  }
}
