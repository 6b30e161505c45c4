package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The moment at which one of a task's dates calls for a reminder. Moments are on the wall clock,
 * where a change of the clocks can neither skip one for good nor bring one round twice.
 *
 * @param day the occurrence that it is about, which a warning comes before
 */
record Trigger(LocalDateTime at, LocalDate day, Timestamp timestamp) {

  /** The last trigger of any of the task's dates, up to {@code now}. */
  static Optional<Trigger> latest(Task task, LocalDateTime now) {
    return upTo(task, now)
        .max(Comparator.comparing(Trigger::at).thenComparing(Trigger::isDeadline));
  }

  /** For each of the task's dates, its last triggers up to {@code now}. */
  static Stream<Trigger> upTo(Task task, LocalDateTime now) {
    return task.timestamps().stream().flatMap(timestamp -> upTo(new Series(task, timestamp), now));
  }

  boolean isDeadline() {
    return timestamp.kind() == Timestamp.Kind.DEADLINE;
  }

  /** A reminder waits for its time. A deadline at 17:00 is worth hearing of that morning. */
  private static Stream<Trigger> upTo(Series series, LocalDateTime now) {
    Timestamp timestamp = series.timestamp();
    int days = Objects.requireNonNullElse(timestamp.warningDays(), 0);
    LocalTime time = Objects.requireNonNullElse(timestamp.time(), LocalTime.MIDNIGHT);
    return switch (timestamp.kind()) {
      case REMINDER -> shifted(series, days, time, now);
      case DEADLINE ->
          Stream.of(0, -days).flatMap(shift -> shifted(series, shift, LocalTime.MIDNIGHT, now));
      case EVENT -> Stream.empty();
    };
  }

  private static Stream<Trigger> shifted(
      Series series, int days, LocalTime time, LocalDateTime now) {
    LocalDate reached = now.toLocalDate().minusDays(now.toLocalTime().isBefore(time) ? 1 : 0);
    return series.upTo(reached.minusDays(days)).stream()
        .map(day -> new Trigger(day.plusDays(days).atTime(time), day, series.timestamp()));
  }
}
