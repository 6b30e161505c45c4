package io.github.mdagenda.view.calendar;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.CalendarRule;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Series;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Days that one calendar event can stand for.
 *
 * <p>Calendar programs know only the plainest rules, and skip a month that lacks the day. So a
 * repeat such as "the 30th, or the last of February" is split into several plain ones.
 *
 * @param rule an RRULE without its end, or empty for the one day
 */
record Recurrence(LocalDate first, String rule) {
  private static final int SHORTEST_MONTH = 28;

  /** Recurrences that together hold exactly the days of {@code series}. */
  static List<Recurrence> of(Series series) {
    LocalDate first = series.first().orElse(null);
    if (first == null) {
      return List.of();
    }
    Repeat repeat = series.timestamp().repeat();
    if (repeat instanceof Interval interval) {
      return of(series, first, interval);
    }
    if (repeat instanceof CalendarRule rule) {
      return of(series, first, rule);
    }
    return List.of(new Recurrence(first, ""));
  }

  /** {@code MO} for Monday. */
  static String code(DayOfWeek day) {
    return day.name().substring(0, 2);
  }

  private static List<Recurrence> of(Series series, LocalDate first, Interval interval) {
    int count = interval.count();
    return switch (interval.unit()) {
      case HOUR ->
          count <= 24
              ? List.of(new Recurrence(first, every(1, "DAILY")))
              : cycle(series, first, 24 / gcd(count, 24), every(count / gcd(count, 24), "DAILY"));
      case DAY -> List.of(new Recurrence(first, every(count, "DAILY")));
      case WEEK -> List.of(new Recurrence(first, every(count, "WEEKLY")));
      case WEEKDAY -> weekdays(series, first, count);
      case MONTH -> months(series, first, interval, count);
      case YEAR -> months(series, first, interval, 12 * count);
    };
  }

  private static List<Recurrence> weekdays(Series series, LocalDate first, int count) {
    if (first.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
      return alone(series, first, next -> weekdays(series, next, count));
    }
    return count == 1
        ? List.of(new Recurrence(first, "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR"))
        : cycle(series, first, 5 / gcd(count, 5), every(count / gcd(count, 5), "WEEKLY"));
  }

  private static List<Recurrence> months(
      Series series, LocalDate first, Interval interval, int months) {
    int day = series.timestamp().date().getDayOfMonth();
    boolean clamps = interval.monthEnd() == Interval.MonthEnd.CLAMP;
    int years = months / gcd(months, 12);
    if (months % 12 != 0 && day == 31 && clamps) {
      return List.of(new Recurrence(first, every(months, "MONTHLY") + ";BYMONTHDAY=-1"));
    }
    List<Recurrence> yearly = cycle(series, first, 12 / gcd(months, 12), every(years, "YEARLY"));
    if (months % 12 != 0 && yearly.stream().allMatch(one -> one.isAlways(day))) {
      // A short series may end before it meets a short month; its rule ends there too.
      return List.of(new Recurrence(first, every(months, "MONTHLY")));
    }
    List<Recurrence> all = new ArrayList<>();
    for (Recurrence one : yearly) {
      if (!one.standsForEndOfFebruary(day)) {
        all.add(one);
      } else if (clamps) {
        all.add(new Recurrence(one.first, one.rule + ";BYMONTH=2;BYMONTHDAY=-1"));
      } else {
        all.addAll(overflowingFebruary(series, one.first.getYear(), years));
      }
    }
    return all;
  }

  /** 31 February is 3 March, or 2 March in a leap year. Until 2100 that is every fourth. */
  private static List<Recurrence> overflowingFebruary(Series series, int year, int years) {
    int cycle = 4 / gcd(years, 4);
    return IntStream.range(0, cycle)
        .mapToObj(i -> series.after(LocalDate.of(year + i * years, 2, SHORTEST_MONTH)))
        .flatMap(Optional::stream)
        .map(day -> new Recurrence(day, every(cycle * years, "YEARLY")))
        .toList();
  }

  /** Whether this is on {@code day} of its month, and would be in any other year. */
  private boolean isAlways(int day) {
    return first.getDayOfMonth() == day && day <= first.getMonth().minLength();
  }

  private boolean standsForEndOfFebruary(int day) {
    return !isAlways(day) && first.getMonth().compareTo(Month.MARCH) <= 0;
  }

  private static List<Recurrence> of(Series series, LocalDate first, CalendarRule rule) {
    // The start belongs to a series even where the rule does not name it; an RRULE's must be named.
    LocalDate earlier = first.minus(rule.count(), rule.period());
    if (!rule.after(earlier, first.minusDays(1)).equals(Optional.of(first))) {
      return alone(series, first, next -> List.of(new Recurrence(next, text(rule))));
    }
    return List.of(new Recurrence(first, text(rule)));
  }

  private static String text(CalendarRule rule) {
    String frequency =
        switch (rule.period()) {
          case WEEKS -> "WEEKLY";
          case MONTHS -> "MONTHLY";
          default -> "YEARLY";
        };
    String position = rule.position() == 0 ? "" : Integer.toString(rule.position());
    List<Month> months =
        rule.months().isEmpty() && frequency.equals("YEARLY")
            ? List.of(Month.values())
            : rule.months();
    List<DayOfWeek> weekdays =
        rule.weekdays().isEmpty() && rule.monthDays().isEmpty()
            ? List.of(DayOfWeek.values())
            : rule.weekdays();
    return every(rule.count(), frequency)
        + part("BYMONTH", months.stream().map(Month::getValue))
        + part("BYMONTHDAY", rule.monthDays().stream())
        + part("BYDAY", weekdays.stream().map(day -> position + code(day)))
        + (frequency.equals("WEEKLY") ? ";WKST=MO" : "");
  }

  private static String part(String name, Stream<?> values) {
    String list = values.map(String::valueOf).collect(joining(","));
    return list.isEmpty() ? "" : ";" + name + "=" + list;
  }

  /** {@code first} as a single day, and then the {@code rest} from the next day on. */
  private static List<Recurrence> alone(
      Series series, LocalDate first, Function<LocalDate, List<Recurrence>> rest) {
    List<Recurrence> all = new ArrayList<>(List.of(new Recurrence(first, "")));
    series.after(first).map(rest).ifPresent(all::addAll);
    return all;
  }

  /** One recurrence for each of the first {@code length} days, after which the pattern repeats. */
  private static List<Recurrence> cycle(Series series, LocalDate first, int length, String rule) {
    return Stream.iterate(
            Optional.of(first), Optional::isPresent, day -> day.flatMap(series::after))
        .limit(length)
        .map(day -> new Recurrence(day.orElseThrow(), rule))
        .toList();
  }

  private static String every(int count, String frequency) {
    return "FREQ=" + frequency + (count == 1 ? "" : ";INTERVAL=" + count);
  }

  private static int gcd(int one, int other) {
    return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue();
  }
}
