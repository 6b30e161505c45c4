package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The day, and perhaps the time, by which something must be finished. */
public record Deadline(LocalDate date, @Nullable LocalTime time) {
  /**
   * The deadline for an occurrence on {@code day}: if the deadline repeats, its first date from
   * that day on.
   */
  static @Nullable Deadline from(LocalDate day, Task task) {
    Timestamp deadline = task.deadline().orElse(null);
    if (deadline == null) {
      return null;
    }
    Repeat repeat = deadline.repeat();
    LocalDate date =
        repeat == null
            ? deadline.date()
            : repeat.after(deadline.date(), day.minusDays(1)).orElse(deadline.date());
    return new Deadline(date, deadline.time());
  }

  boolean isOver(LocalDateTime now) {
    return now.isAfter(date.atTime(time == null ? LocalTime.MAX : time));
  }
}
