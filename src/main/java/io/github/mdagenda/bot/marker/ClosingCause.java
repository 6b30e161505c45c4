package io.github.mdagenda.bot.marker;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEvent;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells a sweep from a person's decision. That takes the issue's timeline, so the answer is kept in
 * the marker's field {@code closer}, with the time of the closing that it is about.
 */
public final class ClosingCause {
  private static final String FIELD = "closer";

  /** A merge closes its issues within this time. */
  private static final Duration AFTER_MERGE = Duration.ofMinutes(2);

  private ClosingCause() {}

  /** What {@code marker} records of {@code closing}. */
  public static Issue.Cause recorded(Marker marker, Issue.Closing closing) {
    return Stream.of(Issue.Cause.DECISION, Issue.Cause.SWEEP)
        .filter(cause -> marker.list(FIELD).equals(value(closing, cause)))
        .findFirst()
        .orElse(Issue.Cause.UNKNOWN);
  }

  /** {@code marker} with the cause of the issue's closing, if that is known. */
  public static Marker record(Marker marker, Issue issue) {
    Issue.Closing closing = issue.closing();
    return closing == null || closing.cause() == Issue.Cause.UNKNOWN
        ? marker
        : marker.with(FIELD, value(closing, closing.cause()));
  }

  /** Whether only the timeline can tell that a person closed {@code issue}. */
  public static boolean isInDoubt(Issue issue, Issue.Closing closing) {
    return closing.by().isEmpty()
        || Issue.isApp(closing.by())
        || issue.labels().stream().anyMatch(IssueEvent::isStaleLabel);
  }

  /**
   * The cause of the last closing in {@code timeline}. A sweeper that has a person's token gives
   * itself away by marking the issue as stale before it closes it.
   */
  public static Issue.Cause of(Issue.Closing closing, List<IssueEvent> timeline) {
    IssueEvent last = new IssueEvent(IssueEvent.Kind.CLOSED, closing.by(), closing.at());
    boolean isMerge = false;
    Set<String> markers = new HashSet<>();
    for (IssueEvent event : timeline) {
      boolean isRecent =
          Duration.between(event.at(), closing.at()).abs().compareTo(AFTER_MERGE) <= 0;
      switch (event.kind()) {
        case CLOSED, CLOSED_BY_COMMIT -> last = isRecent ? event : last;
        case MERGED -> isMerge |= isRecent;
        case MARKED_STALE -> markers.add(event.actor());
      }
    }
    boolean isAutomatic = Issue.isApp(last.actor()) || markers.contains(last.actor());
    return isAutomatic && !isMerge && last.kind() != IssueEvent.Kind.CLOSED_BY_COMMIT
        ? Issue.Cause.SWEEP
        : Issue.Cause.DECISION;
  }

  private static List<String> value(Issue.Closing closing, Issue.Cause cause) {
    return List.of(cause.name().toLowerCase(Locale.ROOT), closing.at().toString());
  }
}
