package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the parts of a run. A part that lacks its permission or meets a lock is skipped and the rest
 * go on; any other failure stops them all, since the next run works out what is left from scratch.
 */
public final class StepRunner {
  /** One part's work. */
  public interface Work {
    void run() throws IOException;
  }

  private final Log log;
  private final Server server;
  private final List<String> left = new ArrayList<>();
  private @Nullable IOException failure;

  public StepRunner(Log log, Server server) {
    this.server = server;
    this.log = log;
  }

  /**
   * Does {@code work}, and returns whether it was done.
   *
   * @param permission the workflow's line that allows it
   */
  public boolean run(String part, String permission, Work work) {
    return run(part, work, failure -> log.warning(skipped(server, part, permission, failure)));
  }

  public boolean run(String part, Work work, Consumer<ForgeException> whenDenied) {
    try {
      if (failure == null) {
        work.run();
        return true;
      }
    } catch (IOException e) {
      if (e instanceof ForgeException failure && failure.is(ForgeException.Kind.DENIED)) {
        whenDenied.accept(failure);
        return false;
      }
      if (e instanceof ForgeException failure && failure.is(ForgeException.Kind.LOCKED)) {
        log.warning("Skipped " + part + ". " + failure.getMessage());
        return false;
      }
      failure = e;
    }
    left.add(part);
    return false;
  }

  public boolean hasFailed() {
    return failure != null;
  }

  /** Says what stopped the run and what is left, and returns whether anything did. */
  public boolean reportFailure() {
    if (failure != null) {
      log.error(
          "%s. Left for the next run: %s."
              .formatted(
                  Objects.requireNonNullElse(failure.getMessage(), failure),
                  String.join(", ", left)));
    }
    return failure != null;
  }

  public static String skipped(
      Server server, String part, String permission, ForgeException failure) {
    if (failure.mentions("archived")) {
      return "Skipped %s: the repository is archived.".formatted(part);
    }
    return "Skipped " + part + ". " + server.permissionAdvice(permission, failure);
  }
}
