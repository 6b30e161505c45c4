package io.github.mdagenda.bot.forge;

import io.github.mdagenda.core.agenda.LineLinks;
import java.util.Optional;

/** What sets one kind of server apart, as far as the bot's wording and links go. */
public interface Server {
  /** For messages, such as "GitHub". */
  String name();

  /** Whom it names as the author of what the workflow's own token writes. */
  String workflowLogin();

  /** Links to lines in {@code revision}, a commit or a branch, under a repository's address. */
  LineLinks links(String repositoryUrl, String revision);

  String editorUrl(String repositoryUrl, String branch, String file);

  /** The address of an issue, for a list that the bot posts. */
  String issueUrl(String repositoryUrl, int number);

  /** The nearest to {@code title} that it stores unchanged, and reads as nothing but text. */
  String issueTitle(String title);

  /** How many requests a run with nothing to do may cost. */
  int idleRequests();

  /** Whether it has check runs, which show remarks on lines. If not, a check is a commit status. */
  boolean hasCheckRuns();

  default String checkName() {
    return hasCheckRuns() ? "the check run" : "the commit status";
  }

  /**
   * What to do when the token may not open a pull request, unless that is a permission it lacks.
   */
  Optional<String> pullRequestAdvice(ForgeException denial);

  /** What to do when the token is denied what a workflow would allow with {@code permission}. */
  String permissionAdvice(String permission, ForgeException denial);
}
