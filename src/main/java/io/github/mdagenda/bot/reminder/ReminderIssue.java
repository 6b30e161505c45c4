package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;

/** A reminder issue, with its marker. */
record ReminderIssue(Issue issue, ReminderMarker marker) {

  static Optional<ReminderIssue> of(Issue issue) {
    return MarkedBody.marker(issue.body())
        .filter(marker -> marker.kind().equals(ReminderMarker.KIND))
        .map(marker -> new ReminderIssue(issue, new ReminderMarker(marker)));
  }

  /** Whether it is closed, and the last to close it was the bot. */
  boolean isClosedByBot() {
    Issue.Closing closing = issue.closing();
    String by = closing == null ? "" : closing.by();
    boolean isMerge = closing != null && Issue.isApp(by) && closing.cause() == Issue.Cause.DECISION;
    return !issue.isOpen()
        && !isMerge
        && marker.phase().isClosedByBot()
        && (by.isEmpty() || Issue.isApp(by) || by.equalsIgnoreCase(marker.closingLogin()));
  }

  /** Whether a person closed it, and the bot has not yet settled that closing. */
  boolean isUnsettled() {
    return !issue.isOpen()
        && !isClosedByBot()
        && !issue.isSwept()
        && !marker.isSettledFor(closedAt());
  }

  String closedAt() {
    Issue.Closing closing = issue.closing();
    return closing == null ? "" : closing.at().toString();
  }

  /** Names this closing in the commit that writes it back, so that it is never written twice. */
  String receipt() {
    return Hashes.of(12, Integer.toString(issue.number()), closedAt());
  }

  /** Whether the issue showed {@code day} as one of its task's dates. */
  boolean toldOf(LocalDate day) {
    return marker.shown().dates().stream().anyMatch(date -> date.contains(day.toString()));
  }

  boolean isNews(Trigger trigger) {
    return trigger.at().isAfter(marker.announced());
  }

  /**
   * The moment up to which this issue answers for the triggers of {@code task}. A person who closes
   * a repeat's issue late also answers for those that were missed meanwhile. If the only one that
   * they have not heard of is that same day's, it is still to come.
   */
  LocalDateTime coversUntil(Task task, PlanInputs inputs) {
    Issue.Closing closing = issue.closing();
    if (closing == null || isClosedByBot() || issue.isSwept() || !task.repeats()) {
      return marker.announced();
    }
    LocalDateTime closed = LocalDateTime.ofInstant(closing.at(), inputs.zone());
    boolean isLate =
        !closed.toLocalDate().isAfter(inputs.now().toLocalDate())
            && inputs
                .triggers()
                .latest(task, closed.toLocalDate().atStartOfDay().minusNanos(1))
                .filter(this::isNews)
                .isPresent();
    return isLate ? closed : marker.announced();
  }
}
