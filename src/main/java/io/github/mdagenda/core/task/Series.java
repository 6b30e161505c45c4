package io.github.mdagenda.core.task;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The unfinished days of one of a task's timestamps: a single day, or those of its repeat.
 *
 * <p>An mdexpr repeat ends with the task's deadline and skips what {@code done=} covers. The other
 * notations move the timestamp itself when an occurrence is finished.
 */
public record Series(Task task, Timestamp timestamp) {
  /** The first unfinished day. */
  public Optional<LocalDate> first() {
    return after(timestamp.date().minusDays(1));
  }

  /**
   * The day that waits to be finished {@code today}. A date that moves only when its task is
   * finished waits however old it is. An mdexpr series and an event pass by themselves, so for them
   * it is the latest day that has arrived, or else the first.
   */
  public Optional<LocalDate> pending(LocalDate today) {
    boolean passes = task.notation().keepsFirstDate() || timestamp.kind() == Timestamp.Kind.EVENT;
    return passes ? upTo(today).or(this::first) : first();
  }

  /** The first unfinished day after {@code day}. */
  public Optional<LocalDate> after(LocalDate day) {
    LocalDate finished = finishedThrough();
    LocalDate from = finished != null && finished.isAfter(day) ? finished : day;
    Repeat repeat = timestamp.repeat();
    if (repeat == null) {
      return timestamp.date().isAfter(from) ? Optional.of(timestamp.date()) : Optional.empty();
    }
    return hourly(from, 1)
        .or(() -> repeat.after(timestamp.date(), from))
        .filter(next -> !next.isAfter(end()));
  }

  /** The last unfinished day up to {@code day}. */
  public Optional<LocalDate> upTo(LocalDate day) {
    Repeat repeat = timestamp.repeat();
    Optional<LocalDate> last =
        repeat == null
            ? Optional.of(timestamp.date()).filter(date -> !date.isAfter(day))
            : hourly(day, 0)
                .or(() -> repeat.upTo(timestamp.date(), day.isAfter(end()) ? end() : day));
    LocalDate finished = finishedThrough();
    return finished == null ? last : last.filter(date -> date.isAfter(finished));
  }

  /** The day after which a repeat stops; {@link LocalDate#MAX} when it never does. */
  public LocalDate end() {
    Optional<Timestamp> deadline = task.deadline();
    if (!task.notation().keepsFirstDate() || deadline.isEmpty()) {
      return LocalDate.MAX;
    }
    return deadline.get().date().isBefore(timestamp.date())
        ? timestamp.date()
        : deadline.get().date();
  }

  /**
   * For a repeat in hours that has begun: the day of its last occurrence up to {@code day}, or of
   * the one {@code more} steps later. Every 36 hours from Monday 18:00 reaches Wednesday, but from
   * 06:00 it reaches Tuesday, so this needs the time of day, which a {@link Repeat} lacks.
   */
  private Optional<LocalDate> hourly(LocalDate day, int more) {
    if (!(timestamp.repeat() instanceof Interval step)
        || step.unit() != Interval.Unit.HOUR
        || day.isBefore(timestamp.date())) {
      return Optional.empty();
    }
    int hour = timestamp.time() == null ? 0 : timestamp.time().getHour();
    long hours = (day.toEpochDay() - timestamp.date().toEpochDay()) * 24 + 23 - hour;
    long steps = hours / step.count() + more;
    return Optional.of(timestamp.date().plusDays((hour + steps * step.count()) / 24));
  }

  private @Nullable LocalDate finishedThrough() {
    return task.repeats() ? task.finishedThrough() : null;
  }
}
