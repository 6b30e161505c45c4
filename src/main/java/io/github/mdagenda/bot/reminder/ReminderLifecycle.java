package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of one task's issue; docs/bot.md draws the phases. People's acts win: the
 * bot closes only an issue that it left open itself, and writes a closing back only once, so it
 * never redoes what a person has undone.
 */
final class ReminderLifecycle {
  private final PlanInputs inputs;
  private final AbsenceCheck absence;
  private final IssueChanges changes;

  ReminderLifecycle(PlanInputs inputs, AbsenceCheck absence, IssueChanges changes) {
    this.inputs = inputs;
    this.absence = absence;
    this.changes = changes;
  }

  /** The next step for {@code issues}, whose task is {@code context} if that was found. */
  Optional<ReminderChange> next(TaskIssues issues, @Nullable TaskContext context) {
    ReminderIssue reminder = issues.current();
    boolean active =
        reminder.issue().isOpen() && reminder.marker().phase() == ReminderMarker.Phase.ACTIVE;
    if (context == null) {
      return missing(reminder, active);
    }
    if (context.isFaulty() && !context.task().isDone() && !hasItsDates(reminder, context)) {
      // The dates may only have been misread, so nothing follows from them.
      return Optional.empty();
    }
    if (!reminder.issue().isOpen()) {
      return revive(issues, context).or(() -> keepClosed(reminder, context));
    }
    Optional<Trigger> news = latest(context).filter(reminder::isNews);
    if (news.isEmpty() && isFinished(reminder, context)) {
      return active ? Optional.of(changes.finish(reminder, context)) : follow(reminder, context);
    }
    return changes.refresh(reminder, context, news);
  }

  /** The step for an issue whose task was not found. A swept one may still be snoozed. */
  private Optional<ReminderChange> missing(ReminderIssue reminder, boolean active) {
    boolean isSnoozed = reminder.issue().isSwept() && reminder.marker().snoozedUntil().isPresent();
    if (!(active || isSnoozed) || !absence.provesGone(reminder.marker())) {
      return Optional.empty();
    }
    return active
        ? Optional.of(changes.remove(reminder))
        : changes.note(
            reminder, reminder.marker().snoozing(Optional.empty()), "the task was deleted");
  }

  /** What the issue's closing, or else a {@code /due} on it, asks of the file. */
  Optional<WriteBack> writeBack(ReminderIssue reminder, TaskContext context) {
    Task task = context.task();
    int number = reminder.issue().number();
    if (inputs.writesBack() && owesWriteBack(reminder, context)) {
      String by = Objects.requireNonNull(reminder.issue().closing()).by();
      return Optional.of(
          new WriteBack(
              task,
              WriteBack.Cause.CLOSING,
              new When(lastCovered(reminder, context), null),
              number,
              by,
              reminder.receipt()));
    }
    return owedMove(reminder, context)
        .map(
            move ->
                new WriteBack(
                    task,
                    WriteBack.Cause.DUE_COMMAND,
                    move.to(),
                    number,
                    move.by(),
                    move.receipt()));
  }

  private Optional<PendingMove> owedMove(ReminderIssue reminder, TaskContext context) {
    return reminder
        .marker()
        .move()
        .filter(move -> move.isOwed(context) && !inputs.isOver(move.receipt()));
  }

  /**
   * Whether a person closed the issue as completed and the file does not say so yet. A task that
   * has new dates since is wanted again, and is not finished behind its author's back.
   */
  private boolean owesWriteBack(ReminderIssue reminder, TaskContext context) {
    return reminder.isUnsettled()
        && reminder.issue().state() == Issue.State.COMPLETED
        && context.isFinishable()
        && !isFinished(reminder, context)
        && (hasItsDates(reminder, context) || hadTheRestInItsTitle(reminder, context))
        && !inputs.isOver(reminder.receipt());
  }

  /** Whether a person has closed the issue for this day, although the file still lists it. */
  boolean dismisses(ReminderIssue reminder, TaskContext context, LocalDate day) {
    return reminder.isUnsettled()
        && (context.task().repeats()
            ? !day.isAfter(lastCovered(reminder, context))
            : reminder.toldOf(day));
  }

  /** The last occurrence that closing the issue answers for. */
  private LocalDate lastCovered(ReminderIssue reminder, TaskContext context) {
    return inputs
        .triggers()
        .latest(context.task(), reminder.coversUntil(context.task(), inputs))
        .filter(reminder::isNews)
        .map(Trigger::day)
        .orElse(reminder.marker().occurrence());
  }

  private Optional<Trigger> latest(TaskContext context) {
    return context.task().isDone()
        ? Optional.empty()
        : inputs.triggers().latest(context.task(), inputs.now());
  }

  /** Brings a task whose issue is closed back to people's attention, if that is called for. */
  private Optional<ReminderChange> revive(TaskIssues issues, TaskContext context) {
    ReminderIssue reminder = issues.current();
    Optional<Trigger> latest = latest(context).filter(trigger -> context.isWanted());
    LocalDateTime covered = reminder.coversUntil(context.task(), inputs);
    Optional<Trigger> news = latest.filter(trigger -> trigger.at().isAfter(covered));
    if (reminder.issue().isSwept() && !reminder.isClosedByBot()) {
      // Reopening it with nothing new to say would only have it swept again.
      boolean wakes = latest.isPresent() && Snooze.of(reminder, inputs.now()) == Snooze.OVER;
      return news.isPresent() || wakes
          ? changes.refresh(reminder, context, news)
          : Optional.empty();
    }
    if (news.isPresent() && context.task().repeats() && !wasWarnedOf(reminder, news.get())) {
      return nextRound(issues, context, news.get());
    }
    boolean wantedAgain =
        reminder.isClosedByBot()
            ? !isFinished(reminder, context)
            : !context.task().repeats() && hasNewDate(reminder, context);
    return latest.isPresent() && wantedAgain
        ? changes.refresh(reminder, context, news)
        : Optional.empty();
  }

  /** A repeat's next date gets a new issue, unless one is open or still holds a {@code /due}. */
  private Optional<ReminderChange> nextRound(TaskIssues issues, TaskContext context, Trigger news) {
    ReminderIssue last = issues.current();
    boolean holdsMove = last.isClosedByBot() && owedMove(last, context).isPresent();
    ReminderIssue reused = issues.anyOpen().orElse(holdsMove ? last : null);
    return reused != null
        ? changes.refresh(reused, context, Optional.of(news))
        : Optional.of(
            new ReminderChange.Open(
                context.task(),
                () -> changes.open(context, news, last.marker().key(), issues.nextRound())));
  }

  /** Whoever closes the issue that came ahead of a deadline has answered for the deadline too. */
  private static boolean wasWarnedOf(ReminderIssue reminder, Trigger trigger) {
    return !reminder.isClosedByBot()
        && trigger.isDeadlineDay()
        && trigger.day().equals(reminder.marker().occurrence())
        && reminder.marker().announced().toLocalDate().isBefore(trigger.day());
  }

  private Optional<ReminderChange> keepClosed(ReminderIssue reminder, TaskContext context) {
    if (reminder.isUnsettled()
        && reminder.issue().state() == Issue.State.COMPLETED
        && !owesWriteBack(reminder, context)) {
      return changes.settle(reminder, context);
    }
    if (reminder.isUnsettled() && reminder.marker().phase().isClosedByBot()) {
      return changes.note(
          reminder,
          reminder.marker().following(context).in(ReminderMarker.Phase.ACTIVE, ""),
          "a person closed it last");
    }
    if (context.task().isDone() && reminder.issue().isSwept() && !reminder.isClosedByBot()) {
      // The bot would have closed it by now, so it comes back if the task does.
      String closer = Objects.requireNonNull(reminder.issue().closing()).by();
      return changes.note(
          reminder,
          reminder
              .marker()
              .following(context)
              .in(ReminderMarker.Phase.FINISHED, closer)
              .snoozing(Optional.empty()),
          "the task is done");
    }
    if (context.task().isDone() && reminder.marker().snoozedUntil().isPresent()) {
      return changes.note(
          reminder, reminder.marker().snoozing(Optional.empty()), "the task is done");
    }
    return follow(reminder, context);
  }

  /**
   * Updates the marker of an issue whose task may need it again. For a done task it does so only
   * when the title changes, so that renaming a file does not edit all its old issues.
   */
  private Optional<ReminderChange> follow(ReminderIssue reminder, TaskContext context) {
    boolean sameTitle = context.identity().title().equals(reminder.marker().identity().title());
    return context.task().isDone() && sameTitle
        ? Optional.empty()
        : changes.note(reminder, reminder.marker().following(context), "the task changed");
  }

  /** Whether the task is done or, if it repeats, the occurrence that was announced is. */
  private boolean isFinished(ReminderIssue reminder, TaskContext context) {
    Task task = context.task();
    if (task.isDone() || !task.repeats()) {
      return task.isDone();
    }
    LocalDate through = task.finishedThrough();
    return task.notation().keepsFirstDate()
        ? through != null && !through.isBefore(reminder.marker().occurrence())
        : inputs.triggers().latest(task, reminder.marker().announced()).isEmpty()
            && !isPostponed(reminder, context);
  }

  /**
   * Whether a repeat's dates were moved on by {@code /due}, or by less than finishing would move
   * them.
   */
  private boolean isPostponed(ReminderIssue reminder, TaskContext context) {
    ReminderMarker marker = reminder.marker();
    if (marker.move().filter(move -> move.isMade(context)).isPresent()) {
      return true;
    }
    if (hasItsDates(reminder, context)) {
      return marker.phase() == ReminderMarker.Phase.ACTIVE;
    }
    return context.task().timestamps().stream()
        .noneMatch(date -> hasMovedOneStep(context.task(), date, marker));
  }

  private boolean hasMovedOneStep(Task task, Timestamp timestamp, ReminderMarker marker) {
    Repeat repeat = timestamp.repeat();
    if (repeat == null) {
      return false;
    }
    LocalDate was = marker.shownDate(timestamp.kind()).orElse(marker.occurrence());
    LocalDate announced = marker.announced().toLocalDate();
    // During a warning period a repeat may be finished early, and count on from that day.
    Optional<LocalDate> next =
        inputs.triggers().days(task, timestamp) > 0 && announced.isBefore(was)
            ? repeat.after(announced, announced)
            : repeat.after(was, announced.isAfter(was) ? announced : was);
    return next.filter(timestamp.date()::isBefore).isEmpty();
  }

  private static boolean hasItsDates(ReminderIssue reminder, TaskContext context) {
    return reminder.marker().shown().dates().equals(context.identity().dates());
  }

  /** The first release left a date that it did not read in the title, so that date is not new. */
  private static boolean hadTheRestInItsTitle(ReminderIssue reminder, TaskContext context) {
    return reminder.marker().isFromFirstReader()
        && context.identity().dates().containsAll(reminder.marker().shown().dates())
        && context.task().timestamps().stream()
            .allMatch(
                timestamp ->
                    reminder.marker().shown().dates().contains(TaskIdentity.signature(timestamp))
                        || reminder.issue().title().contains(timestamp.date().toString()));
  }

  private boolean hasNewDate(ReminderIssue reminder, TaskContext context) {
    List<String> told = reminder.marker().shown().dates();
    return !hasItsDates(reminder, context)
        && inputs
            .triggers()
            .upTo(context.task(), inputs.now())
            .anyMatch(
                trigger ->
                    reminder.isNews(trigger)
                        && !told.contains(TaskIdentity.signature(trigger.timestamp())));
  }
}
