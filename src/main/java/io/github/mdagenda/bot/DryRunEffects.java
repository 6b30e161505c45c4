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
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.view.report.DiffReport;
import io.github.mdagenda.workspace.files.FileChange;
import java.time.Instant;

/** A dry run: says what each effect would be, and lets the run go on as if it had happened. */
final class DryRunEffects implements Effects {
  private final Log log;
  private int imagined;

  DryRunEffects(Log log) {
    this.log = log;
  }

  @Override
  public Issue open(NewIssue issue) {
    log.info(
        "Would open an issue: %s [%s]%s"
            .formatted(
                issue.title(),
                String.join(", ", issue.labels()),
                issue.assignees().isEmpty() ? "" : " for " + String.join(", ", issue.assignees())));
    return new Issue(
        --imagined,
        issue.title(),
        issue.body(),
        "",
        Issue.State.OPEN,
        null,
        Instant.EPOCH,
        issue.labels(),
        issue.assignees(),
        0);
  }

  @Override
  public void edit(Issue issue, IssueEdit edit) {
    String verb = edit.state() == null ? "update" : edit.closes() ? "close" : "reopen";
    log.info("Would " + verb + " #" + issue.number() + ", as " + edit.why() + ": " + issue.title());
  }

  @Override
  public void comment(int number, String what, String body) {
    log.info("Would post " + what + " on " + (number > 0 ? "#" + number : "the new issue") + ".");
  }

  @Override
  public void editComment(int number, Comment comment, String body) {
    log.info("Would update the comment on #" + number + ".");
  }

  @Override
  public void deleteComment(int number, Comment comment) {
    log.info("Would delete a doubled comment on #" + number + ".");
  }

  @Override
  public String push(String branch, NewCommit commit) {
    log.info("Would commit to " + branch + ":");
    for (FileChange change : commit.changes()) {
      DiffReport.of(change.path(), change.before(), change.after()).lines().forEach(log::info);
    }
    return commit.base().commit();
  }

  @Override
  public String startBranch(String branch, NewCommit commit) {
    return push(branch, commit);
  }

  @Override
  public void openPullRequest(String branch, String title, String body) {
    log.info("Would open a pull request from " + branch + ".");
  }

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) {
    log.info("Would " + (close ? "close" : "update") + " pull request #" + request.number() + ".");
  }

  @Override
  public void report(CheckRun check) {
    log.info(
        "Would report a check run with "
            + Strings.count(check.annotations().size(), "annotation")
            + ": "
            + check.title()
            + ".");
  }
}
