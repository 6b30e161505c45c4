package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.reminder.ReminderChange;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.bot.run.UniqueComment;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Opens and edits reminder issues. Each step leaves a state from which the next run can go on. */
record ReminderStage(RunContext run) implements Stage<ReminderStage.Changes> {
  /** After an upgrade, one run gives this many old issues the new wording. */
  private static final int MOST_REWORDINGS = 20;

  /**
   * The changes of one run.
   *
   * @param waiting how many more issues are due than {@code max-new-issues} allows
   */
  record Changes(List<ReminderChange> steps, int waiting) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return steps.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the reminder issues";
  }

  /** New issues come first: renaming a file may bring hundreds of edits that nobody waits for. */
  @Override
  public Changes plan(Snapshot snapshot) {
    List<ReminderChange.Open> openings = snapshot.reminders().openings();
    int allowed = Math.min(openings.size(), run.config().count(Setting.MAX_NEW_ISSUES));
    List<ReminderChange> steps = new ArrayList<>(openings.subList(0, allowed));
    List<ReminderChange.Revise> revisions = snapshot.reminders().revisions();
    revisions.stream().filter(revision -> !revision.onlyRewords()).forEach(steps::add);
    revisions.stream()
        .filter(ReminderChange.Revise::onlyRewords)
        .limit(MOST_REWORDINGS)
        .forEach(steps::add);
    return new Changes(steps, openings.size() - allowed);
  }

  @Override
  public Snapshot apply(Changes changes, Snapshot snapshot) throws IOException {
    Deque<ReminderChange> left = new ArrayDeque<>(changes.steps);
    try {
      for (; !left.isEmpty(); left.remove()) {
        apply(snapshot.reminders(), left.element());
      }
    } finally {
      long unopened = left.stream().filter(ReminderChange.Open.class::isInstance).count();
      if (!left.isEmpty()) {
        run.log()
            .info(
                "Not done: %s to open and %s to update."
                    .formatted(
                        Strings.count(unopened + changes.waiting, "issue"),
                        left.size() - unopened));
      } else if (changes.waiting > 0) {
        run.log()
            .info(
                "%s will follow in later runs; max-new-issues is %s."
                    .formatted(
                        Strings.count(changes.waiting, "more issue"),
                        run.config().count(Setting.MAX_NEW_ISSUES)));
      }
    }
    return snapshot;
  }

  /** One issue that GitHub will not have must not hold up the others for good. */
  private void apply(ReminderPlan plan, ReminderChange change) throws IOException {
    try {
      if (change instanceof ReminderChange.Open open) {
        run.open(open.issue().get());
      } else if (change instanceof ReminderChange.Revise revise) {
        revise(plan, revise);
      }
    } catch (ForgeException failure) {
      failure.rethrowUnless(
          ForgeException.Kind.REJECTED, ForgeException.Kind.LOCKED, ForgeException.Kind.MISSING);
      run.log().warning("Skipped one issue. " + failure.getMessage());
    }
  }

  /** An edit replaces the whole body and all labels, so it is made from the freshest state. */
  private void revise(ReminderPlan plan, ReminderChange.Revise planned) throws IOException {
    Optional<Issue> fresh = run.issues().fetch(planned.issue().number());
    Optional<ReminderChange.Revise> revision =
        fresh.flatMap(issue -> plan.reconsider(planned, issue));
    if (revision.isPresent()) {
      Issue issue = revision.get().issue();
      String comment = revision.get().comment();
      if (comment != null) {
        UniqueComment.post(run, issue, "a reminder", comment);
      }
      run.edit(issue, revision.get().edit());
    }
  }
}
