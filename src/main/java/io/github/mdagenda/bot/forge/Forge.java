package io.github.mdagenda.bot.forge;

import java.io.IOException;

/** One repository on a server: what can be read of it, and what can be changed. */
public record Forge(Project project, IssueReader issues, GitReader git, Effects effects) {
  /** Reaches a repository, which takes the run's first request. */
  public interface Connector {
    Forge connect() throws IOException;
  }
}
