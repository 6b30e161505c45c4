package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.request.BodyEdit;

/** The event that started the run, which decides what the run does. */
public sealed interface RunEvent {

  /**
   * A run on a branch or a tag.
   *
   * @param ref such as {@code refs/heads/main}; empty stands for the default branch
   * @param pushed the commit to annotate; empty unless it was just pushed or queued for merging
   * @param isDaily whether it is a scheduled or a manual run
   * @param commented the issue on which a comment started it; else 0
   * @param edit the edit of an issue that started it
   */
  record OnRef(String ref, String pushed, boolean isDaily, int commented, BodyEdit edit)
      implements RunEvent {
    public boolean isDefaultBranchOf(Project project) {
      return ref.isEmpty() || ref.equals("refs/heads/" + project.defaultBranch());
    }
  }

  /** A run for a pull request from the commit {@code head} into {@code base}. */
  record OnPullRequest(int number, String head, String base, boolean isOpen, boolean isFromFork)
      implements RunEvent {}

  /** A run that only sums up the checkout, since its event is about another repository. */
  record Unrelated() implements RunEvent {}

  static RunEvent daily() {
    return new OnRef("", "", true, 0, BodyEdit.NONE);
  }
}
