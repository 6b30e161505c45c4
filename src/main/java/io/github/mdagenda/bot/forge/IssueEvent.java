package io.github.mdagenda.bot.forge;

import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * Something in an issue's timeline that tells why it was closed.
 *
 * @param actor a login, or empty where the forge does not say
 */
public record IssueEvent(Kind kind, String actor, Instant at) {
  /** What happened. */
  public enum Kind {
    CLOSED,
    CLOSED_BY_COMMIT,
    /** A pull request that refers to the issue was merged. */
    MERGED,
    /** The issue got a label with "stale" in its name. */
    MARKED_STALE
  }

  public static boolean isStaleLabel(String label) {
    return label.toLowerCase(Locale.ROOT).contains("stale");
  }

  /** Who closed the issue last; empty if {@code timeline} does not say. */
  public static String lastCloser(List<IssueEvent> timeline) {
    return timeline.stream()
        .filter(event -> event.kind == Kind.CLOSED || event.kind == Kind.CLOSED_BY_COMMIT)
        .map(IssueEvent::actor)
        .reduce("", (earlier, later) -> later);
  }
}
