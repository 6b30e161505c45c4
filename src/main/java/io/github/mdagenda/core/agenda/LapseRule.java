package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The rule by which old plain dates drop out. People do not mark a row that has passed, so a plain
 * date that is more than a week old is no longer taken for something to do.
 *
 * @param firstKept the earliest day that has not lapsed
 */
public record LapseRule(LocalDate firstKept) {
  /** How many days a plain date stays after its own day. */
  public static final int DAYS = 7;

  public static LapseRule on(LocalDate today) {
    return new LapseRule(today.minusDays(DAYS));
  }

  /** This rule for a listing that was asked to start on {@code day}, if it was. */
  public LapseRule reachingBackTo(@Nullable LocalDate day) {
    return day != null && day.isBefore(firstKept) ? new LapseRule(day) : this;
  }

  /** Whether a plain date on {@code day} has lapsed. */
  public boolean covers(LocalDate day) {
    return day.isBefore(firstKept);
  }

  /** Whether {@code task} has lapsed. A task in a notation never does. */
  public boolean covers(Task task) {
    return task.notation() == Notation.PLAIN
        && !task.timestamps().isEmpty()
        && covers(task.timestamps().get(0).date());
  }
}
