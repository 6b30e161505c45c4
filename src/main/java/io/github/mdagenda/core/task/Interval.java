package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/**
 * A repeat by a fixed step, counted from the first date.
 *
 * @param count how many units a step has, from 1
 */
public record Interval(int count, Unit unit, MonthEnd monthEnd) implements Repeat {
  /** What is counted. */
  public enum Unit {
    HOUR,
    DAY,
    WEEKDAY,
    WEEK,
    MONTH,
    YEAR;

    /** The unit that has this letter in mdexpr, Org, Logseq and todo.txt. Any other means years. */
    public static Unit of(char letter) {
      return switch (letter) {
        case 'h' -> HOUR;
        case 'd' -> DAY;
        case 'b' -> WEEKDAY;
        case 'w' -> WEEK;
        case 'm' -> MONTH;
        default -> YEAR;
      };
    }
  }

  /** What becomes of 31 January a month later. */
  public enum MonthEnd {
    /** 28 February, and then 31 March. */
    CLAMP,
    /** 3 March, as in Emacs. */
    OVERFLOW
  }

  public Interval {
    if (count < 1) {
      throw new IllegalArgumentException("a repeat needs a step of at least 1");
    }
  }

  /** A step of {@code count} units, with the unit given by its {@linkplain Unit#of letter}. */
  public static Interval of(int count, char letter) {
    return new Interval(count, Unit.of(letter), MonthEnd.CLAMP);
  }

  /** The day {@code steps} steps after {@code start}. */
  public LocalDate occurrence(LocalDate start, long steps) {
    long units = steps * count;
    return switch (unit) {
      case HOUR -> start.plusDays(units / 24);
      case DAY -> start.plusDays(units);
      case WEEKDAY -> plusWeekdays(start, units);
      case WEEK -> start.plusWeeks(units);
      case MONTH -> plusMonths(start, units);
      case YEAR -> plusMonths(start, units * 12);
    };
  }

  @Override
  public Optional<LocalDate> after(LocalDate start, LocalDate day) {
    return Optional.of(occurrence(start, stepsUpTo(start, day) + 1));
  }

  @Override
  public Optional<LocalDate> upTo(LocalDate start, LocalDate day) {
    return day.isBefore(start)
        ? Optional.empty()
        : Optional.of(occurrence(start, stepsUpTo(start, day)));
  }

  @Override
  public String describe() {
    String noun = unit.name().toLowerCase(Locale.ROOT);
    return "every " + (count == 1 ? noun : Strings.count(count, noun));
  }

  /** The most steps that do not pass {@code day}, or -1 before the start. */
  private long stepsUpTo(LocalDate start, LocalDate day) {
    if (day.isBefore(start)) {
      return -1;
    }
    double daysPerUnit =
        switch (unit) {
          case HOUR -> 1.0 / 24;
          case DAY -> 1;
          case WEEKDAY -> 7.0 / 5;
          case WEEK -> 7;
          case MONTH -> 365.2425 / 12;
          case YEAR -> 365.2425;
        };
    long steps = (long) (ChronoUnit.DAYS.between(start, day) / daysPerUnit / count);
    while (occurrence(start, steps).isAfter(day)) {
      steps--;
    }
    while (!occurrence(start, steps + 1).isAfter(day)) {
      steps++;
    }
    return steps;
  }

  private LocalDate plusMonths(LocalDate start, long months) {
    return monthEnd == MonthEnd.CLAMP
        ? start.plusMonths(months)
        : start.withDayOfMonth(1).plusMonths(months).plusDays(start.getDayOfMonth() - 1L);
  }

  private static LocalDate plusWeekdays(LocalDate start, long weekdays) {
    if (weekdays == 0) {
      return start;
    }
    int sinceMonday = start.getDayOfWeek().getValue() - 1;
    // A start on a weekend counts on from the Friday before it.
    long position = Math.min(sinceMonday, 4) + weekdays;
    return start.minusDays(sinceMonday).plusWeeks(position / 5).plusDays(position % 5);
  }
}
