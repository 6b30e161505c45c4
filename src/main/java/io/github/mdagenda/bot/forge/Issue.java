package io.github.mdagenda.bot.forge;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue as the server holds it.
 *
 * @param number negative for one that a dry run only imagines
 * @param closing who closed it last, and when; none while it is open
 */
public record Issue(
    int number,
    String title,
    String body,
    String author,
    State state,
    @Nullable Closing closing,
    Instant updatedAt,
    List<String> labels,
    List<String> assignees,
    int comments) {

  /** Open, or the reason why not. */
  public enum State {
    OPEN,
    COMPLETED,
    NOT_PLANNED,
    DUPLICATE
  }

  /**
   * One closing of an issue.
   *
   * @param by a login, or empty where the server does not say
   */
  public record Closing(String by, Instant at, Cause cause) {}

  /** What lay behind a closing. */
  public enum Cause {
    /** Nobody has looked, because nothing suggests a sweep. */
    UNKNOWN,
    /** A person closed it, or a commit or a merged pull request did. */
    DECISION,
    /** Another workflow or app closed it, as those do that clear away idle issues. */
    SWEEP
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  public boolean isSwept() {
    return closing != null && closing.cause() == Cause.SWEEP;
  }

  /** This issue as changed at {@code time}, and if that closed it, by {@code closer}. */
  public Issue changed(Instant time, Closing closer) {
    return new Issue(
        number,
        title,
        body,
        author,
        state,
        isOpen() || closing != null ? closing : closer,
        time,
        labels,
        assignees,
        comments);
  }

  public Issue with(Closing known) {
    return new Issue(
        number, title, body, author, state, known, updatedAt, labels, assignees, comments);
  }

  public boolean hasLabel(String label) {
    return labels.stream().anyMatch(label::equalsIgnoreCase);
  }

  /** Whether {@code login} is that of an app, as the workflow's own token is. */
  public static boolean isApp(String login) {
    return login.endsWith("[bot]");
  }
}
