package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.core.task.Item;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One step of the plan. */
public sealed interface Change {

  /** Opens an issue for {@code item}. It is drafted on demand, as thousands may wait their turn. */
  record Open(Item item, Supplier<NewIssue> issue) implements Change {}

  /**
   * Changes an issue.
   *
   * @param comment to post first, unless an interrupted run already has
   */
  record Revise(Issue issue, IssueEdit edit, @Nullable String comment) implements Change {}
}
