package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the {@link Trigger}s of tasks.
 *
 * @param leadDays how far ahead to warn of a deadline that has no reminder or warning of its own
 */
public record Triggers(int leadDays) {
  /** The last trigger of any of the task's dates, up to {@code now}. */
  Optional<Trigger> latest(Task task, LocalDateTime now) {
    return upTo(task, now)
        .max(Comparator.comparing(Trigger::at).thenComparing(Trigger::isDeadline));
  }

  /** For each of the task's dates, its last triggers up to {@code now}. */
  Stream<Trigger> upTo(Task task, LocalDateTime now) {
    return task.timestamps().stream().flatMap(timestamp -> upTo(new Series(task, timestamp), now));
  }

  /**
   * A deadline's days of warning, or a reminder's of delay. A lead stays within a repeat's step.
   */
  int days(Task task, Timestamp timestamp) {
    if (timestamp.warningDays() != null) {
      return timestamp.warningDays();
    }
    if (leadDays == 0
        || task.timestamps().stream().anyMatch(date -> date.kind() == Timestamp.Kind.REMINDER)) {
      return 0;
    }
    LocalDate day = timestamp.date();
    return Optional.ofNullable(timestamp.repeat())
        .flatMap(repeat -> repeat.after(day, day))
        .map(next -> (int) Math.min(leadDays, ChronoUnit.DAYS.between(day, next) - 1))
        .orElse(leadDays);
  }

  /** A reminder waits for its time. A deadline at 17:00 is worth hearing of that morning. */
  private Stream<Trigger> upTo(Series series, LocalDateTime now) {
    Timestamp timestamp = series.timestamp();
    int days = days(series.task(), timestamp);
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
