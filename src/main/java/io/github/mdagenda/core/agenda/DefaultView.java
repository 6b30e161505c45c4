package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Batches;
import io.github.mdagenda.core.text.SortedLists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The default view: one row for each date, under PAST, TODAY and FUTURE. */
public final class DefaultView {
  /** How far ahead the occurrences of a repeat are listed. */
  static final int REPEAT_HORIZON_DAYS = 31;

  private DefaultView() {}

  /** The rows of {@code tasks}, done ones too, in order. */
  public static List<Entry> entries(List<Task> tasks, LocalDate today) {
    return Entry.sorted(unsorted(tasks, today));
  }

  static List<Entry> unsorted(List<Task> tasks, LocalDate today) {
    return Batches.flatMap(
        tasks.size(),
        (from, to) -> {
          List<Entry> entries = new ArrayList<>();
          for (Task task : tasks.subList(from, to)) {
            add(task, today, entries);
          }
          return entries;
        });
  }

  private static void add(Task task, LocalDate today, List<Entry> entries) {
    if (task.timestamps().isEmpty()) {
      entries.add(Entry.undated(task));
    }
    boolean repeats = task.repeats();
    for (Timestamp timestamp : task.timestamps()) {
      for (LocalDate day :
          repeats ? days(new Series(task, timestamp), today) : List.of(timestamp.date())) {
        entries.add(Entry.on(day, task, timestamp));
      }
    }
  }

  /** Groups ordered entries. Undated ones end FUTURE, and an empty group is left out. */
  public static List<Agenda.Section> sections(List<Entry> entries, LocalDate today) {
    int past = SortedLists.countLeading(entries, entry -> entry.listedOn().isBefore(today));
    int present = SortedLists.countLeading(entries, entry -> !entry.listedOn().isAfter(today));
    List<Agenda.Section> sections = new ArrayList<>();
    sections.add(new Agenda.Section("PAST", entries.subList(0, past)));
    sections.add(new Agenda.Section("TODAY", entries.subList(past, present)));
    sections.add(new Agenda.Section("FUTURE", entries.subList(present, entries.size())));
    sections.removeIf(section -> section.entries().isEmpty());
    return sections;
  }

  /**
   * The days to list: the pending day, the next day however far off, and any other within the
   * horizon.
   */
  private static List<LocalDate> days(Series series, LocalDate today) {
    if (series.timestamp().repeat() == null) {
      return series.first().map(List::of).orElse(List.of());
    }
    if (series.task().isDone()) {
      return List.of(series.timestamp().date());
    }
    List<LocalDate> days = new ArrayList<>();
    series.pending(today).filter(day -> !day.isAfter(today)).ifPresent(days::add);
    Optional<LocalDate> next = series.after(today);
    LocalDate horizon = today.plusDays(REPEAT_HORIZON_DAYS);
    while (next.isPresent()) {
      days.add(next.get());
      next = series.after(next.get()).filter(day -> !day.isAfter(horizon));
    }
    return days;
  }
}
