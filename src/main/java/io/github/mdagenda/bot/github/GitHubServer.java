package io.github.mdagenda.bot.github;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.Strings;
import java.util.Optional;

/** GitHub's ways. */
public final class GitHubServer implements Server {
  public static final Server INSTANCE = new GitHubServer();

  private GitHubServer() {}

  @Override
  public String name() {
    return "GitHub";
  }

  @Override
  public String workflowLogin() {
    return "github-actions[bot]";
  }

  @Override
  public LineLinks links(String repositoryUrl, String revision) {
    return LineLinks.onGitHub(repositoryUrl, revision);
  }

  @Override
  public String editorUrl(String repositoryUrl, String branch, String file) {
    return repositoryUrl + "/edit/" + Gfm.path(branch) + "/" + Gfm.path(file);
  }

  @Override
  public String issueUrl(String repositoryUrl, int number) {
    return repositoryUrl + "/issues/" + number;
  }

  @Override
  public String issueTitle(String title) {
    return Strings.shorten(title, ForgeLimits.TITLE);
  }

  @Override
  public int idleRequests() {
    return 6;
  }

  @Override
  public boolean hasCheckRuns() {
    return true;
  }

  @Override
  public Optional<String> pullRequestAdvice(ForgeException denial) {
    return Optional.of(
            "switch on \"Allow GitHub Actions to create and approve pull requests\" under Settings > Actions > General")
        .filter(advice -> denial.mentions("not permitted to create"));
  }

  @Override
  public String permissionAdvice(String permission, ForgeException denial) {
    if (!denial.mentions(ForgeException.PERSONAL_TOKEN)) {
      return "Add \"%s\" under permissions in the workflow. %s"
          .formatted(permission, denial.getMessage());
    }
    return permission.startsWith("checks:")
        ? "GitHub says that a personal token cannot make one. Use the workflow's token or an app's, or set \"check: false\"."
        : "Give the personal token \"%s\" for this repository in the token's own settings. %s"
            .formatted(permission, denial.getMessage());
  }
}
