package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads issues, open and closed. A listing is whole, or it throws. */
public interface IssueReader {
  List<Issue> labelled(String label, boolean onlyOpen) throws IOException;

  List<Issue> openedBy(String login) throws IOException;

  /**
   * The issues with {@code label}, or all if that is empty, those first that are likeliest to
   * matter.
   */
  IssuePages latest(String label);

  /** The issue as it is now, unless it was deleted or transferred. */
  Optional<Issue> issue(int number) throws IOException;

  /** The comments on an issue or a pull request, less those last changed before {@code since}. */
  List<Comment> comments(int number, @Nullable Instant since) throws IOException;

  /**
   * One page of the newest comments in the repository since that time, if the server lists those.
   */
  Optional<LatestComments> latestComments(Instant since) throws IOException;

  /**
   * The newest comments.
   *
   * @param isWhole whether there are no more
   */
  record LatestComments(List<Comment> comments, boolean isWhole) {}

  /** The logins of those who gave {@code comment} a thumbs-up. */
  List<String> approvers(Comment comment) throws IOException;

  /** The events of an issue that bear on its closing, oldest first. */
  List<IssueEvent> timeline(int number) throws IOException;

  /** A label's description, if the repository has that label. */
  Optional<String> labelDescription(String label) throws IOException;

  /** The login of the person whose token this is; empty for an app's token. */
  String self() throws IOException;

  /** Whether {@code login} may push to the repository, if GitHub will say. */
  Optional<Boolean> mayPush(String login) throws IOException;
}
