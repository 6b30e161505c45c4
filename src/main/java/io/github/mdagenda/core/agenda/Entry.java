package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Batches;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One row of an {@link Agenda}: one date of a {@link Task}, or a task that has no date.
 *
 * @param date the day that it is listed under; none when undated
 * @param due its own day, which differs where a calendar view carries it onto today
 * @param deadline the deadline that this occurrence works towards
 * @param note what a calendar view says of it, such as {@code Sched.3x}; else empty
 * @param origin where it lives, when it was merged in from another repository's agenda
 */
public record Entry(
    Task task,
    Kind kind,
    @Nullable LocalDate date,
    @Nullable LocalDate due,
    @Nullable LocalTime time,
    @Nullable Deadline deadline,
    String note,
    @Nullable Origin origin) {
  /** By day, undated last; within a day by file and line. */
  public static final Comparator<Entry> BY_DATE =
      (one, other) -> {
        int order = one.listedOn().compareTo(other.listedOn());
        order = order != 0 ? order : one.task.file().compareTo(other.task.file());
        order = order != 0 ? order : Integer.compare(one.task.line(), other.task.line());
        return order != 0 ? order : one.startsAt().compareTo(other.startsAt());
      };

  /** Why the task is listed. */
  public enum Kind {
    REMINDER,
    DEADLINE,
    EVENT,
    UNDATED;

    public static Kind of(Timestamp.Kind kind) {
      return switch (kind) {
        case REMINDER -> REMINDER;
        case DEADLINE -> DEADLINE;
        case EVENT -> EVENT;
      };
    }

    /** The name in JSON. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Another repository, and the link to an entry's line in it.
   *
   * @param repository as {@code owner/name}
   */
  public record Origin(String repository, @Nullable String url) {}

  /**
   * {@code entries} in the order {@link #BY_DATE}. Those of one day mostly come in order already,
   * so sorting each day alone takes one comparison an entry.
   */
  public static List<Entry> sorted(List<Entry> entries) {
    Map<LocalDate, List<Entry>> byDay = new HashMap<>();
    for (Entry entry : entries) {
      byDay.computeIfAbsent(entry.listedOn(), day -> new ArrayList<>()).add(entry);
    }
    List<Entry> sorted = new ArrayList<>(entries.size());
    Batches.forEach(byDay.values(), entries.size(), day -> day.sort(BY_DATE));
    new TreeMap<>(byDay).values().forEach(sorted::addAll);
    return sorted;
  }

  public static Entry undated(Task task) {
    return new Entry(task, Kind.UNDATED, null, null, null, null, "", null);
  }

  /** The occurrence of {@code timestamp} on {@code day}, listed under that day. */
  public static Entry on(LocalDate day, Task task, Timestamp timestamp) {
    return new Entry(
        task,
        Kind.of(timestamp.kind()),
        day,
        day,
        timestamp.time(),
        Deadline.from(day, task),
        "",
        null);
  }

  /** This entry listed under {@code day}, with {@code why} as its note. */
  public Entry listedUnder(LocalDate day, String why) {
    return new Entry(task, kind, day, due, time, deadline, why, origin);
  }

  /** Whether the task is open and this occurrence's deadline is over. */
  public boolean isOverdue(LocalDateTime now) {
    return !task.isDone() && deadline != null && deadline.isOver(now);
  }

  LocalDate listedOn() {
    return date == null ? LocalDate.MAX : date;
  }

  private LocalTime startsAt() {
    return time == null ? LocalTime.MIN : time;
  }
}
