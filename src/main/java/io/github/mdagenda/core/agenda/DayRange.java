package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The days that a listing is limited to. Within them every occurrence of a repeat is listed, not
 * only those near today.
 *
 * @param from the first day, or null for no bound
 * @param until the last day, or null for no bound
 */
public record DayRange(@Nullable LocalDate from, @Nullable LocalDate until) {
  /** The most rows that one repeat gives. */
  public static final int MAX_OCCURRENCES = 1000;

  boolean isBounded() {
    return from != null || until != null;
  }

  /** Whether a row on {@code day} is inside. An undated row is in no bounded range. */
  public boolean contains(@Nullable LocalDate day) {
    return day == null
        ? !isBounded()
        : (from == null || !day.isBefore(from)) && (until == null || !day.isAfter(until));
  }

  /**
   * The default view's rows, with the occurrences in this range added.
   *
   * @param passes which rows to keep
   * @param cutShort is told of each task that has more occurrences than are listed
   */
  public List<Entry> entries(
      List<Task> tasks, LocalDate today, Predicate<Entry> passes, Consumer<Task> cutShort) {
    List<Entry> entries = DefaultView.unsorted(tasks, today);
    if (isBounded()) {
      addOccurrences(entries, tasks, today, cutShort);
    }
    entries.removeIf(passes.negate());
    return Entry.sorted(entries);
  }

  private void addOccurrences(
      List<Entry> entries, List<Task> tasks, LocalDate today, Consumer<Task> cutShort) {
    entries.removeIf(entry -> entry.task().repeats() && !entry.task().isDone());
    for (Task task : tasks) {
      if (task.repeats() && !task.isDone()) {
        for (Timestamp timestamp : task.timestamps()) {
          days(new Series(task, timestamp), today, cutShort)
              .forEach(day -> entries.add(Entry.on(day, task, timestamp)));
        }
      }
    }
  }

  private List<LocalDate> days(Series series, LocalDate today, Consumer<Task> cutShort) {
    LocalDate last =
        until != null
            ? until
            : (from != null && from.isAfter(today) ? from : today)
                .plusDays(DefaultView.REPEAT_HORIZON_DAYS);
    // With no first day, the pending occurrence stands for all that have arrived.
    LocalDate arrived = from != null ? from.minusDays(1) : last.isBefore(today) ? last : today;
    Optional<LocalDate> next = from != null ? series.after(arrived) : series.pending(arrived);
    List<LocalDate> days = new ArrayList<>();
    while (next.isPresent()) {
      if (days.size() == MAX_OCCURRENCES) {
        cutShort.accept(series.task());
        break;
      }
      days.add(next.get());
      next =
          series
              .after(next.get().isAfter(arrived) ? next.get() : arrived)
              .filter(day -> !day.isAfter(last));
    }
    return days;
  }
}
