package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The issues of one task. A repeating task has one for each round; two in a round are what
 * overlapping runs leave.
 *
 * @param rounds the one that counts in each round
 * @param surplus the others, each with the issue that counts in its place
 */
record TaskIssues(List<ReminderIssue> rounds, Map<ReminderIssue, ReminderIssue> surplus) {

  /** Groups {@code issues} by task, the oldest first. */
  static List<TaskIssues> of(Collection<Issue> issues) {
    Map<String, List<ReminderIssue>> byKey = new LinkedHashMap<>();
    issues.stream()
        .sorted(Comparator.comparingInt(Issue::number))
        .flatMap(issue -> ReminderIssue.of(issue).stream())
        .filter(reminder -> reminder.marker().phase() != ReminderMarker.Phase.DUPLICATE)
        .forEach(
            reminder ->
                byKey
                    .computeIfAbsent(reminder.marker().key(), key -> new ArrayList<>())
                    .add(reminder));
    return byKey.values().stream().map(TaskIssues::sort).toList();
  }

  List<ReminderIssue> all() {
    return Stream.concat(rounds.stream(), surplus.keySet().stream()).toList();
  }

  /** The issue that announced a date last. */
  ReminderIssue current() {
    return Collections.max(
        rounds,
        Comparator.comparing((ReminderIssue reminder) -> reminder.marker().announced())
            .thenComparingInt(reminder -> reminder.marker().round()));
  }

  Optional<ReminderIssue> anyOpen() {
    return rounds.stream()
        .filter(reminder -> reminder.issue().isOpen())
        .reduce((earlier, later) -> later);
  }

  int nextRound() {
    return rounds.get(rounds.size() - 1).marker().round() + 1;
  }

  /** The oldest of a round counts, unless a person closed it as the duplicate. */
  private static TaskIssues sort(List<ReminderIssue> oldestFirst) {
    List<ReminderIssue> preferred = new ArrayList<>(oldestFirst);
    preferred.sort(
        Comparator.comparing(reminder -> reminder.issue().state() == Issue.State.DUPLICATE));
    Map<Integer, ReminderIssue> rounds = new TreeMap<>();
    Map<ReminderIssue, ReminderIssue> surplus = new LinkedHashMap<>();
    for (ReminderIssue reminder : preferred) {
      ReminderIssue kept = rounds.putIfAbsent(reminder.marker().round(), reminder);
      if (kept != null) {
        surplus.put(reminder, kept);
      }
    }
    return new TaskIssues(List.copyOf(rounds.values()), surplus);
  }
}
