package io.github.mdagenda.core.task;

import java.time.LocalDate;
import java.util.Optional;

/** A rule for the days on which a timestamp comes round. The series always holds its start. */
public sealed interface Repeat permits Interval, CalendarRule {
  /** The first day after {@code day} in the series that begins on {@code start}. */
  Optional<LocalDate> after(LocalDate start, LocalDate day);

  /** The last day up to {@code day} in the series that begins on {@code start}. */
  Optional<LocalDate> upTo(LocalDate start, LocalDate day);

  /** The rule in words, such as "every 2 weeks". */
  String describe();
}
