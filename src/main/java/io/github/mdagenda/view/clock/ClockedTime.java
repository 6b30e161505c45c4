package io.github.mdagenda.view.clock;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of clocked time.
 *
 * @param headings the titles above it, outermost first
 * @param timed false for {@code #+CLK:}, which says how long but not when on its day
 * @param running whether it has no end yet, and so lasts until now
 */
public record ClockedTime(
    String file,
    int line,
    List<String> headings,
    List<String> labels,
    ZonedDateTime start,
    Duration duration,
    boolean timed,
    boolean running) {
  /** The title at {@code depth} from 0, if there is one. */
  @Nullable String heading(int depth) {
    return depth < headings.size() ? headings.get(depth) : null;
  }

  /** The part of this time on the days from {@code first} to {@code last}, both included. */
  public Optional<ClockedTime> within(LocalDate first, LocalDate last) {
    LocalDate day = start.toLocalDate();
    if (day.isAfter(last) || lastDay().isBefore(first)) {
      return Optional.empty();
    }
    ZonedDateTime from = day.isBefore(first) ? first.atStartOfDay(start.getZone()) : start;
    ZonedDateTime to =
        lastDay().isAfter(last)
            ? last.plusDays(1).atStartOfDay(start.getZone())
            : start.plus(duration);
    return Optional.of(
        new ClockedTime(
            file, line, headings, labels, from, Duration.between(from, to), timed, running));
  }

  /** This time, split at each midnight. */
  Stream<ClockedTime> byDay() {
    return start
        .toLocalDate()
        .datesUntil(lastDay().plusDays(1))
        .flatMap(day -> within(day, day).stream());
  }

  private LocalDate lastDay() {
    return (timed && !duration.isZero() ? start.plus(duration).minusNanos(1) : start).toLocalDate();
  }
}
