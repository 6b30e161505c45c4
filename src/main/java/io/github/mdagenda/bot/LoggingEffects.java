package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.DryRunEffects;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.view.report.DiffReport;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Passes effects on, and says what each did, or in a dry run what it would do. */
final class LoggingEffects implements Effects {
  /** What a run has changed, for the action's outputs. */
  static final class Outputs {
    final List<Integer> opened = new ArrayList<>();
    final List<Integer> closed = new ArrayList<>();
    String commit = "";
  }

  private final Effects effects;
  private final Server server;
  private final Log log;
  private final Outputs outputs;
  private final boolean isDryRun;

  LoggingEffects(Effects effects, Server server, Log log, Outputs outputs) {
    this.effects = effects;
    this.server = server;
    this.log = log;
    this.isDryRun = effects instanceof DryRunEffects;
    this.outputs = isDryRun ? new Outputs() : outputs;
  }

  @Override
  public Issue open(NewIssue issue) throws IOException {
    Issue opened = effects.open(issue);
    String assignees =
        issue.assignees().isEmpty() ? "" : " for " + String.join(", ", issue.assignees());
    say(
        "open",
        isDryRun
            ? "an issue: %s [%s]%s"
                .formatted(issue.title(), String.join(", ", issue.labels()), assignees)
            : "#" + opened.number() + ": " + opened.title());
    if (!DashboardIssues.isOne(opened)) {
      outputs.opened.add(opened.number());
    }
    return opened;
  }

  @Override
  public Issue edit(Issue issue, IssueEdit edit) throws IOException {
    Issue edited = effects.edit(issue, edit);
    String verb = edit.state() == null ? "update" : edit.closes() ? "close" : "reopen";
    say(verb, "#" + issue.number() + ", as " + edit.why() + ": " + issue.title());
    if (edit.state() != null && !DashboardIssues.isOne(issue)) {
      (edit.closes() ? outputs.closed : outputs.opened).add(issue.number());
    }
    return edited;
  }

  @Override
  public void comment(int number, String what, String body) throws IOException {
    effects.comment(number, what, body);
    say("post", what + " on " + (number > 0 ? "#" + number : "the new issue") + ".");
  }

  @Override
  public void approve(Comment comment) throws IOException {
    effects.approve(comment);
    say("accept", "the command of " + comment.author() + " on #" + comment.issue() + ".");
  }

  @Override
  public void editComment(int number, Comment comment, String body) throws IOException {
    effects.editComment(number, comment, body);
    say("update", "the comment on #" + number + ".");
  }

  @Override
  public void deleteComment(int number, Comment comment) throws IOException {
    effects.deleteComment(number, comment);
    say("delete", "a doubled comment on #" + number + ".");
  }

  @Override
  public void describeLabel(String label, String description, boolean isNew) throws IOException {
    effects.describeLabel(label, description, isNew);
    say(isNew ? "create" : "update", "the label " + label + ": " + description);
  }

  @Override
  public String push(String branch, NewCommit commit) throws IOException {
    return committed(effects.push(branch, commit), branch, commit);
  }

  @Override
  public String startBranch(String branch, NewCommit commit) throws IOException {
    return committed(effects.startBranch(branch, commit), branch, commit);
  }

  @Override
  public void openPullRequest(String branch, String title, String body) throws IOException {
    effects.openPullRequest(branch, title, body);
    say("open", "a pull request from " + branch + ".");
  }

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) throws IOException {
    effects.editPullRequest(request, body, close);
    say(close ? "close" : "update", "pull request #" + request.number() + ".");
  }

  @Override
  public void report(CheckRun check) throws IOException {
    effects.report(check);
    String what =
        isDryRun && server.hasCheckRuns()
            ? "a check run with " + Strings.count(check.annotations().size(), "annotation")
            : server.checkName();
    say("report", what + ": " + check.title() + ".");
  }

  private String committed(String name, String branch, NewCommit commit) {
    if (isDryRun) {
      say("commit", "to " + branch + ":");
      for (FileChange change : commit.changes()) {
        DiffReport.of(change.path(), change.before(), change.after()).lines().forEach(log::info);
      }
    } else {
      List<String> paths = commit.changes().stream().map(FileChange::path).toList();
      log.info("Committed " + name + " to " + branch + ": " + String.join(", ", paths));
    }
    outputs.commit = name;
    return name;
  }

  /** Logs "Closed …", or "Would close …". The verb must be a regular one. */
  private void say(String verb, String rest) {
    String past =
        Character.toUpperCase(verb.charAt(0))
            + verb.substring(1)
            + (verb.endsWith("e") ? "d" : "ed");
    log.info((isDryRun ? "Would " + verb : past) + " " + rest);
  }
}
