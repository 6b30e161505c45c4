package io.github.mdagenda.view.query;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts one task's dates on the days of a calendar, by the rules of Emacs' default agenda. */
final class DatePlacement {
  /** Emacs' {@code org-deadline-warning-days}. */
  private static final int WARNING_DAYS = 14;

  /** Emacs' {@code org-scheduled-past-days} and {@code org-deadline-past-days}. */
  private static final int PAST_DAYS = 10_000;

  /** What Emacs adds to the urgency of an entry for being scheduled. */
  private static final int SCHEDULED_URGENCY = 99;

  private final Task task;
  private final long urgency;
  private final CalendarDays days;

  DatePlacement(Subject subject, CalendarDays days) {
    this.task = subject.task();
    this.urgency = RankedEntry.urgencyOf(subject);
    this.days = days;
  }

  /** Places {@code timestamps}, which are all of one kind. */
  void place(List<Timestamp> timestamps) {
    // A Markdown task may have many reminders, of which only the latest is still pressing.
    LocalDate latest = LocalDate.MIN;
    for (Timestamp timestamp : timestamps) {
      LocalDate due = due(timestamp);
      latest = due != null && !due.isAfter(days.today) && due.isAfter(latest) ? due : latest;
    }
    for (Timestamp timestamp : timestamps) {
      LocalDate due = due(timestamp);
      LocalDate end = timestamp.endDate();
      if (due != null && timestamp.kind() == Timestamp.Kind.REMINDER) {
        reminder(timestamp, due, due.equals(latest));
      } else if (due != null && timestamp.kind() == Timestamp.Kind.DEADLINE) {
        deadline(timestamp, due);
      } else if (due != null && end == null) {
        event(timestamp, due);
      }
      if (end != null) {
        range(timestamp, end);
      }
    }
  }

  /** The day to be finished next. Only an mdexpr repeat leaves its first date standing. */
  private @Nullable LocalDate due(Timestamp timestamp) {
    if (!task.notation().keepsFirstDate() || task.isDone()) {
      return timestamp.date();
    }
    Series series = new Series(task, timestamp);
    return series.upTo(days.today).or(series::first).orElse(null);
  }

  private void reminder(Timestamp timestamp, LocalDate due, boolean pressing) {
    int delay = requireNonNullElse(timestamp.warningDays(), 0);
    if (delay == 0) {
      add(due, due, timestamp, "Scheduled", SCHEDULED_URGENCY);
    }
    if (task.isDone()) {
      return;
    }
    long late = ChronoUnit.DAYS.between(due, days.today);
    if (pressing && late > 0 && late >= delay && late <= PAST_DAYS) {
      add(days.today, due, timestamp, "Sched." + late + "x", SCHEDULED_URGENCY + late);
    }
    for (LocalDate day : repeatsAfter(later(due, days.today), timestamp)) {
      long since = ChronoUnit.DAYS.between(due, day);
      if (since >= delay && since <= PAST_DAYS) {
        add(day, day, timestamp, "Scheduled", SCHEDULED_URGENCY + since);
      }
    }
  }

  private void deadline(Timestamp timestamp, LocalDate due) {
    add(due, due, timestamp, "Deadline", 0);
    if (task.isDone()) {
      return;
    }
    long late = ChronoUnit.DAYS.between(due, days.today);
    if (late > 0 && late <= PAST_DAYS) {
      add(days.today, due, timestamp, late + " d. ago", late);
    } else if (late < 0 && -late <= requireNonNullElse(timestamp.warningDays(), WARNING_DAYS)) {
      add(days.today, due, timestamp, "In " + -late + " d.", late);
    }
    for (LocalDate day : repeatsAfter(later(due, days.today), timestamp)) {
      add(day, day, timestamp, "Deadline", 0);
    }
  }

  private void event(Timestamp timestamp, LocalDate due) {
    add(due, due, timestamp, "", 0);
    for (LocalDate day : repeatsAfter(due, timestamp)) {
      add(day, day, timestamp, "", 0);
    }
  }

  private void range(Timestamp timestamp, LocalDate end) {
    LocalDate start = timestamp.date();
    long length = ChronoUnit.DAYS.between(start, end) + 1;
    for (LocalDate day = later(start, days.first);
        !day.isAfter(end) && !day.isAfter(days.last);
        day = day.plusDays(1)) {
      LocalTime time =
          day.equals(start) ? timestamp.time() : day.equals(end) ? timestamp.endTime() : null;
      Timestamp part = Timestamp.of(Timestamp.Kind.EVENT, day, time, null, timestamp.range());
      long number = ChronoUnit.DAYS.between(start, day) + 1;
      add(day, day, part, length == 1 ? "" : "(" + number + "/" + length + ")", 0);
    }
  }

  /** The calendar's days after {@code from} on which {@code timestamp} comes round. */
  private List<LocalDate> repeatsAfter(LocalDate from, Timestamp timestamp) {
    if (timestamp.repeat() == null) {
      return List.of();
    }
    List<LocalDate> repeats = new ArrayList<>();
    Series series = new Series(task, timestamp);
    Optional<LocalDate> next = series.after(later(from, days.first.minusDays(1)));
    while (next.isPresent() && !next.get().isAfter(days.last)) {
      repeats.add(next.get());
      next = series.after(next.get());
    }
    return repeats;
  }

  private void add(LocalDate day, LocalDate due, Timestamp timestamp, String note, long lateness) {
    if (!day.isBefore(days.first) && !day.isAfter(days.last)) {
      days.add(Entry.on(due, task, timestamp).listedUnder(day, note), urgency + lateness);
    }
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
