package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one task's issue. People win: the bot closes an issue only out of the phase in
 * which it left it open, and writes a closing back only once, so nothing undone is done again.
 */
final class Lifecycle {
  private final Situation situation;
  private final Evidence evidence;
  private final Drafts drafts;

  Lifecycle(Situation situation, Evidence evidence, Drafts drafts) {
    this.situation = situation;
    this.evidence = evidence;
    this.drafts = drafts;
  }

  /** The next step for {@code tickets}, whose task is {@code task} if that was found. */
  Optional<Change> next(Tickets tickets, @Nullable Task task) {
    Ticket ticket = tickets.current();
    boolean active = ticket.issue().isOpen() && ticket.memo().phase() == Memo.Phase.ACTIVE;
    if (task == null) {
      return active && evidence.provesGone(ticket.memo())
          ? Optional.of(drafts.remove(ticket))
          : Optional.empty();
    }
    if (task.isFaulty() && !task.item().isDone() && !hasItsDates(ticket, task)) {
      // The dates may only have been misread, so nothing follows from them.
      return Optional.empty();
    }
    if (!ticket.issue().isOpen()) {
      return revive(tickets, task).or(() -> keepClosed(ticket, task));
    }
    Optional<Arrival> news = latest(task).filter(ticket::isNews);
    if (news.isEmpty() && isFinished(ticket, task)) {
      return active ? Optional.of(drafts.finish(ticket, task)) : follow(ticket, task);
    }
    return drafts.refresh(ticket, task, news);
  }

  /**
   * Whether a person closed the issue as completed and the file does not say so yet. A task that
   * has new dates since is wanted again, and is not finished behind its author's back.
   */
  boolean owesWriteBack(Ticket ticket, Task task) {
    return ticket.isUnsettled()
        && ticket.issue().state() == Issue.State.COMPLETED
        && task.isFinishable()
        && !isFinished(ticket, task)
        && hasItsDates(ticket, task)
        && !situation.receipts().contains(ticket.receipt());
  }

  /** Whether a person has closed the issue for this day, although the file still lists it. */
  boolean dismisses(Ticket ticket, Task task, LocalDate day) {
    return ticket.isUnsettled()
        && (task.item().repeats() ? !day.isAfter(lastCovered(ticket, task)) : ticket.toldOf(day));
  }

  /** The last occurrence that closing the issue answers for. */
  LocalDate lastCovered(Ticket ticket, Task task) {
    return Arrival.latest(task.item(), ticket.coversUntil(task.item(), situation))
        .filter(ticket::isNews)
        .map(Arrival::day)
        .orElse(ticket.memo().occurrence());
  }

  private Optional<Arrival> latest(Task task) {
    return task.item().isDone() ? Optional.empty() : Arrival.latest(task.item(), situation.now());
  }

  /** Brings a task whose issue is closed back to people's attention, if that is called for. */
  private Optional<Change> revive(Tickets tickets, Task task) {
    Ticket ticket = tickets.current();
    Optional<Arrival> latest = latest(task).filter(arrival -> task.isWanted());
    LocalDateTime covered = ticket.coversUntil(task.item(), situation);
    Optional<Arrival> news = latest.filter(arrival -> arrival.at().isAfter(covered));
    if (ticket.issue().isSwept()) {
      // Reopening it with nothing new to say would only have it swept again.
      return news.flatMap(arrival -> drafts.refresh(ticket, task, news));
    }
    if (news.isPresent() && task.item().repeats()) {
      Optional<Ticket> open = tickets.anyOpen();
      return open.isPresent()
          ? drafts.refresh(open.get(), task, news)
          : Optional.of(
              new Change.Open(
                  task.item(),
                  () -> drafts.open(task, news.get(), ticket.memo().key(), tickets.nextRound())));
    }
    boolean wantedAgain =
        ticket.isClosedByBot()
            ? !isFinished(ticket, task)
            : !task.item().repeats() && hasNewDate(ticket, task);
    return latest.isPresent() && wantedAgain
        ? drafts.refresh(ticket, task, news)
        : Optional.empty();
  }

  private Optional<Change> keepClosed(Ticket ticket, Task task) {
    if (ticket.isUnsettled()
        && ticket.issue().state() == Issue.State.COMPLETED
        && !owesWriteBack(ticket, task)) {
      return drafts.settle(ticket, task);
    }
    if (ticket.isUnsettled() && ticket.memo().phase().isClosedByBot()) {
      return drafts.note(
          ticket, ticket.memo().seeing(task).in(Memo.Phase.ACTIVE, ""), "a person closed it last");
    }
    return follow(ticket, task);
  }

  /**
   * Keeps track of a task that may need its issue again, through one change after another. Of a
   * done task only rewordings add up, so renaming a file does not edit all its old issues.
   */
  private Optional<Change> follow(Ticket ticket, Task task) {
    boolean sameTitle = task.identity().title().equals(ticket.memo().identity().title());
    return task.item().isDone() && sameTitle
        ? Optional.empty()
        : drafts.note(ticket, ticket.memo().seeing(task), "the task changed");
  }

  /** Whether the task is done or, if it repeats, the occurrence that was announced is. */
  private static boolean isFinished(Ticket ticket, Task task) {
    Item item = task.item();
    if (item.isDone() || !item.repeats()) {
      return item.isDone();
    }
    LocalDate through = item.finishedThrough();
    return item.notation().keepsFirstDate()
        ? through != null && !through.isBefore(ticket.memo().occurrence())
        : Arrival.latest(item, ticket.memo().announced()).isEmpty() && !isPostponed(ticket, task);
  }

  /** Whether a repeat's dates have moved on, but by less than finishing would move them. */
  private static boolean isPostponed(Ticket ticket, Task task) {
    Memo memo = ticket.memo();
    if (hasItsDates(ticket, task)) {
      return memo.phase() == Memo.Phase.ACTIVE;
    }
    return task.item().timestamps().stream().noneMatch(date -> hasMovedOneStep(date, memo));
  }

  private static boolean hasMovedOneStep(Timestamp timestamp, Memo memo) {
    Repeat repeat = timestamp.repeat();
    if (repeat == null) {
      return false;
    }
    LocalDate was = memo.shownDate(timestamp.kind()).orElse(memo.occurrence());
    LocalDate announced = memo.announced().toLocalDate();
    // During a warning period a repeat may be finished early, and count on from that day.
    Optional<LocalDate> next =
        timestamp.warningDays() != null && announced.isBefore(was)
            ? repeat.after(announced, announced)
            : repeat.after(was, announced.isAfter(was) ? announced : was);
    return next.filter(timestamp.date()::isBefore).isEmpty();
  }

  private static boolean hasItsDates(Ticket ticket, Task task) {
    return ticket.memo().shown().dates().equals(task.identity().dates());
  }

  private boolean hasNewDate(Ticket ticket, Task task) {
    List<String> told = ticket.memo().shown().dates();
    return !hasItsDates(ticket, task)
        && Arrival.upTo(task.item(), situation.now())
            .anyMatch(
                arrival ->
                    ticket.isNews(arrival)
                        && !told.contains(Identity.signature(arrival.timestamp())));
  }
}
