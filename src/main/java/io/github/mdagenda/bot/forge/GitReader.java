package io.github.mdagenda.bot.forge;

import java.io.IOException;
import java.util.Optional;

/** Reads branches, commits and the pull requests between them. */
public interface GitReader {
  /** The commit at the tip of {@code branch}, if there is such a branch. */
  Optional<String> tip(String branch) throws IOException;

  /** The commit, if GitHub has it. */
  Optional<Revision> revision(String commit) throws IOException;

  Optional<String> mergeBase(String one, String other) throws IOException;

  /** The newest pull request from {@code branch} into the default branch. */
  Optional<PullRequest> pullRequestFrom(String branch) throws IOException;
}
