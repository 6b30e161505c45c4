package io.github.mdagenda.bot.forge;

import java.io.IOException;

/** Everything that the bot can change. Each either happens once or throws. */
public interface Effects {
  Issue open(NewIssue issue) throws IOException;

  /** Returns the issue as it is afterwards. */
  Issue edit(Issue issue, IssueEdit edit) throws IOException;

  /**
   * Comments on an issue or a pull request.
   *
   * @param what for the log, such as "the digest"
   * @param body its first line must tell it from every other comment there
   */
  void comment(int number, String what, String body) throws IOException;

  /** Gives a comment a thumbs-up, unless it has the bot's already. */
  void approve(Comment comment) throws IOException;

  void editComment(int number, Comment comment, String body) throws IOException;

  /** Deletes one of the bot's own comments, unless it is gone already. */
  void deleteComment(int number, Comment comment) throws IOException;

  /** Sets a label's description. If {@code isNew}, the label is made. */
  void describeLabel(String label, String description, boolean isNew) throws IOException;

  /** Adds a commit to {@code branch}, never by force, and returns its name. */
  String push(String branch, NewCommit commit) throws IOException;

  /** Starts one of the bot's own branches afresh, and returns its commit's name. */
  String startBranch(String branch, NewCommit commit) throws IOException;

  void openPullRequest(String branch, String title, String body) throws IOException;

  void editPullRequest(PullRequest request, String body, boolean close) throws IOException;

  void report(CheckRun check) throws IOException;
}
