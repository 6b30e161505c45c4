package io.github.mdagenda.core.task;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * A repeat on named days, such as "every 3 weeks on Friday" or "every month on the last". The parts
 * mean what they do in an iCalendar RRULE; an empty one does not narrow the days.
 *
 * @param count only every so many periods count, from the one that holds the start
 * @param period {@code WEEKS} (from Monday), {@code MONTHS} or {@code YEARS}
 * @param position which of a month's {@code weekdays}: 2 for the second, -1 for the last, 0 for all
 * @param monthDays days of the month, -1 being the last
 * @param describe the rule in its author's words
 */
public record CalendarRule(
    int count,
    ChronoUnit period,
    List<DayOfWeek> weekdays,
    int position,
    List<Integer> monthDays,
    List<Month> months,
    String describe)
    implements Repeat {
  /**
   * Eight years can pass between two leap days; a rule with no day in nine is taken to have none.
   */
  private static final int SEARCH_DAYS = 9 * 366;

  @Override
  public Optional<LocalDate> after(LocalDate start, LocalDate day) {
    return day.isBefore(start) ? Optional.of(start) : search(start, day.plusDays(1), 1);
  }

  @Override
  public Optional<LocalDate> upTo(LocalDate start, LocalDate day) {
    return day.isBefore(start)
        ? Optional.empty()
        : search(start, day, -1).or(() -> Optional.of(start));
  }

  private Optional<LocalDate> search(LocalDate start, LocalDate from, int step) {
    LocalDate day = from;
    for (int tried = 0; tried < SEARCH_DAYS; tried++) {
      if (day.equals(start)
          || (isNamed(day) && period.between(periodOf(start), periodOf(day)) % count == 0)) {
        return Optional.of(day);
      }
      day = day.plusDays(step);
    }
    return Optional.empty();
  }

  private boolean isNamed(LocalDate day) {
    int fromStart = day.getDayOfMonth();
    int fromEnd = fromStart - day.lengthOfMonth() - 1;
    return (months.isEmpty() || months.contains(day.getMonth()))
        && (weekdays.isEmpty() || weekdays.contains(day.getDayOfWeek()))
        && (monthDays.isEmpty() || monthDays.contains(fromStart) || monthDays.contains(fromEnd))
        && (position == 0 || position == (fromStart + 6) / 7 || position == (fromEnd - 6) / 7);
  }

  private LocalDate periodOf(LocalDate day) {
    return switch (period) {
      case WEEKS -> day.with(DayOfWeek.MONDAY);
      case MONTHS -> day.withDayOfMonth(1);
      default -> day.withDayOfYear(1);
    };
  }
}
