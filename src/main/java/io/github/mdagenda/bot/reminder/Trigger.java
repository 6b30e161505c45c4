package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * The moment at which one of a task's dates calls for a reminder. Moments are on the wall clock,
 * where a change of the clocks can neither skip one for good nor bring one round twice.
 *
 * @param day the occurrence that it is about, which a warning comes before
 */
record Trigger(LocalDateTime at, LocalDate day, Timestamp timestamp) {
  boolean isDeadline() {
    return timestamp.kind() == Timestamp.Kind.DEADLINE;
  }

  /** Whether it is a deadline's own day, and no warning of it. */
  boolean isDeadlineDay() {
    return isDeadline() && at.toLocalDate().equals(day);
  }
}
