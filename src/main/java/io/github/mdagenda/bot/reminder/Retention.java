package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What later runs must remember of the closed issues.
 *
 * @param needed those that still answer for an open task
 * @param recent the others that were closed last, newest first, whose tasks are likeliest to return
 * @param keys by which the {@link Archive} will know the rest
 * @param highest the greatest number among that rest
 */
public record Retention(List<Issue> needed, List<Issue> recent, List<String> keys, int highest) {
  private static final int MOST_RECENT = 20;

  /** Sorts the issues of a plan, where {@code relied} are those that spared a task its issue. */
  static Retention of(
      IssuePairing pairing, Collection<Issue> issues, Set<Issue> relied, Archive archive) {
    Set<Issue> needed = new LinkedHashSet<>(relied);
    List<IssuePairing.Pair> over = new ArrayList<>();
    for (IssuePairing.Pair pair : pairing.pairs()) {
      TaskIssues group = pair.issues();
      if (group.anyOpen().isPresent()
          || (pair.context() != null && !pair.context().task().isDone())) {
        needed.addAll(ends(group));
      } else if (!relied.contains(group.current().issue())) {
        over.add(pair);
      }
    }
    over.sort(
        Comparator.comparing(
                (IssuePairing.Pair pair) -> !archive.mayHave(pair.issues().current().issue()))
            .thenComparing(pair -> pair.issues().current().closedAt())
            .thenComparingInt(pair -> pair.issues().current().issue().number())
            .reversed());
    List<Issue> recent = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    List<Issue> archived = new ArrayList<>();
    for (IssuePairing.Pair pair : over) {
      if (recent.size() < MOST_RECENT && !archive.mayHave(pair.issues().current().issue())) {
        recent.addAll(ends(pair.issues()));
      } else {
        identities(pair).flatMap(Archive::keysOf).forEach(keys::add);
        pair.issues().all().forEach(reminder -> archived.add(reminder.issue()));
      }
    }
    for (Issue issue : issues) {
      if (Marker.kindIn(issue.body()).isEmpty()) {
        keys.add(Archive.titleKey(issue.title()));
        archived.add(issue);
      }
    }
    needed.removeIf(Issue::isOpen);
    return new Retention(
        List.copyOf(needed),
        recent,
        keys,
        archived.stream().mapToInt(Issue::number).max().orElse(0));
  }

  /** The issues that decide what becomes of their task. Earlier rounds need no remembering. */
  private static List<Issue> ends(TaskIssues group) {
    return Stream.of(group.current(), group.rounds().get(group.rounds().size() - 1))
        .map(ReminderIssue::issue)
        .distinct()
        .toList();
  }

  /** The marker of a finished task does not follow it, so the task's own keys are kept too. */
  private static Stream<TaskIdentity> identities(IssuePairing.Pair pair) {
    return Stream.concat(
        pair.issues().all().stream().map(reminder -> reminder.marker().identity()),
        Stream.ofNullable(pair.context()).map(TaskContext::identity));
  }
}
