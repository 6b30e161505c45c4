package io.github.mdagenda.bot.run;

import java.io.IOException;
import java.util.List;

/**
 * One part of a run on the default branch. {@code DefaultBranchRun} lists them in their order, in
 * which each needs the commit or the issue numbers of the one before.
 *
 * <p>A run asks every stage for its plan, and ends there if all are empty. Otherwise it plans each
 * again in its turn and applies that plan, through the effects of its {@link RunContext}.
 */
public interface Stage<P extends Stage.Plan> {
  /** What a stage would change. */
  interface Plan {
    boolean isEmpty();

    /** What people should hear of, even if nothing can be changed. */
    default List<String> warnings() {
      return List.of();
    }
  }

  /** For messages, such as "the dashboard". */
  String name();

  /** The workflow's line that allows its writes. */
  default String permission() {
    return "issues: write";
  }

  /** Adds what only this stage needs to know, which may take a request. */
  default Snapshot observe(Snapshot snapshot) throws IOException {
    return snapshot;
  }

  /** Makes no request and changes nothing, but may read the snapshot's files. */
  P plan(Snapshot snapshot) throws IOException;

  /** Carries out a plan that is not empty, and returns the snapshot with any new commit. */
  Snapshot apply(P plan, Snapshot snapshot) throws IOException;
}
