package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Hashes;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A {@code /due} that was accepted, and waits in the marker until the file has it.
 *
 * @param from a hash of the task's dates then. Once they differ, it is done or the file has won.
 */
record PendingMove(When to, String from, String receipt, String by) {
  static PendingMove of(IssueCommand command, When to, TaskContext context) {
    return new PendingMove(to, datesOf(context), command.receipt(), command.comment().author());
  }

  static Optional<PendingMove> parse(List<String> values) {
    try {
      return values.size() < 5
          ? Optional.empty()
          : Optional.of(
              new PendingMove(
                  new When(
                      LocalDate.parse(values.get(0)),
                      values.get(1).isEmpty() ? null : LocalTime.parse(values.get(1))),
                  values.get(2),
                  values.get(3),
                  values.get(4)));
    } catch (DateTimeParseException damaged) {
      return Optional.empty();
    }
  }

  List<String> values() {
    return List.of(to.date().toString(), Objects.toString(to.time(), ""), from, receipt, by);
  }

  boolean isOwed(TaskContext context) {
    return !context.task().isDone() && from.equals(datesOf(context));
  }

  boolean isMade(TaskContext context) {
    return !isOwed(context)
        && context.task().timestamps().stream().anyMatch(date -> date.date().equals(to.date()));
  }

  private static String datesOf(TaskContext context) {
    return Hashes.of(8, String.join(",", context.identity().dates()));
  }
}
