package io.github.mdagenda.standin;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets days pass for a real server, whose clock cannot be set: each stretch of real time stands for
 * one that starts at a moment of the story.
 */
public final class StoryClock {
  /** The real start of each stretch, and what the story calls that moment. */
  private final NavigableMap<Instant, Instant> starts = new ConcurrentSkipListMap<>();

  StoryClock(Instant start) {
    starts.put(realNow(), start);
  }

  /** Waits until a server that counts whole seconds can tell what follows from what went before. */
  public static void nextSecond() {
    Instant next = realNow().plusSeconds(1);
    while (Instant.now().isBefore(next)) {
      LockSupport.parkNanos(Duration.between(Instant.now(), next).toNanos());
    }
  }

  /** Moves on to {@code moment}, if that lies ahead. */
  public void advanceTo(Instant moment) {
    if (moment.isAfter(now().plusSeconds(1))) {
      nextSecond();
      starts.put(realNow(), moment);
    }
  }

  public Instant now() {
    return told(realNow());
  }

  /** What the story calls a real time. */
  Instant told(Instant real) {
    Map.Entry<Instant, Instant> start =
        Objects.requireNonNullElse(starts.floorEntry(real), starts.firstEntry());
    return start.getValue().plus(Duration.between(start.getKey(), real));
  }

  /** The first real time that the story calls {@code told} or later. */
  Instant real(Instant told) {
    return starts.entrySet().stream()
        .map(
            start -> {
              Instant real = start.getKey().plus(Duration.between(start.getValue(), told));
              return real.isBefore(start.getKey()) && !start.equals(starts.firstEntry())
                  ? start.getKey()
                  : real;
            })
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Instant realNow() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS);
  }
}
