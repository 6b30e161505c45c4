package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the lifecycle's decisions into the exact changes to send. */
final class IssueChanges {
  private final PlanInputs inputs;
  private final ReminderText text;

  IssueChanges(PlanInputs inputs) {
    this.inputs = inputs;
    this.text = new ReminderText(inputs);
  }

  NewIssue open(TaskContext context, Trigger trigger, String key, int round) {
    ReminderMarker marker = firstMarker(context, trigger, key, round);
    List<String> labels = new ArrayList<>(List.of(inputs.label()));
    labels.addAll(marker.shown().labels());
    return new NewIssue(
        IssueContent.title(context.task(), inputs),
        inputs.boxes().body(marker.raw(), fitted("", marker, context)),
        labels,
        marker.shown().assignees(),
        ReminderText.deadline(context.task(), marker.occurrence()).orElse(null));
  }

  /** Gives an issue of the bot's its marker back, after a person replaced the whole body. */
  ReminderChange adopt(Issue issue, TaskContext context, Trigger trigger, String key) {
    ReminderMarker marker = firstMarker(context, trigger, key, 0);
    if (!issue.isOpen()) {
      marker = marker.in(ReminderMarker.Phase.SETTLED, new ReminderIssue(issue, marker).closedAt());
    }
    // Which of its commands were obeyed is lost with the marker, so none is obeyed again.
    marker = new ReminderMarker(HeardComments.allUpTo(issue.updatedAt()).recordIn(marker.raw()));
    return new ReminderChange.Revise(
        issue, IssueEdit.ofBody("its marker was lost", body(issue, marker, context)));
  }

  /** Makes the issue open and true to the task, and announces {@code news}. Empty if it is. */
  Optional<ReminderChange> refresh(
      ReminderIssue reminder, TaskContext context, Optional<Trigger> news) {
    Issue issue = reminder.issue();
    ReminderMarker old = reminder.marker();
    Snooze snooze = Snooze.of(reminder, inputs.now());
    ReminderMarker marker =
        current(
            news.map(old::announcing)
                .orElse(old)
                .in(ReminderMarker.Phase.ACTIVE, "")
                .snoozing(old.snoozedUntil().filter(until -> snooze == Snooze.ASLEEP)),
            context);
    String comment = comment(reminder, context, news).orElse(null);
    // A line that was kept for its tick goes only when the text is drawn again.
    boolean isCurrent =
        marker.equals(old)
            && !(TickBoxes.keepsLines(issue) && inputs.boxes().corrected(issue).isPresent());
    if (issue.isOpen() ? isCurrent : snooze == Snooze.ASLEEP && comment == null) {
      return Optional.empty();
    }
    boolean onlyRewords =
        issue.isOpen()
            && old.hasFirstWording()
            && marker.withoutWording().equals(old.withoutWording());
    IssueEdit edit =
        edit(
            reminder,
            context,
            marker,
            onlyRewords ? "its wording is old" : why(issue, snooze, news));
    return Optional.of(
        new ReminderChange.Revise(
            issue, issue.isOpen() ? edit : edit.withState(Issue.State.OPEN), comment, onlyRewords));
  }

  ReminderChange finish(ReminderIssue reminder, TaskContext context) {
    boolean cancelled = context.task().status() == Task.Status.CANCELLED;
    ReminderMarker marker = closed(reminder, ReminderMarker.Phase.FINISHED);
    return new ReminderChange.Revise(
        reminder.issue(),
        edit(
                reminder,
                context,
                current(marker, context),
                cancelled ? "the task is cancelled" : "the task is done")
            .withState(cancelled ? Issue.State.NOT_PLANNED : Issue.State.COMPLETED));
  }

  ReminderChange remove(ReminderIssue reminder) {
    return drop(
        reminder,
        ReminderMarker.Phase.REMOVED,
        "the task was deleted",
        ReminderText.removed(reminder.marker().identity()));
  }

  ReminderChange dropDuplicate(ReminderIssue reminder, ReminderIssue kept) {
    return drop(
        reminder,
        ReminderMarker.Phase.DUPLICATE,
        "it repeats #" + kept.issue().number(),
        ReminderText.duplicate(kept.issue()));
  }

  Optional<ReminderChange> settle(ReminderIssue reminder, TaskContext context) {
    ReminderMarker settled =
        reminder.marker().following(context).in(ReminderMarker.Phase.SETTLED, reminder.closedAt());
    return note(
        reminder,
        settled,
        context.task().isDone() || context.task().repeats()
            ? "the task is finished to match"
            : "its closing is not to be written back");
  }

  /** Leaves the issue's text as it is. Empty if its marker is as it should be. */
  Optional<ReminderChange> note(ReminderIssue reminder, ReminderMarker base, String why) {
    Issue issue = reminder.issue();
    ReminderMarker marker =
        lessSpentMove(base)
            .snoozing(
                base.snoozedUntil()
                    .filter(until -> Snooze.of(reminder, inputs.now()) != Snooze.NONE));
    Marker raw = ClosingCause.record(marker.raw(), issue);
    return raw.equals(reminder.marker().raw())
        ? Optional.empty()
        : Optional.of(
            new ReminderChange.Revise(
                issue,
                Snooze.labelling(
                    IssueEdit.ofBody(why, MarkedBody.of(issue.body()).with(raw)),
                    reminder,
                    marker)));
  }

  /** Whoever has just snoozed or moved a task wants to hear only of a deadline that is here. */
  private Optional<String> comment(
      ReminderIssue reminder, TaskContext context, Optional<Trigger> news) {
    ReminderMarker marker = reminder.marker();
    Snooze snooze = Snooze.of(reminder, inputs.now());
    if (snooze == Snooze.OVER) {
      return Optional.of(
          text.wakeUp(context, marker, news.map(Trigger::day).orElse(marker.occurrence())));
    }
    boolean isQuiet =
        snooze == Snooze.ASLEEP || marker.move().filter(move -> move.isMade(context)).isPresent();
    Optional<Trigger> told =
        isQuiet && news.isPresent()
            ? inputs
                .triggers()
                .upTo(context.task(), inputs.now())
                .filter(trigger -> trigger.isDeadlineDay() && reminder.isNews(trigger))
                .findFirst()
            : news;
    return told.map(trigger -> text.comment(context, trigger, marker.key()));
  }

  private static String why(Issue issue, Snooze snooze, Optional<Trigger> news) {
    if (snooze == Snooze.OVER) {
      return "its snooze is over";
    }
    if (news.isPresent()) {
      return "a date has come";
    }
    return issue.isOpen() ? "the task changed" : "the task is open again";
  }

  private ReminderChange drop(
      ReminderIssue reminder, ReminderMarker.Phase phase, String why, String text) {
    ReminderMarker marker = closed(reminder, phase).moving(Optional.empty());
    IssueEdit edit =
        IssueEdit.ofBody(why, inputs.boxes().body(reminder.issue(), marker.raw(), text));
    return new ReminderChange.Revise(
        reminder.issue(),
        Snooze.labelling(edit, reminder, marker).withState(Issue.State.NOT_PLANNED));
  }

  private ReminderMarker closed(ReminderIssue reminder, ReminderMarker.Phase phase) {
    return reminder.marker().in(phase, inputs.self()).snoozing(Optional.empty());
  }

  private IssueEdit edit(
      ReminderIssue reminder, TaskContext context, ReminderMarker marker, String why) {
    Issue issue = reminder.issue();
    IssueContent old = reminder.marker().shown();
    IssueContent content = marker.shown();
    return Snooze.labelling(
        new IssueEdit(
            why,
            body(issue, marker, context),
            content.titleAfter(old, issue, IssueContent.title(context.task(), inputs)),
            content.labelsAfter(old, issue),
            content.assigneesAfter(old, issue),
            null,
            dueDate(reminder.marker(), marker, context.task())),
        reminder,
        marker);
  }

  /** A due date that people gave the issue stays until the task's own deadline changes. */
  private static IssueEdit.@Nullable DueDate dueDate(
      ReminderMarker old, ReminderMarker next, Task task) {
    boolean isSame =
        old.shownDate(Timestamp.Kind.DEADLINE).equals(next.shownDate(Timestamp.Kind.DEADLINE))
            && (old.occurrence().equals(next.occurrence())
                || task.deadline().map(Timestamp::repeat).isEmpty());
    return isSame
        ? null
        : new IssueEdit.DueDate(ReminderText.deadline(task, next.occurrence()).orElse(null));
  }

  private ReminderMarker firstMarker(TaskContext context, Trigger trigger, String key, int round) {
    return current(
        ReminderMarker.start(inputs.label(), inputs.self(), key, round).announcing(trigger),
        context);
  }

  private ReminderMarker current(ReminderMarker marker, TaskContext context) {
    return lessSpentMove(marker)
        .following(context)
        .showing(
            IssueContent.of(context, inputs, text.withoutPermalink(context, marker.occurrence())));
  }

  private ReminderMarker lessSpentMove(ReminderMarker marker) {
    return marker.moving(marker.move().filter(move -> !inputs.isOver(move.receipt())));
  }

  private String body(Issue issue, ReminderMarker marker, TaskContext context) {
    return inputs.boxes().body(issue, marker.raw(), fitted(issue.body(), marker, context));
  }

  private String fitted(String oldBody, ReminderMarker marker, TaskContext context) {
    return text.body(context, marker.occurrence())
        .within(MarkedBody.of(oldBody).room(marker.raw()) / 2);
  }
}
