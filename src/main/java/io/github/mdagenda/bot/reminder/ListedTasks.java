package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.Task;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which tasks the bot lists and counts. That is every task in a notation. A plain date is listed
 * until it lapses, and for as long as its issue is open. If the file has no box in which to record
 * that a person closed the issue, the closed issue itself keeps the task out.
 */
public final class ListedTasks implements Predicate<Task> {
  private final LapseRule lapse;
  private final Set<Task> withOpenIssue = new HashSet<>();
  private final Set<Task> closedByPeople = new HashSet<>();

  /** Knows of no issue. */
  public ListedTasks(LapseRule lapse) {
    this.lapse = lapse;
  }

  /** Knows of the bot's own {@code issues}. */
  public ListedTasks(LapseRule lapse, AbsenceCheck absence, Collection<Issue> issues) {
    this(lapse);
    for (IssuePairing.Pair pair :
        new IssuePairing(
                TaskIssues.of(issues), absence, task -> true, Archive.EMPTY, reminder -> false)
            .pairs()) {
      ReminderIssue reminder = pair.issues().current();
      TaskContext context = pair.context();
      if (context != null && (reminder.issue().isOpen() || reminder.issue().isSwept())) {
        withOpenIssue.add(context.task());
      } else if (context != null
          && !context.isFinishable()
          && !reminder.isClosedByBot()
          && reminder.toldOf(context.task().timestamps().get(0).date())) {
        closedByPeople.add(context.task());
      }
    }
  }

  @Override
  public boolean test(Task task) {
    return !task.notation().isInferred()
        || withOpenIssue.contains(task)
        || !(lapse.covers(task) || closedByPeople.contains(task));
  }
}
