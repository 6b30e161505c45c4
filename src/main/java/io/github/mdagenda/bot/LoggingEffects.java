package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Passes effects on, and logs and records each once it has happened. */
final class LoggingEffects implements Effects {
  /** What the action's outputs tell of. */
  static final class Deeds {
    final List<Integer> opened = new ArrayList<>();
    final List<Integer> closed = new ArrayList<>();
    String commit = "";
  }

  private final Effects effects;
  private final Log log;
  private final Deeds deeds;

  LoggingEffects(Effects effects, Log log, Deeds deeds) {
    this.effects = effects;
    this.log = log;
    this.deeds = deeds;
  }

  @Override
  public Issue open(NewIssue issue) throws IOException {
    Issue opened = effects.open(issue);
    log.info("Opened #" + opened.number() + ": " + opened.title());
    if (isReminder(opened)) {
      deeds.opened.add(opened.number());
    }
    return opened;
  }

  @Override
  public void edit(Issue issue, IssueEdit edit) throws IOException {
    effects.edit(issue, edit);
    String verb = edit.state() == null ? "Updated" : edit.closes() ? "Closed" : "Reopened";
    log.info(verb + " #" + issue.number() + ", as " + edit.why() + ": " + issue.title());
    if (edit.state() != null && isReminder(issue)) {
      (edit.closes() ? deeds.closed : deeds.opened).add(issue.number());
    }
  }

  @Override
  public void comment(int number, String what, String body) throws IOException {
    effects.comment(number, what, body);
    log.info("Posted " + what + " on #" + number + ".");
  }

  @Override
  public void editComment(int number, Comment comment, String body) throws IOException {
    effects.editComment(number, comment, body);
    log.info("Updated the comment on #" + number + ".");
  }

  @Override
  public void deleteComment(int number, Comment comment) throws IOException {
    effects.deleteComment(number, comment);
    log.info("Deleted a doubled comment on #" + number + ".");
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
    log.info("Opened a pull request from " + branch + ".");
  }

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) throws IOException {
    effects.editPullRequest(request, body, close);
    log.info((close ? "Closed" : "Updated") + " pull request #" + request.number() + ".");
  }

  @Override
  public void report(CheckRun check) throws IOException {
    effects.report(check);
    log.info("Reported the check run: " + check.title() + ".");
  }

  private String committed(String name, String branch, NewCommit commit) {
    List<String> paths = commit.changes().stream().map(FileChange::path).toList();
    log.info("Committed " + name + " to " + branch + ": " + String.join(", ", paths));
    deeds.commit = name;
    return name;
  }

  private static boolean isReminder(Issue issue) {
    return !DashboardIssues.isOne(issue);
  }
}
