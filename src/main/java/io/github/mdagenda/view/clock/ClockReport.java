package io.github.mdagenda.view.clock;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Json;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.view.clock.ClockGrouping.Sum;
import io.github.mdagenda.view.report.CsvReport;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Clocked time as sums for a terminal, or as OrgAnalyze's rows for other programs. */
public final class ClockReport {
  private static final int LONGEST_BAR = 30;
  private static final int LONGEST_NAME = 60;

  private ClockReport() {}

  public static String table(List<ClockedTime> clocks, ClockGrouping grouping) {
    if (clocks.isEmpty()) {
      return "No clocked time.\n";
    }
    List<Sum> sums = grouping.sums(clocks);
    Sum total = new Sum("Total", ClockGrouping.total(clocks), false);
    int width =
        Stream.concat(sums.stream(), Stream.of(total))
            .mapToInt(sum -> DisplayWidth.of(name(sum)))
            .max()
            .orElseThrow();
    long most = sums.stream().mapToLong(sum -> sum.time().toSeconds()).max().orElseThrow();
    StringBuilder text = new StringBuilder();
    for (Sum sum : sums) {
      int cells =
          (int) Math.ceil((double) LONGEST_BAR * sum.time().toSeconds() / Math.max(1, most));
      text.append(
              (figures(sum, total, width) + "  " + (sum.part() ? "░" : "█").repeat(cells))
                  .stripTrailing())
          .append('\n');
    }
    text.append(figures(total, total, width)).append('\n');
    for (ClockedTime clock : clocks) {
      if (clock.running()) {
        text.append("Still running, and counted until now: ")
            .append(Strings.printable(clock.file()))
            .append(':')
            .append(clock.line())
            .append('\n');
      }
    }
    return text.toString();
  }

  public static String csv(List<ClockedTime> clocks) {
    List<List<?>> rows =
        new ArrayList<>(List.of(List.of("start", "duration", "head1", "head2", "file")));
    for (ClockedTime clock : clocks) {
      rows.add(
          Arrays.asList(
              clock.start().toLocalDate(),
              hours(clock),
              clock.heading(0),
              clock.heading(1),
              clock.file()));
    }
    return CsvReport.of(rows);
  }

  public static String json(List<ClockedTime> clocks) {
    return Json.of(
        json -> {
          json.writeStartArray();
          for (ClockedTime clock : clocks) {
            json.writeStartObject();
            Json.field(json, "start", clock.start().toLocalDate());
            json.writeNumberField("duration", hours(clock));
            Json.field(json, "head1", clock.heading(0));
            Json.field(json, "head2", clock.heading(1));
            Json.field(json, "file", clock.file());
            json.writeNumberField("line", clock.line());
            Json.strings(json, "labels", clock.labels());
            json.writeBooleanField("running", clock.running());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** Decimal hours to the second, such as {@code 1.0} and {@code 0.3333}. */
  private static BigDecimal hours(ClockedTime clock) {
    BigDecimal hours = hours(clock.duration(), 4).stripTrailingZeros();
    return hours.setScale(Math.max(1, hours.scale()), RoundingMode.UNNECESSARY);
  }

  private static BigDecimal hours(Duration time, int decimals) {
    return BigDecimal.valueOf(time.toSeconds())
        .divide(BigDecimal.valueOf(3600), decimals, RoundingMode.HALF_UP);
  }

  private static String figures(Sum sum, Sum total, int width) {
    int digits = Long.toString(total.time().toHours() + 1).length();
    Duration time = sum.time();
    return DisplayWidth.pad(name(sum), width)
        + String.format(
            Locale.ROOT,
            "  %" + digits + "d:%02d  %" + (digits + 3) + "s h",
            time.toHours(),
            time.toMinutesPart(),
            hours(time, 2));
  }

  private static String name(Sum sum) {
    return (sum.part() ? "  " : "") + Strings.printable(Strings.shorten(sum.name(), LONGEST_NAME));
  }
}
