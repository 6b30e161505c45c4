package io.github.mdagenda.bot.rest;

import io.github.mdagenda.bot.forge.ForgeException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;

/**
 * The time-outs, pauses and back-off of a run's requests.
 *
 * @param answer the time-out for one whole response; GitHub itself gives up after ten seconds
 * @param betweenWrites the pause that GitHub asks for, which also starts the back-off
 * @param rateLimits the longest wait for all the rate limits of a run together
 */
public record RetryPolicy(
    Duration answer, Duration betweenWrites, Duration rateLimits, Sleeper sleeper) {
  /** Waits. */
  public interface Sleeper {
    void sleep(Duration time) throws InterruptedException;
  }

  public static RetryPolicy standard(Duration betweenWrites) {
    return new RetryPolicy(
        Duration.ofSeconds(30),
        betweenWrites,
        Duration.ofMinutes(2),
        time -> Thread.sleep(time.toMillis()));
  }

  /** One request, or the few that belong together. */
  public interface Request<T> {
    T send() throws IOException;
  }

  /**
   * Creates something once. If the answer is lost, it looks for the thing before it tries again.
   */
  public <T> T once(Request<T> create, Request<Optional<T>> look) throws IOException {
    for (int failures = 1; ; failures++) {
      try {
        return create.send();
      } catch (ForgeException failure) {
        failure.rethrowUnless(ForgeException.Kind.UNCERTAIN);
        backOff(failures);
        Optional<T> found = look.send();
        if (found.isPresent() || failures == Transport.TRIES - 1) {
          return found.orElseThrow(() -> failure);
        }
      }
    }
  }

  void pause(Duration time) throws InterruptedIOException {
    try {
      if (time.compareTo(Duration.ZERO) > 0) {
        sleeper.sleep(time);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The run was interrupted");
    }
  }

  /** Waits before trying again, twice as long after each failure. */
  void backOff(int failures) throws InterruptedIOException {
    pause(betweenWrites.multipliedBy(1L << (failures - 1)));
  }
}
