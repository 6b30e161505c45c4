package io.github.mdagenda.bot.gitea;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.text.Gfm;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gitea's ways. */
public final class GiteaServer implements Server {
  public static final Server INSTANCE = new GiteaServer();

  /** Gitea cuts a title at 255 columns without a word, and counts a wide character as two. */
  private static final int TITLE_COLUMNS = 250;

  private static final int FIRST_WIDE = 0x1100;

  /** Gitea notes a reference in the issue that it names, even one in a title. */
  private static final Pattern REFERENCE =
      Pattern.compile("(?<=[#!])(?=\\d)|(?<=/issues/|/pulls/)(?=\\d)");

  private GiteaServer() {}

  /** Whether {@code api} has the form of the address of Gitea's and Forgejo's API. */
  public static boolean isAddressOf(String api) {
    return !siteOf(api).equals(api);
  }

  /** The address of the pages and git repositories that go with {@code api}. */
  public static String siteOf(String api) {
    return api.replaceFirst("/api/v1/*$", "");
  }

  @Override
  public String name() {
    return "Gitea";
  }

  @Override
  public String workflowLogin() {
    return "gitea-actions[bot]";
  }

  @Override
  public LineLinks links(String repositoryUrl, String revision) {
    return LineLinks.onGitea(repositoryUrl, revision);
  }

  @Override
  public String editorUrl(String repositoryUrl, String branch, String file) {
    return repositoryUrl + "/_edit/" + Gfm.path(branch) + "/" + Gfm.path(file);
  }

  /** Without the last slash, Gitea would note in each issue that the day's digest refers to it. */
  @Override
  public String issueUrl(String repositoryUrl, int number) {
    return repositoryUrl + "/issues/" + number + "/";
  }

  @Override
  public String issueTitle(String title) {
    StringBuilder fitted = new StringBuilder();
    int columns = 0;
    for (int character : REFERENCE.matcher(title).replaceAll("\u200b").codePoints().toArray()) {
      columns += character < FIRST_WIDE ? 1 : 2;
      if (columns > TITLE_COLUMNS) {
        return fitted + "…";
      }
      fitted.appendCodePoint(character);
    }
    return fitted.toString();
  }

  /** Two more than on GitHub: one asks whose token it is, and the open issues are listed apart. */
  @Override
  public int idleRequests() {
    return 8;
  }

  @Override
  public boolean hasCheckRuns() {
    return false;
  }

  @Override
  public Optional<String> pullRequestAdvice(ForgeException denial) {
    return Optional.of(
            "open one yourself, or set the input \"token\" to a collaborator's access token, since Gitea lets no workflow's token open one")
        .filter(advice -> !denial.mentions("scope"));
  }

  @Override
  public String permissionAdvice(String permission, ForgeException denial) {
    boolean isAboutIssues =
        permission.startsWith("issues:") || permission.startsWith("pull-requests:");
    return "The token needs write access to the repository, and an access token the scope \"%s\". %s"
        .formatted(isAboutIssues ? "write:issue" : "write:repository", denial.getMessage());
  }
}
