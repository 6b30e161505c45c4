package io.github.mdagenda.bot.post;

import io.github.mdagenda.bot.identity.LastSeenTask;
import io.github.mdagenda.bot.identity.TaskIndex;
import io.github.mdagenda.bot.identity.TaskMatcher;
import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** What a pull request does to the agenda. */
public final class AgendaDiff {
  private final Side before;
  private final Side after;
  private final List<String> added = new ArrayList<>();
  private final List<String> finished = new ArrayList<>();
  private final List<String> reopened = new ArrayList<>();
  private final List<String> rescheduled = new ArrayList<>();
  private final List<String> removed = new ArrayList<>();

  /** The files at one end of the change. A task that is listed at neither end is not mentioned. */
  public record Side(
      List<Task> tasks,
      Predicate<Task> isListed,
      List<Checklist> checklists,
      List<Diagnostic> problems,
      RichText text) {}

  private AgendaDiff(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /** The comment, unless the change does nothing to the agenda. */
  public static Optional<BoundedMarkdown> of(Side before, Side after) {
    AgendaDiff diff = new AgendaDiff(before, after);
    diff.compareTasks();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.put("Added", diff.added);
    groups.put("Finished", diff.finished);
    groups.put("Reopened", diff.reopened);
    groups.put("Rescheduled", diff.rescheduled);
    groups.put("Removed", diff.removed);
    groups.put("New errors and warnings", diff.newProblems());
    groups.put("Progress", diff.progress());
    if (groups.values().stream().allMatch(List::isEmpty)) {
      return Optional.empty();
    }
    BoundedMarkdown page =
        new BoundedMarkdown().text("### What this pull request does to the agenda");
    groups.forEach((name, rows) -> page.rows("**" + name + "**\n", rows));
    return Optional.of(page);
  }

  private void compareTasks() {
    TaskIndex old = new TaskIndex(before.tasks);
    TaskIndex current = new TaskIndex(after.tasks);
    List<LastSeenTask> sought =
        old.identities().stream()
            .map(identity -> new LastSeenTask(identity, true, true, false, other -> false))
            .toList();
    TaskMatcher matcher = TaskMatcher.of(sought, current);
    for (LastSeenTask one : sought) {
      Task was = old.task(one.identity());
      Optional<Task> is = matcher.find(one).map(current::task);
      if (is.isPresent()) {
        compare(was, is.get());
      } else if (!was.isDone() && before.isListed.test(was)) {
        removed.add(row(was, before, dates(was)));
      }
    }
    matcher.unpairedTasks().stream()
        .map(current::task)
        .filter(task -> !task.isDone() && after.isListed.test(task))
        .forEach(task -> added.add(row(task, after, dates(task))));
  }

  private void compare(Task was, Task is) {
    if (!before.isListed.test(was) && !after.isListed.test(is)) {
      return;
    }
    LocalDate through = is.finishedThrough();
    if (was.isDone() != is.isDone()) {
      (is.isDone() ? finished : reopened).add(row(is, after, dates(is)));
    } else if (!is.isDone() && !dates(was).equals(dates(is))) {
      rescheduled.add(row(is, after, dates(was) + " → " + dates(is)));
    } else if (through != null && !through.equals(was.finishedThrough())) {
      finished.add(row(is, after, "through " + Phrases.when(through, null)));
    }
  }

  /** Problems are compared without their lines, which any edit above them shifts. */
  private List<String> newProblems() {
    Map<List<String>, Integer> known = new HashMap<>();
    before.problems.forEach(
        old -> known.merge(List.of(old.file(), old.message()), 1, Integer::sum));
    List<String> rows = new ArrayList<>();
    for (Diagnostic problem : after.problems) {
      boolean isNew = known.merge(List.of(problem.file(), problem.message()), -1, Integer::sum) < 0;
      if (isNew && problem.severity() != Severity.NOTICE) {
        rows.add(Phrases.problem(problem, after.text.links()));
      }
    }
    return rows;
  }

  private List<String> progress() {
    Map<List<String>, Deque<Checklist>> old = new HashMap<>();
    for (Checklist list : before.checklists) {
      old.computeIfAbsent(List.of(list.file(), list.title()), key -> new ArrayDeque<>()).add(list);
    }
    List<String> rows = new ArrayList<>();
    for (Checklist list : after.checklists) {
      Checklist was =
          old.getOrDefault(List.of(list.file(), list.title()), new ArrayDeque<>()).poll();
      if (was == null || !count(was).equals(count(list))) {

        rows.add(
            "- %s · %s%s %s"
                .formatted(
                    Phrases.checklist(list, after.text.links()),
                    was == null ? "" : count(was) + " → ",
                    count(list),
                    list.bar()));
      }
    }
    return rows;
  }

  private static String count(Checklist list) {
    return list.done() + "/" + list.total();
  }

  private static String row(Task task, Side side, String detail) {
    return "- " + side.text.linkedTitle(task) + " · " + detail;
  }

  private static String dates(Task task) {
    StringJoiner dates = new StringJoiner("; ").setEmptyValue("no date");
    for (Timestamp timestamp : task.timestamps()) {
      dates.add(
          (timestamp.kind() == Timestamp.Kind.DEADLINE ? "due " : "") + Phrases.when(timestamp));
    }
    return dates.toString();
  }
}
