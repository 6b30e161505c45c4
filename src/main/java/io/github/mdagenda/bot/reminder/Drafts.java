package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.marker.Body;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the lifecycle's decisions into the exact changes to send. */
final class Drafts {
  private final Situation situation;
  private final Wording wording;

  Drafts(Situation situation) {
    this.situation = situation;
    this.wording = new Wording(situation);
  }

  NewIssue open(Task task, Arrival arrival, String key, int round) {
    Memo memo = firstMemo(task, arrival, key, round);
    List<String> labels = new ArrayList<>(List.of(situation.label()));
    labels.addAll(memo.shown().labels());
    return new NewIssue(
        Face.title(task.item()), body(Body.EMPTY, memo, task), labels, memo.shown().assignees());
  }

  /** Gives an issue of the bot's its marker back, after a person replaced the whole body. */
  Change adopt(Issue issue, Task task, Arrival arrival, String key) {
    Memo memo = firstMemo(task, arrival, key, 0);
    if (!issue.isOpen()) {
      memo = memo.in(Memo.Phase.SETTLED, new Ticket(issue, memo).closedAt());
    }
    return new Change.Revise(
        issue,
        IssueEdit.ofBody("its marker was lost", body(Body.of(issue.body()), memo, task)),
        null);
  }

  /** Makes the issue open and true to the task, and announces {@code news}. Empty if it is. */
  Optional<Change> refresh(Ticket ticket, Task task, Optional<Arrival> news) {
    Issue issue = ticket.issue();
    Memo memo = news.map(ticket.memo()::announcing).orElse(ticket.memo()).in(Memo.Phase.ACTIVE, "");
    if (issue.isOpen() && current(memo, task).equals(ticket.memo())) {
      return Optional.empty();
    }
    String why =
        news.isPresent()
            ? "a date has come"
            : issue.isOpen() ? "the task changed" : "the task is open again";
    IssueEdit edit = edit(ticket, task, memo, why);
    return Optional.of(
        new Change.Revise(
            issue,
            issue.isOpen() ? edit : edit.withState(Issue.State.OPEN),
            news.map(arrival -> wording.comment(task, arrival, memo.key())).orElse(null)));
  }

  Change finish(Ticket ticket, Task task) {
    boolean cancelled = task.item().status() == Item.Status.CANCELLED;
    Memo memo = ticket.memo().in(Memo.Phase.FINISHED, situation.self());
    return new Change.Revise(
        ticket.issue(),
        edit(ticket, task, memo, cancelled ? "the task is cancelled" : "the task is done")
            .withState(cancelled ? Issue.State.NOT_PLANNED : Issue.State.COMPLETED),
        null);
  }

  Change remove(Ticket ticket) {
    return drop(
        ticket,
        Memo.Phase.REMOVED,
        "the task was deleted",
        Wording.removed(ticket.memo().identity()));
  }

  Change dropDuplicate(Ticket ticket, Ticket kept) {
    return drop(
        ticket,
        Memo.Phase.DUPLICATE,
        "it repeats #" + kept.issue().number(),
        Wording.duplicate(kept.issue()));
  }

  Optional<Change> settle(Ticket ticket, Task task) {
    Memo settled = ticket.memo().seeing(task).in(Memo.Phase.SETTLED, ticket.closedAt());
    return note(
        ticket,
        settled,
        task.item().isDone() || task.item().repeats()
            ? "the task is finished to match"
            : "its closing is not to be written back");
  }

  /** Changes only the memo of a closed issue. Empty if that is as it should be. */
  Optional<Change> note(Ticket ticket, Memo memo, String why) {
    Issue issue = ticket.issue();
    Marker marker = ClosingCause.record(memo.marker(), issue);
    return marker.equals(ticket.memo().marker())
        ? Optional.empty()
        : Optional.of(
            new Change.Revise(
                issue, IssueEdit.ofBody(why, Body.of(issue.body()).with(marker)), null));
  }

  private Change drop(Ticket ticket, Memo.Phase phase, String why, String text) {
    Marker marker = ticket.memo().in(phase, situation.self()).marker();
    return new Change.Revise(
        ticket.issue(),
        IssueEdit.ofBody(why, Body.of(ticket.issue().body()).with(marker, text))
            .withState(Issue.State.NOT_PLANNED),
        null);
  }

  private IssueEdit edit(Ticket ticket, Task task, Memo base, String why) {
    Issue issue = ticket.issue();
    Memo memo = current(base, task);
    Face old = ticket.memo().shown();
    Face face = memo.shown();
    return new IssueEdit(
        why,
        body(Body.of(issue.body()), memo, task),
        face.titleAfter(old, issue, task.item()),
        face.labelsAfter(old, issue),
        face.assigneesAfter(old, issue),
        null);
  }

  private Memo firstMemo(Task task, Arrival arrival, String key, int round) {
    return current(
        Memo.start(situation.label(), situation.self(), key, round).announcing(arrival), task);
  }

  private Memo current(Memo memo, Task task) {
    return memo.seeing(task)
        .showing(Face.of(task, situation.label(), wording.essence(task, memo.occurrence())));
  }

  private String body(Body body, Memo memo, Task task) {
    return body.with(
        memo.marker(), wording.body(task, memo.occurrence()).within(body.room(memo.marker()) / 2));
  }
}
