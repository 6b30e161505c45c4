package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the bot's issues, and keeps what the run knows of them. */
public final class IssueFinder {
  private static final String WORKFLOW_LOGIN = "github-actions[bot]";
  private static final int RECENT = 100;

  /** With no trace of an earlier run, the label may have been deleted and the author be anyone. */
  private static final int RECENT_WITHOUT_TRACE = 1000;

  /** For more missing issues than this, listing is cheaper than fetching each. */
  private static final int FEW = 3;

  private final IssueReader tracker;
  private final MarkerOwnership ownership;
  private final String label;
  private final SweepDetector sweeps;
  private final SortedMap<Integer, Issue> own = new TreeMap<>();
  private final Map<Integer, Issue> doubtful = new HashMap<>();
  private boolean searched;

  IssueFinder(IssueReader tracker, MarkerOwnership ownership, String label) {
    this.tracker = tracker;
    this.ownership = ownership;
    this.label = label;
    this.sweeps = new SweepDetector(tracker);
  }

  public List<Issue> known() {
    return List.copyOf(own.values());
  }

  public Issue known(int number) {
    return Objects.requireNonNull(own.get(number));
  }

  /** Takes note of an issue that this run opened or changed. */
  void remember(Issue issue) throws IOException {
    own.put(issue.number(), sweeps.explain(issue));
  }

  /** The issue as it is now, unless it was deleted or transferred. */
  public Optional<Issue> fetch(int number) throws IOException {
    Optional<Issue> fresh = tracker.issue(number);
    if (fresh.isPresent()) {
      remember(fresh.get());
    }
    return fresh.map(issue -> own.get(number));
  }

  /** Lists enough to see that nothing needs doing. */
  public void findLabelled() throws IOException {
    take(tracker.labelled(label));
    take(tracker.recent(own.isEmpty() ? RECENT_WITHOUT_TRACE : RECENT));
    if (DashboardIssues.of(known()).current().isEmpty() || missing().size() > FEW) {
      findAll();
    }
    fetchMissing();
  }

  /** Also lists the old issues that lost their label. Every run does this before it writes. */
  public void findAll() throws IOException {
    if (searched) {
      return;
    }
    searched = true;

    Set<String> authors = new TreeSet<>(List.of(WORKFLOW_LOGIN, ownership.self()));
    own.values().forEach(issue -> authors.add(issue.author()));
    authors.remove("");
    for (String author : authors) {
      take(tracker.openedBy(author));
    }
    for (Issue issue : doubtful.values()) {
      if (DashboardIssues.isOne(issue)
          && DashboardIssues.of(known()).isEmpty()
          && ownership.owns(issue, true)) {
        remember(issue);
      }
    }
  }

  private void take(List<Issue> issues) throws IOException {
    for (Issue issue : issues) {
      Optional<Marker> marker = Marker.find(issue.body());
      if (!ownership.owns(issue, issue.hasLabel(label) || own.containsKey(issue.number()))) {
        marker.ifPresent(pasted -> doubtful.put(issue.number(), issue));
      } else if (marker.isPresent() && marker.get().version() > Marker.VERSION) {
        throw new ForgeException(
            ForgeException.Kind.FAILED,
            "#" + issue.number() + " was written by a newer mdagenda; use that version again");
      } else {
        remember(issue);
      }
    }
  }

  /** The dashboard lists the issues to follow, which also exposes a listing that left some out. */
  private List<Integer> missing() {
    return DashboardIssues.of(known()).followed().stream()
        .filter(number -> !own.containsKey(number))
        .toList();
  }

  private void fetchMissing() throws IOException {
    for (int number : missing()) {
      Optional<Issue> issue =
          doubtful.containsKey(number) ? Optional.of(doubtful.get(number)) : tracker.issue(number);
      if (issue.isPresent() && ownership.owns(issue.get(), true)) {
        remember(issue.get());
      }
    }
  }
}
