package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Interval;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** Moves a repeating timestamp on, as Emacs does when its headline is finished. */
final class OrgRepeater {
  private OrgRepeater() {}

  /** The new text of {@code timestamp}, without the second half of a range. */
  static String advance(OrgTimestamp timestamp, TimestampStep repeater, LocalDateTime now) {
    LocalDateTime start = timestamp.start();
    boolean hourly = repeater.unit() == Interval.Unit.HOUR;
    LocalDateTime next =
        switch (repeater.mark()) {
          case ".+" ->
              plus(
                  hourly ? now.truncatedTo(ChronoUnit.MINUTES) : start.with(now.toLocalDate()),
                  repeater);
          case "++" -> firstAfter(start, repeater, now);
          default -> plus(start, repeater);
        };
    StringBuilder text = new StringBuilder("<" + OrgTimestamp.format(next.toLocalDate()));
    if (timestamp.time() != null || hourly) {
      text.append(' ').append(next.toLocalTime());
    }
    LocalTime end = timestamp.endTime();
    if (end != null) {
      text.append('-').append(end.plus(Duration.between(start, next)));
    }
    for (TimestampStep step : timestamp.steps()) {
      // A delay with two dashes is for the first occurrence alone.
      text.append(step.mark().equals("--") ? "" : " " + step.text());
    }
    return text.append('>').toString();
  }

  private static LocalDateTime firstAfter(
      LocalDateTime start, TimestampStep repeater, LocalDateTime now) {
    LocalDateTime next = plus(start, repeater);
    if (repeater.count() == 0 || next.isAfter(now)) {
      return next;
    }
    if (repeater.unit() != Interval.Unit.MONTH && repeater.unit() != Interval.Unit.YEAR) {
      long hours = ChronoUnit.HOURS.between(start, next);
      return start.plusHours((ChronoUnit.HOURS.between(start, now) / hours + 1) * hours);
    }
    while (!next.isAfter(now)) {
      next = plus(next, repeater);
    }
    return next;
  }

  /** One step on. Each step overflows anew, so 31 January goes to 3 March and then 3 April. */
  private static LocalDateTime plus(LocalDateTime from, TimestampStep step) {
    if (step.unit() == Interval.Unit.HOUR || step.count() == 0) {
      return from.plusHours(step.count());
    }
    Interval interval = new Interval(step.count(), step.unit(), Interval.MonthEnd.OVERFLOW);
    return from.with(interval.occurrence(from.toLocalDate(), 1));
  }
}
