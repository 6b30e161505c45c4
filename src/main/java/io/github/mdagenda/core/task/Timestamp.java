package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Range;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A date of a task, on the wall clock of the configured time zone.
 *
 * @param endDate the last day of an Org date range
 * @param endTime the end of an Org time range
 * @param warningDays Org's explicit {@code -3d}: a deadline's warning, or a reminder's delay
 * @param range where it is written
 */
public record Timestamp(
    Kind kind,
    LocalDate date,
    @Nullable LocalTime time,
    @Nullable LocalDate endDate,
    @Nullable LocalTime endTime,
    @Nullable Repeat repeat,
    @Nullable Integer warningDays,
    Range range) {
  /** What the date means for its task. */
  public enum Kind {
    REMINDER,
    DEADLINE,
    EVENT
  }

  public static Timestamp of(
      Kind kind, LocalDate date, @Nullable LocalTime time, @Nullable Repeat repeat, Range range) {
    return new Timestamp(kind, date, time, null, null, repeat, null, range);
  }

  public When when() {
    return new When(date, time);
  }
}
