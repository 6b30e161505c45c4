package io.github.mdagenda.bot.forge;

import java.time.Instant;

/** Changes nothing, and lets the run go on as if each effect had happened. */
public final class DryRunEffects implements Effects {
  private int imagined;

  @Override
  public Issue open(NewIssue issue) {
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
  public Issue edit(Issue issue, IssueEdit edit) {
    return edit.appliedTo(issue);
  }

  @Override
  public void comment(int number, String what, String body) {}

  @Override
  public void approve(Comment comment) {}

  @Override
  public void editComment(int number, Comment comment, String body) {}

  @Override
  public void deleteComment(int number, Comment comment) {}

  @Override
  public void describeLabel(String label, String description, boolean isNew) {}

  @Override
  public String push(String branch, NewCommit commit) {
    return commit.base().commit();
  }

  @Override
  public String startBranch(String branch, NewCommit commit) {
    return push(branch, commit);
  }

  @Override
  public void openPullRequest(String branch, String title, String body) {}

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) {}

  @Override
  public void report(CheckRun check) {}
}
