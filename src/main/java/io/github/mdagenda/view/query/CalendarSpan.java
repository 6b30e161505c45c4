package io.github.mdagenda.view.query;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** The days that a calendar view covers. */
public enum CalendarSpan {
  DAY,
  /** From Monday to Sunday. */
  WEEK,
  MONTH;

  LocalDate first(LocalDate today) {
    return switch (this) {
      case DAY -> today;
      case WEEK -> today.with(DayOfWeek.MONDAY);
      case MONTH -> today.withDayOfMonth(1);
    };
  }

  LocalDate last(LocalDate today) {
    return switch (this) {
      case DAY -> today;
      case WEEK -> today.with(DayOfWeek.SUNDAY);
      case MONTH -> today.with(TemporalAdjusters.lastDayOfMonth());
    };
  }
}
