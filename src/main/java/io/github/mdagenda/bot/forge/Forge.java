package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.util.function.IntSupplier;

/**
 * One repository on a server: what can be read of it, and what can be changed.
 *
 * @param requests how many have been made so far
 */
public record Forge(
    Project project, IssueReader issues, GitReader git, Effects effects, IntSupplier requests) {
  /** Reaches a repository, which takes the run's first request. */
  public interface Connector {
    Forge connect() throws IOException;

    Server server();

    /** What the run has cost, such as "5 requests, 2 of them writes". */
    String tally();
  }
}
