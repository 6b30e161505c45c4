package io.github.mdagenda.format;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Edit;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Moves a task to another day: its deadline, or else its current reminder or event.
 *
 * @param moved the timestamp as it was
 * @param to where it is after the edits, with the time of day that it keeps
 * @param reminders those that move with a deadline, because they would have been after it
 */
public record Rescheduling(Timestamp moved, When to, List<Timestamp> reminders, List<Edit> edits) {
  /**
   * Plans the move of {@code task}, which is one of the document's. There are no edits if it is at
   * {@code when} already.
   *
   * @param now the time on the wall clock
   */
  public static Rescheduling of(Document document, Task task, When when, LocalDateTime now)
      throws CannotEditException {
    refuseIfMisread(document, task);
    Timestamp moved =
        timestampToMove(task, now.toLocalDate())
            .orElseThrow(
                () ->
                    new CannotEditException(
                        "this task has no date to move; write one in the file first"));
    When to = new When(when.date(), when.time() == null ? moved.time() : when.time());
    if (to.equals(moved.when())) {
      return new Rescheduling(moved, to, List.of(), List.of());
    }
    TaskSyntax syntax = document.syntaxOf(task);
    List<Edit> edits = new ArrayList<>(syntax.setDate(moved, when));
    List<Timestamp> reminders = overtakenReminders(task, moved, to);
    for (Timestamp reminder : reminders) {
      boolean isTooLate = new When(to.date(), reminder.time()).startsAfter(to);
      edits.addAll(syntax.setDate(reminder, new When(to.date(), isTooLate ? to.time() : null)));
    }
    edits.addAll(syntax.logMove(moved, now));
    return new Rescheduling(moved, to, reminders, List.copyOf(edits));
  }

  /**
   * The deadline. Without one, the last reminder that has arrived or else the next; without
   * reminders, an event chosen the same way.
   */
  private static Optional<Timestamp> timestampToMove(Task task, LocalDate today) {
    return task.deadline()
        .or(() -> current(task, Timestamp.Kind.REMINDER, today))
        .or(() -> current(task, Timestamp.Kind.EVENT, today));
  }

  /** A deadline that cannot be read would otherwise let a reminder move in its place. */
  private static void refuseIfMisread(Document document, Task task) throws CannotEditException {
    for (Diagnostic problem : document.diagnostics()) {
      if (problem.isError() && task.line() <= problem.line() && problem.line() <= task.lastLine()) {
        throw new CannotEditException("correct this task first: " + problem.message());
      }
    }
  }

  private static Optional<Timestamp> current(Task task, Timestamp.Kind kind, LocalDate today) {
    List<Timestamp> byDate =
        task.timestamps().stream()
            .filter(timestamp -> timestamp.kind() == kind)
            .sorted(Comparator.comparing(Timestamp::date))
            .toList();
    return byDate.stream()
        .filter(timestamp -> !timestamp.date().isAfter(today))
        .reduce((earlier, later) -> later)
        .or(() -> byDate.stream().findFirst());
  }

  /**
   * The reminders that the move would leave after the deadline. Emacs leaves SCHEDULED alone when a
   * deadline moves, so an Org task has none.
   */
  private static List<Timestamp> overtakenReminders(Task task, Timestamp moved, When to) {
    if (moved.kind() != Timestamp.Kind.DEADLINE || task.notation() == Notation.ORG) {
      return List.of();
    }
    return task.timestamps().stream()
        .filter(timestamp -> timestamp.kind() == Timestamp.Kind.REMINDER)
        .filter(
            reminder ->
                reminder.when().startsAfter(to) && !reminder.when().startsAfter(moved.when()))
        .toList();
  }
}
