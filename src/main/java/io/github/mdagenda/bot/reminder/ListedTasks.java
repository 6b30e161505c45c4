package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.core.agenda.Lapse;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Notation;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which tasks the bot lists and counts. That is every task in a notation. A plain date is listed
 * until it lapses, and for as long as its issue is open. If the file has no box in which to record
 * that a person closed the issue, the closed issue itself keeps the task out.
 */
public final class ListedTasks implements Predicate<Item> {
  private final Lapse lapse;
  private final Set<Item> withOpenIssue = new HashSet<>();
  private final Set<Item> closedByPeople = new HashSet<>();

  /** Knows of no issue. */
  public ListedTasks(Lapse lapse) {
    this.lapse = lapse;
  }

  /** Knows of the bot's own {@code issues}. */
  public ListedTasks(Lapse lapse, Evidence evidence, Collection<Issue> issues) {
    this(lapse);
    for (Pairing.Pair pair : new Pairing(Tickets.of(issues), evidence, item -> true).pairs()) {
      Ticket ticket = pair.tickets().current();
      Task task = pair.task();
      if (task != null && (ticket.issue().isOpen() || ticket.issue().isSwept())) {
        withOpenIssue.add(task.item());
      } else if (task != null
          && !task.isFinishable()
          && !ticket.isClosedByBot()
          && ticket.toldOf(task.item().timestamps().get(0).date())) {
        closedByPeople.add(task.item());
      }
    }
  }

  @Override
  public boolean test(Item item) {
    return item.notation() != Notation.PLAIN
        || withOpenIssue.contains(item)
        || !(lapse.covers(item) || closedByPeople.contains(item));
  }
}
