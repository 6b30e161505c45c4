package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.reminder.CommandOutcome;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.bot.request.Refusal;
import io.github.mdagenda.bot.request.UnheardComments;
import io.github.mdagenda.bot.run.CommandFinder;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.bot.run.UniqueComment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers {@code /snooze} and {@code /due}. The reaction and the reply can safely be sent again, so
 * they come before the one edit that makes a command count as obeyed.
 */
record CommandStage(RunContext run) implements Stage<CommandStage.Inbox> {
  record Inbox(List<UnheardComments> issues) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return issues.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the commands";
  }

  @Override
  public Snapshot observe(Snapshot snapshot) throws IOException {
    return snapshot.withComments(new CommandFinder(run).find(snapshot.issues()));
  }

  @Override
  public Inbox plan(Snapshot snapshot) {
    return new Inbox(snapshot.comments());
  }

  @Override
  public Snapshot apply(Inbox inbox, Snapshot snapshot) throws IOException {
    for (UnheardComments news : inbox.issues) {
      Issue issue = run.issues().known(news.issue());
      // A run that overlaps this one may have heard more.
      if (Marker.kindIn(issue.body()).isPresent()
          && HeardComments.in(issue).last() <= news.heard().last()) {
        answer(issue, news, snapshot);
      }
    }
    return snapshot.withComments(List.of());
  }

  private void answer(Issue issue, UnheardComments news, Snapshot snapshot) throws IOException {
    HeardComments heard = HeardComments.in(issue);
    List<IssueCommand> commands =
        news.commands().stream().filter(command -> !heard.covers(command.comment())).toList();
    CommandOutcome outcome = snapshot.reminders().obey(issue, commands, news.heard());
    // A listing that lags may show a command as unheard that was obeyed, and now could not be.
    if (!outcome.refusals().isEmpty() && unchanged(issue).isEmpty()) {
      return;
    }
    for (Comment comment : outcome.obeyed()) {
      approve(comment);
    }
    for (Map.Entry<Comment, Refusal> refused : outcome.refusals().entrySet()) {
      if (!isApproved(refused.getKey(), snapshot.self())) {
        UniqueComment.post(
            run, issue, "a reply", refused.getValue().comment(run.label(), snapshot.self()));
      }
    }
    Issue latest = unchanged(issue).orElse(null);
    if (latest != null) {
      run.edit(latest, snapshot.reminders().obey(latest, commands, news.heard()).edit());
    }
  }

  /** A thumbs-up stands, even if its run ended before the edit and the task has gone since. */
  private boolean isApproved(Comment comment, String self) throws IOException {
    return run.forge().issues().approvers(comment).stream()
        .anyMatch(login -> Issue.isApp(login) || (!self.isEmpty() && login.equalsIgnoreCase(self)));
  }

  /** The issue as it is now, unless another run has changed its marker. */
  private Optional<Issue> unchanged(Issue issue) throws IOException {
    return run.issues()
        .fetch(issue.number())
        .filter(latest -> MarkedBody.marker(latest.body()).equals(MarkedBody.marker(issue.body())));
  }

  /** A command is obeyed even if its comment is locked, or has been deleted since it was read. */
  private void approve(Comment comment) throws IOException {
    try {
      run.effects().approve(comment);
    } catch (ForgeException failure) {
      failure.rethrowUnless(
          ForgeException.Kind.LOCKED, ForgeException.Kind.MISSING, ForgeException.Kind.REJECTED);
    }
  }
}
