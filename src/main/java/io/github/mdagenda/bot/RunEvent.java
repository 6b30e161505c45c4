package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Project;

/** Why the bot runs, which decides the parts that do. */
public sealed interface RunEvent {

  /**
   * A run on a branch or a tag.
   *
   * @param ref such as {@code refs/heads/main}; empty stands for the default branch
   * @param pushed the commit to annotate; empty unless it was just pushed or queued for merging
   * @param isDaily whether it is a scheduled or a manual run
   */
  record Ref(String ref, String pushed, boolean isDaily) implements RunEvent {
    boolean isDefaultBranchOf(Project project) {
      return ref.isEmpty() || ref.equals("refs/heads/" + project.defaultBranch());
    }
  }

  /** A run for a pull request from the commit {@code head} into {@code base}. */
  record Proposal(int number, String head, String base, boolean isOpen, boolean isFromFork)
      implements RunEvent {}

  /** A run that only sums up the checkout, since its event is about another repository. */
  record Unrelated() implements RunEvent {}

  static RunEvent daily() {
    return new Ref("", "", true);
  }
}
