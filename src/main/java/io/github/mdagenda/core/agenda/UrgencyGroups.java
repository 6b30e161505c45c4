package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The open tasks by urgency. Each group has one entry for a task, in the order of their dates.
 *
 * @param waiting tasks whose date has passed, with no deadline missed
 * @param coming the next date of each task that is neither overdue nor due today
 */
public record UrgencyGroups(
    List<Entry> overdue,
    List<Entry> today,
    List<Entry> waiting,
    List<Entry> coming,
    List<Entry> undated) {

  /** Sorts {@code entries} at the wall-clock moment {@code now}. */
  public static UrgencyGroups of(List<Entry> entries, LocalDateTime now) {
    Map<List<Object>, List<Entry>> byTask = new LinkedHashMap<>();
    entries.stream()
        .filter(entry -> !entry.task().isDone())
        .sorted(Entry.BY_DATE)
        .forEach(entry -> byTask.computeIfAbsent(task(entry), key -> new ArrayList<>()).add(entry));
    UrgencyGroups groups =
        new UrgencyGroups(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    byTask.values().forEach(dates -> groups.add(dates, now));
    groups.groups().forEach(group -> group.sort(Entry.BY_DATE));
    return groups;
  }

  public boolean isEmpty() {
    return groups().allMatch(List::isEmpty);
  }

  /** The coming entries up to {@code day}. */
  public List<Entry> comingUpTo(LocalDate day) {
    return coming.stream().filter(entry -> compare(entry, day) <= 0).toList();
  }

  /**
   * These groups with no task in two of them. One that is both waiting and coming is waiting,
   * unless what comes is a deadline on {@code horizon} or before.
   */
  public UrgencyGroups eachOnce(LocalDate horizon) {
    Set<List<Object>> pressing =
        tasks(
            comingUpTo(horizon).stream()
                .filter(entry -> entry.kind() == Entry.Kind.DEADLINE)
                .toList());
    List<Entry> stillWaiting = without(waiting, pressing);
    return new UrgencyGroups(
        overdue, today, stillWaiting, without(coming, tasks(stillWaiting)), undated);
  }

  /** A short summary, such as "2 overdue, 1 due today". */
  public String headline() {
    List<String> parts = new ArrayList<>();
    if (!overdue.isEmpty()) {
      parts.add(overdue.size() + " overdue");
    }
    if (!today.isEmpty()) {
      parts.add(today.size() + " due today");
    }
    return parts.isEmpty() ? "Nothing overdue or due today" : String.join(", ", parts);
  }

  private static Set<List<Object>> tasks(List<Entry> entries) {
    return entries.stream().map(UrgencyGroups::task).collect(Collectors.toSet());
  }

  private static List<Entry> without(List<Entry> entries, Set<List<Object>> tasks) {
    return entries.stream().filter(entry -> !tasks.contains(task(entry))).toList();
  }

  private Stream<List<Entry>> groups() {
    return Stream.of(overdue, today, waiting, coming, undated);
  }

  private void add(List<Entry> dates, LocalDateTime now) {
    LocalDate day = now.toLocalDate();
    Optional<Entry> missed =
        best(dates, entry -> entry.isOverdue(now) && entry.kind() != Entry.Kind.EVENT);
    Optional<Entry> due = best(dates, entry -> compare(entry, day) == 0);
    if (dates.get(0).date() == null) {
      undated.add(dates.get(0));
    } else if (missed.isPresent()) {
      overdue.add(missed.get());
    } else if (due.isPresent()) {
      today.add(due.get());
    } else {
      dates.stream()
          .filter(entry -> compare(entry, day) < 0 && entry.kind() != Entry.Kind.EVENT)
          .reduce((earlier, later) -> later)
          .ifPresent(waiting::add);
      dates.stream().filter(entry -> compare(entry, day) > 0).findFirst().ifPresent(coming::add);
    }
  }

  /** Picks among the entries that pass {@code test}: a deadline, or else the first entry. */
  private static Optional<Entry> best(List<Entry> dates, Predicate<Entry> test) {
    return dates.stream()
        .filter(test)
        .min(Comparator.comparing(entry -> entry.kind() != Entry.Kind.DEADLINE));
  }

  private static int compare(Entry entry, LocalDate day) {
    return entry.listedOn().compareTo(day);
  }

  /** Identifies a task by its place, because merged entries each have their own {@link Task}. */
  private static List<Object> task(Entry entry) {
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    return List.of(
        origin == null ? "" : origin.repository(), task.file(), task.line(), task.title());
  }
}
