package io.github.mdagenda.bot.forge;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.text.Gfm;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A repository on GitHub.
 *
 * @param name as {@code owner/name}
 * @param url its address in a browser
 * @param openIssues how many issues and pull requests are open
 * @param idleSince the last push, if the repository is public and so may lose its schedules
 */
public record Project(
    String name,
    String url,
    String defaultBranch,
    boolean hasIssues,
    int openIssues,
    @Nullable Instant idleSince) {

  /** Links to lines as they are in {@code revision}, a commit or a branch. */
  public LineLinks links(String revision) {
    return LineLinks.onGitHub(url, revision);
  }

  public String editorUrl(String file) {
    return url + "/edit/" + Gfm.path(defaultBranch) + "/" + Gfm.path(file);
  }
}
