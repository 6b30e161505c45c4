package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the tasks that are due and have no issue their first. */
final class FirstIssues {
  private final PlanInputs inputs;
  private final IssuePairing pairing;
  private final IssueChanges changes;
  private final List<ReminderChange> planned = new ArrayList<>();
  private final List<TaskIdentity> newcomers = new ArrayList<>();
  private final Set<Issue> predecessors = new LinkedHashSet<>();

  FirstIssues(PlanInputs inputs, IssuePairing pairing, Collection<Issue> issues) {
    this.inputs = inputs;
    this.pairing = pairing;
    this.changes = new IssueChanges(inputs);
    openForNewTasks(issues);
  }

  List<ReminderChange> changes() {
    return planned;
  }

  /** The tasks that get one. */
  List<TaskIdentity> newcomers() {
    return newcomers;
  }

  /** The closed issues that answer for the next line of their repeat. */
  Set<Issue> predecessors() {
    return predecessors;
  }

  private void openForNewTasks(Collection<Issue> issues) {
    Set<String> keys = new HashSet<>();
    pairing.pairs().forEach(pair -> keys.add(pair.issues().current().marker().key()));
    Map<String, Issue> unmarked = new HashMap<>();
    issues.stream()
        .filter(issue -> Marker.kindIn(issue.body()).isEmpty())
        .forEach(issue -> unmarked.putIfAbsent(issue.title(), issue));
    // A lapsed task gets no new issue, but takes back one that lost its marker if no other task
    // does.
    List<TaskIdentity> lapsedLast = new ArrayList<>(pairing.unpairedTasks());
    lapsedLast.sort(Comparator.comparing(identity -> inputs.hasLapsed(pairing.task(identity))));
    Map<List<Object>, ReminderIssue> finished = finishedByPeople();
    for (TaskIdentity identity : lapsedLast) {
      Task task = pairing.task(identity);
      ReminderIssue before = task.repeats() ? predecessor(identity, finished) : null;
      if (before != null && !task.isDone()) {
        predecessors.add(before.issue());
      }
      Optional<Trigger> due =
          inputs
              .triggers()
              .latest(task, inputs.now())
              .filter(
                  trigger ->
                      before == null || trigger.at().isAfter(before.coversUntil(task, inputs)));
      boolean isCurrent =
          !inputs.hasLapsed(task)
              || IssueContent.titles(task, inputs).anyMatch(unmarked::containsKey);
      if (due.isPresent() && isCurrent && !task.isDone() && inputs.isWanted().test(task)) {
        String key = newKey(identity, keys);
        newcomers.add(identity);
        Issue lost =
            IssueContent.titles(task, inputs)
                .filter(unmarked::containsKey)
                .findFirst()
                .map(unmarked::remove)
                .orElse(null);
        planned.add(
            lost == null
                ? new ReminderChange.Open(
                    task, () -> changes.open(pairing.context(identity), due.get(), key, 0))
                : changes.adopt(lost, pairing.context(identity), due.get(), key));
      }
    }
  }

  /**
   * The latest issue that a person closed for each finished task. Some notations finish a repeat by
   * writing a new line for its next date, and that closing answers for the new line too.
   */
  private Map<List<Object>, ReminderIssue> finishedByPeople() {
    Map<List<Object>, ReminderIssue> latest = new HashMap<>();
    for (IssuePairing.Pair pair : pairing.pairs()) {
      ReminderIssue reminder = pair.issues().current();
      TaskContext context = pair.context();
      boolean isByPerson =
          !reminder.issue().isOpen() && !reminder.isClosedByBot() && !reminder.issue().isSwept();
      if (context != null && context.task().isDone() && isByPerson) {
        latest.put(place(context.task()), reminder);
      }
    }
    return latest;
  }

  /**
   * The closing that answers for a repeat's new line. That line may have been reworded since, which
   * is sure only if no other open task beside it looks like it.
   */
  private @Nullable ReminderIssue predecessor(
      TaskIdentity identity, Map<List<Object>, ReminderIssue> finished) {
    ReminderIssue same = finished.get(place(pairing.task(identity)));
    if (same != null || finished.isEmpty()) {
      return same;
    }
    List<Task> alike = pairing.lookAlikesBeside(identity);
    return alike.stream().allMatch(Task::isDone)
        ? alike.stream()
            .map(task -> finished.get(place(task)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  private static List<Object> place(Task task) {
    return List.of(task.file(), task.path(), task.title());
  }

  /** Runs that overlap choose the same key, which is how their duplicates are known later. */
  private String newKey(TaskIdentity identity, Set<String> taken) {
    String key =
        Hashes.of(16, identity.fingerprint(), identity.title(), identity.twin() + inputs.keySalt());
    while (!taken.add(key)) {
      key = Hashes.of(16, key);
    }
    return key;
  }
}
