package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.core.task.Task;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One step of the plan. */
public sealed interface ReminderChange {

  /** Opens an issue for {@code task}. It is drafted on demand, as thousands may wait their turn. */
  record Open(Task task, Supplier<NewIssue> issue) implements ReminderChange {}

  /**
   * Changes an issue.
   *
   * @param comment to post first, unless an interrupted run already has
   * @param onlyRewords whether it just gives an issue of an earlier release today's wording
   */
  record Revise(Issue issue, IssueEdit edit, @Nullable String comment, boolean onlyRewords)
      implements ReminderChange {
    Revise(Issue issue, IssueEdit edit) {
      this(issue, edit, null, false);
    }
  }
}
