package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/**
 * One task as it is written, which knows how its notation's own tool would change it. Get one from
 * {@link Document#syntaxOf}, and give its edits to {@link SourceFile#apply}.
 */
public interface TaskSyntax {
  /**
   * The edits that finish the open task, or one occurrence of it if it repeats. A plain date with
   * no checkbox has nowhere to say so, and gives none.
   *
   * @param occurrence the latest day that is being finished
   * @param now when it was finished, on the wall clock
   * @throws CannotEditException if that would end a repeat that cannot be read
   */
  List<Edit> finish(LocalDate occurrence, LocalDateTime now) throws CannotEditException;

  /** Whether the file can say that the open task is finished on {@code occurrence}. */
  default boolean canFinish(LocalDate occurrence) {
    try {
      return !finish(occurrence, occurrence.atStartOfDay()).isEmpty();
    } catch (CannotEditException refused) {
      return false;
    }
  }

  /**
   * The edits that move one of the task's own timestamps, in the spelling that it has.
   *
   * @param to without a time, the written time of day stays; a time replaces or adds it, except
   *     that a plain date refuses a new time
   */
  List<Edit> setDate(Timestamp timestamp, When to) throws CannotEditException;

  /** The edits that record a {@link #setDate} made at {@code now}, if the file asks for a log. */
  default List<Edit> logMove(Timestamp timestamp, LocalDateTime now) {
    return List.of();
  }
}
