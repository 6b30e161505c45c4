package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueEvent;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.ClosingCause;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds the cause to the closings that may be sweeps, with at most one request for each. */
final class SweepDetector {

  private final IssueReader tracker;
  private final String workflowLogin;
  private final Map<List<Object>, Issue.Closing> explained = new HashMap<>();
  private final Set<List<Object>> doubted = new HashSet<>();

  SweepDetector(IssueReader tracker, String workflowLogin) {
    this.workflowLogin = workflowLogin;
    this.tracker = tracker;
  }

  Issue explain(Issue issue) throws IOException {
    Issue.Closing closing = issue.closing();
    Marker marker = Marker.find(issue.body()).orElse(null);
    if (closing == null || marker == null) {
      return issue;
    }
    Issue.Cause cause = ClosingCause.recorded(marker, closing);
    // A fetch may name the closer, but the next run's listing will not, so the doubt stays.
    if (ClosingCause.isInDoubt(issue, closing)) {
      doubted.add(key(issue.number(), closing));
    }
    if (cause == Issue.Cause.UNKNOWN
        && !isAccountedFor(marker, closing)
        && doubted.contains(key(issue.number(), closing))) {
      return issue.with(lookUp(issue.number(), closing));
    }
    if (cause == Issue.Cause.UNKNOWN
        && mayFollowOwnClosing(issue, marker, closing)
        && lookUp(issue.number(), closing).cause() == Issue.Cause.DECISION) {
      cause = Issue.Cause.DECISION;
    }
    return issue.with(new Issue.Closing(closing.by(), closing.at(), cause));
  }

  /** Whether the bot closed the issue itself, or has already acted on this closing. */
  private static boolean isAccountedFor(Marker marker, Issue.Closing closing) {
    String by = closing.by();
    return switch (marker.get("phase")) {
      case "" -> false;
      case "settled" -> marker.get("closing").equals(closing.at().toString());
      case "finished", "removed" ->
          by.isEmpty() || Issue.isApp(by) || by.equalsIgnoreCase(marker.get("closing"));
      default -> true;
    };
  }

  /** Whether a person may have reopened what the bot closed, and another app then merged a fix. */
  private boolean mayFollowOwnClosing(Issue issue, Marker marker, Issue.Closing closing) {
    return marker.get("phase").equals("finished")
        && Issue.isApp(closing.by())
        && !closing.by().equals(issue.author())
        && !closing.by().equals(workflowLogin);
  }

  private Issue.Closing lookUp(int number, Issue.Closing closing) throws IOException {
    List<Object> key = key(number, closing);
    Issue.Closing known = explained.get(key);
    if (known == null) {
      List<IssueEvent> timeline = tracker.timeline(number);
      known =
          new Issue.Closing(
              closing.by().isEmpty() ? IssueEvent.lastCloser(timeline) : closing.by(),
              closing.at(),
              ClosingCause.of(closing, timeline));
      explained.put(key, known);
    }
    return known;
  }

  private static List<Object> key(int number, Issue.Closing closing) {
    return List.of(number, closing.at());
  }
}
