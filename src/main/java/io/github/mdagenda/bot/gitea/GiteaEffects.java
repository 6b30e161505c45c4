package io.github.mdagenda.bot.gitea;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.core.text.Strings;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Writes to Gitea. A create whose answer was lost is looked for before it is sent again. */
record GiteaEffects(
    GiteaApi api, GiteaIssueWriter issues, GiteaBranches branches, GiteaLabels labels)
    implements Effects {
  /** Characters in the description of a status, which Gitea shows on one line. */
  private static final int DESCRIPTION = 250;

  @Override
  public Issue open(NewIssue issue) throws IOException {
    return issues.open(issue);
  }

  @Override
  public Issue edit(Issue issue, IssueEdit edit) throws IOException {
    return issues.edit(issue, edit);
  }

  @Override
  public void comment(int number, String what, String body) throws IOException {
    issues.comment(number, body);
  }

  @Override
  public void approve(Comment comment) throws IOException {
    api.send("POST", "issues/comments/" + comment.id() + "/reactions", Map.of("content", "+1"));
  }

  @Override
  public void editComment(int number, Comment comment, String body) throws IOException {
    api.send("PATCH", "issues/comments/" + comment.id(), Map.of("body", body));
  }

  @Override
  public void deleteComment(int number, Comment comment) throws IOException {
    api.find("DELETE", "issues/comments/" + comment.id());
  }

  @Override
  public void describeLabel(String label, String description, boolean isNew) throws IOException {
    labels.describe(label, description);
  }

  @Override
  public String push(String branch, NewCommit commit) throws IOException {
    return branches.move(branch, Optional.of(commit.parents().get(0)), commit);
  }

  @Override
  public String startBranch(String branch, NewCommit commit) throws IOException {
    return branches.move(branch, branches.git().tip(branch), commit);
  }

  @Override
  public void openPullRequest(String branch, String title, String body) throws IOException {
    branches.openPullRequest(branch, title, body);
  }

  @Override
  public void editPullRequest(PullRequest request, String body, boolean close) throws IOException {
    api.send(
        "PATCH",
        "issues/" + request.number(),
        close ? Map.of("body", body, "state", "closed") : Map.of("body", body));
  }

  /** Gitea's "warning" would block a merge, as only a failure should. */
  @Override
  public void report(CheckRun check) throws IOException {
    api.send(
        "POST",
        "statuses/" + check.commit(),
        Map.of(
            "context",
            check.name(),
            "state",
            check.conclusion() == CheckRun.Conclusion.FAILURE ? "failure" : "success",
            "description",
            Strings.shorten(check.title(), DESCRIPTION)));
  }
}
