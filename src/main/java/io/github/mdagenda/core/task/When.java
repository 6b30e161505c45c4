package io.github.mdagenda.core.task;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A day, and perhaps a time of that day. */
public record When(LocalDate date, @Nullable LocalTime time) {
  /** Whether this starts after {@code deadline} ends. Without a time, each covers its whole day. */
  public boolean startsAfter(When deadline) {
    return date.atTime(requireNonNullElse(time, LocalTime.MIN))
        .isAfter(deadline.date.atTime(requireNonNullElse(deadline.time, LocalTime.MAX)));
  }
}
