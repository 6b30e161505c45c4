package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** What one run has learnt of the bot's issues, from listings, fetches and the index's copies. */
final class KnownIssues {
  private final IssueReader tracker;
  private final MarkerOwnership ownership;
  private final String label;
  private final SweepDetector sweeps;
  private final SortedMap<Integer, Issue> own = new TreeMap<>();
  private final Map<Integer, Issue> doubtful = new HashMap<>();
  private final Map<Integer, Instant> changes = new HashMap<>();
  private final Set<Integer> sought = new HashSet<>();
  private final Set<Integer> onlyCopied = new HashSet<>();
  private int highest;

  KnownIssues(Forge forge, MarkerOwnership ownership, String label) {
    this.tracker = forge.issues();
    this.ownership = ownership;
    this.label = label;
    this.sweeps = new SweepDetector(tracker, forge.project().server().workflowLogin());
  }

  List<Issue> all() {
    return List.copyOf(own.values());
  }

  Issue get(int number) {
    return Objects.requireNonNull(own.get(number));
  }

  DashboardIssues dashboards() {
    return DashboardIssues.of(own.values());
  }

  /** When each labelled issue was last changed, whoever opened it, newest first. */
  List<Instant> changes() {
    return changes.values().stream().sorted(Comparator.reverseOrder()).toList();
  }

  void remember(Issue issue) throws IOException {
    own.put(issue.number(), sweeps.explain(issue));
    note(issue);
  }

  Optional<Issue> fetch(int number) throws IOException {
    Optional<Issue> fresh = tracker.issue(number);
    if (fresh.isPresent()) {
      remember(fresh.get());
    } else {
      own.remove(number);
      sought.add(number);
    }
    return fresh.map(issue -> own.get(number));
  }

  /** Keeps those of a listing that are the bot's, unless it knows a later state. */
  void take(List<Issue> issues) throws IOException {
    for (Issue issue : issues) {
      Optional<Marker> marker = Marker.find(issue.body());
      Issue known = own.get(issue.number());
      note(issue);
      if (!ownership.owns(issue, issue.hasLabel(label) || known != null)) {
        marker.ifPresent(pasted -> doubtful.put(issue.number(), issue));
      } else if (marker.isPresent() && marker.get().version() > Marker.VERSION) {
        throw new ForgeException(
            ForgeException.Kind.FAILED,
            "#" + issue.number() + " was written by a newer mdagenda; use that version again");
      } else if (known == null || !issue.updatedAt().isBefore(known.updatedAt())) {
        remember(issue);
      }
    }
  }

  /**
   * Lets {@code copy} stand for its issue, unless that was listed as new or was found to be gone.
   */
  void takeCopy(Issue copy) {
    Issue listed = own.get(copy.number());
    if (listed == null && !sought.contains(copy.number())) {
      own.put(copy.number(), copy);
      onlyCopied.add(copy.number());
    } else if (listed != null && listed.updatedAt().isBefore(copy.updatedAt())) {
      own.put(copy.number(), copy);
    }
  }

  /** After a listing of everything, a copy that it did not bring is of an issue that is gone. */
  void dropUnlistedCopies() {
    own.keySet().removeAll(onlyCopied);
    onlyCopied.clear();
  }

  /**
   * With no other dashboard, one counts that has lost its label and whose marker was pushed down.
   */
  void vouchForDashboard() throws IOException {
    for (Issue issue : doubtful.values()) {
      if (DashboardIssues.isOne(issue) && dashboards().isEmpty() && ownership.owns(issue, true)) {
        remember(issue);
      }
    }
  }

  List<Integer> missing(Set<Integer> expected) {
    return expected.stream()
        .filter(number -> !own.containsKey(number) && !sought.contains(number))
        .toList();
  }

  void fetchMissing(Set<Integer> expected) throws IOException {
    for (int number : missing(expected)) {
      sought.add(number);
      Optional<Issue> issue =
          doubtful.containsKey(number) ? Optional.of(doubtful.get(number)) : tracker.issue(number);
      if (issue.isPresent() && ownership.owns(issue.get(), true)) {
        remember(issue.get());
      }
    }
  }

  /** Fetches the issue after the newest that was seen, and returns whether there is one. */
  boolean fetchNext() throws IOException {
    List<Issue> next = tracker.issue(highest + 1).stream().toList();
    take(next);
    return !next.isEmpty();
  }

  private void note(Issue issue) {
    highest = Math.max(highest, issue.number());
    onlyCopied.remove(issue.number());
    if (issue.hasLabel(label)) {
      changes.merge(
          issue.number(), issue.updatedAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
  }
}
