package io.github.mdagenda.view.clock;

import io.github.mdagenda.format.org.OrgTimestamp;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What clocked time is summed by. */
public enum ClockGrouping {
  /** The first two levels of headings. Equal titles count as one, across files too. */
  HEADING,
  /** A clock counts under each of its labels. */
  LABEL,
  DAY,
  /** From Monday, numbered as in ISO 8601. */
  WEEK;

  /**
   * One row of the table.
   *
   * @param part whether the row is a subheading's share of the heading above it
   */
  record Sum(String name, Duration time, boolean part) {}

  List<Sum> sums(List<ClockedTime> clocks) {
    return switch (this) {
      case HEADING -> byHeading(clocks);
      case LABEL ->
          sorted(
              clocks.stream(),
              clock -> clock.labels().isEmpty() ? List.of("(no label)") : clock.labels());
      case DAY ->
          sorted(
              clocks.stream().flatMap(ClockedTime::byDay),
              clock -> List.of(OrgTimestamp.format(clock.start().toLocalDate())));
      case WEEK ->
          sorted(
              clocks.stream().flatMap(ClockedTime::byDay),
              clock -> List.of(week(clock.start().toLocalDate())));
    };
  }

  static Duration total(List<ClockedTime> clocks) {
    return clocks.stream().map(ClockedTime::duration).reduce(Duration.ZERO, Duration::plus);
  }

  private static List<Sum> byHeading(List<ClockedTime> clocks) {
    List<Sum> sums = new ArrayList<>();
    grouped(clocks, 0)
        .forEach(
            (title, beneath) -> {
              sums.add(new Sum(title.isEmpty() ? "(no heading)" : title, total(beneath), false));
              Map<String, List<ClockedTime>> parts = grouped(beneath, 1);
              parts.remove("");
              parts.forEach((subtitle, own) -> sums.add(new Sum(subtitle, total(own), true)));
            });
    return sums;
  }

  private static Map<String, List<ClockedTime>> grouped(List<ClockedTime> clocks, int depth) {
    return clocks.stream()
        .collect(
            Collectors.groupingBy(
                clock -> Objects.requireNonNullElse(clock.heading(depth), ""),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static List<Sum> sorted(
      Stream<ClockedTime> clocks, Function<ClockedTime, List<String>> names) {
    Map<String, Duration> sums = new TreeMap<>();
    clocks.forEach(
        clock ->
            names.apply(clock).forEach(name -> sums.merge(name, clock.duration(), Duration::plus)));
    return sums.entrySet().stream()
        .map(sum -> new Sum(sum.getKey(), sum.getValue(), false))
        .toList();
  }

  private static String week(LocalDate day) {
    return String.format(
        Locale.ROOT,
        "%04d-W%02d",
        day.get(IsoFields.WEEK_BASED_YEAR),
        day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
  }
}
