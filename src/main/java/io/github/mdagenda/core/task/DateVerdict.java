package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Range;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What became of one date-like text when plain dates were read, and why.
 *
 * @param range where it is written
 * @param date the day that it means, if that is settled
 * @param reason in lower case, such as "it is in a table of past releases"
 */
public record DateVerdict(Range range, Outcome outcome, @Nullable LocalDate date, String reason) {

  /** What a date-like text can become. */
  public enum Outcome {
    DEADLINE,
    EVENT,
    /** A task that is marked as done or cancelled. */
    FINISHED,
    /**
     * It would be a task, but nothing in the file settles its year or its order of day and month.
     */
    DOUBT,
    NOTHING
  }

  public boolean isDoubt() {
    return outcome == Outcome.DOUBT;
  }
}
