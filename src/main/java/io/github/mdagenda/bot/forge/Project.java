package io.github.mdagenda.bot.forge;

import io.github.mdagenda.core.agenda.LineLinks;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A repository on a server.
 *
 * @param name as {@code owner/name}
 * @param url its address in a browser
 * @param openIssues how many issues and pull requests are open
 * @param idleSince the last push, if the repository is public and so may lose its schedules
 */
public record Project(
    Server server,
    String name,
    String url,
    String defaultBranch,
    boolean hasIssues,
    int openIssues,
    @Nullable Instant idleSince) {

  /** Links to lines as they are in {@code revision}, a commit or a branch. */
  public LineLinks links(String revision) {
    return server.links(url, revision);
  }

  public String issueUrl(int number) {
    return server.issueUrl(url, number);
  }

  public String editorUrl(String file) {
    return server.editorUrl(url, defaultBranch, file);
  }
}
