package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        IssueContent.title(context.task()),
        body(MarkedBody.EMPTY, marker, context),
        labels,
        marker.shown().assignees());
  }

  /** Gives an issue of the bot's its marker back, after a person replaced the whole body. */
  ReminderChange adopt(Issue issue, TaskContext context, Trigger trigger, String key) {
    ReminderMarker marker = firstMarker(context, trigger, key, 0);
    if (!issue.isOpen()) {
      marker = marker.in(ReminderMarker.Phase.SETTLED, new ReminderIssue(issue, marker).closedAt());
    }
    return new ReminderChange.Revise(
        issue,
        IssueEdit.ofBody("its marker was lost", body(MarkedBody.of(issue.body()), marker, context)),
        null);
  }

  /** Makes the issue open and true to the task, and announces {@code news}. Empty if it is. */
  Optional<ReminderChange> refresh(
      ReminderIssue reminder, TaskContext context, Optional<Trigger> news) {
    Issue issue = reminder.issue();
    ReminderMarker marker =
        news.map(reminder.marker()::announcing)
            .orElse(reminder.marker())
            .in(ReminderMarker.Phase.ACTIVE, "");
    if (issue.isOpen() && current(marker, context).equals(reminder.marker())) {
      return Optional.empty();
    }
    String why =
        news.isPresent()
            ? "a date has come"
            : issue.isOpen() ? "the task changed" : "the task is open again";
    IssueEdit edit = edit(reminder, context, marker, why);
    return Optional.of(
        new ReminderChange.Revise(
            issue,
            issue.isOpen() ? edit : edit.withState(Issue.State.OPEN),
            news.map(trigger -> text.comment(context, trigger, marker.key())).orElse(null)));
  }

  ReminderChange finish(ReminderIssue reminder, TaskContext context) {
    boolean cancelled = context.task().status() == Task.Status.CANCELLED;
    ReminderMarker marker = reminder.marker().in(ReminderMarker.Phase.FINISHED, inputs.self());
    return new ReminderChange.Revise(
        reminder.issue(),
        edit(reminder, context, marker, cancelled ? "the task is cancelled" : "the task is done")
            .withState(cancelled ? Issue.State.NOT_PLANNED : Issue.State.COMPLETED),
        null);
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

  /** Changes only the marker of a closed issue. Empty if that is as it should be. */
  Optional<ReminderChange> note(ReminderIssue reminder, ReminderMarker marker, String why) {
    Issue issue = reminder.issue();
    Marker raw = ClosingCause.record(marker.raw(), issue);
    return raw.equals(reminder.marker().raw())
        ? Optional.empty()
        : Optional.of(
            new ReminderChange.Revise(
                issue, IssueEdit.ofBody(why, MarkedBody.of(issue.body()).with(raw)), null));
  }

  private ReminderChange drop(
      ReminderIssue reminder, ReminderMarker.Phase phase, String why, String text) {
    Marker raw = reminder.marker().in(phase, inputs.self()).raw();
    return new ReminderChange.Revise(
        reminder.issue(),
        IssueEdit.ofBody(why, MarkedBody.of(reminder.issue().body()).with(raw, text))
            .withState(Issue.State.NOT_PLANNED),
        null);
  }

  private IssueEdit edit(
      ReminderIssue reminder, TaskContext context, ReminderMarker base, String why) {
    Issue issue = reminder.issue();
    ReminderMarker marker = current(base, context);
    IssueContent old = reminder.marker().shown();
    IssueContent content = marker.shown();
    return new IssueEdit(
        why,
        body(MarkedBody.of(issue.body()), marker, context),
        content.titleAfter(old, issue, context.task()),
        content.labelsAfter(old, issue),
        content.assigneesAfter(old, issue),
        null);
  }

  private ReminderMarker firstMarker(TaskContext context, Trigger trigger, String key, int round) {
    return current(
        ReminderMarker.start(inputs.label(), inputs.self(), key, round).announcing(trigger),
        context);
  }

  private ReminderMarker current(ReminderMarker marker, TaskContext context) {
    return marker
        .following(context)
        .showing(
            IssueContent.of(context, inputs, text.withoutPermalink(context, marker.occurrence())));
  }

  private String body(MarkedBody body, ReminderMarker marker, TaskContext context) {
    return body.with(
        marker.raw(), text.body(context, marker.occurrence()).within(body.room(marker.raw()) / 2));
  }
}
