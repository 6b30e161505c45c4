package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.reminder.ReminderChange;
import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Carries out a plan. Each step leaves a state from which the next run can go on. */
final class ReminderStage {
  private final RunContext run;
  private final IssueFinder survey;

  ReminderStage(RunContext run, IssueFinder survey) {
    this.run = run;
    this.survey = survey;
  }

  boolean hasWork(ReminderPlan plan) {
    return !plan.revisions().isEmpty()
        || (!plan.openings().isEmpty() && run.config().count(Setting.MAX_NEW_ISSUES) > 0);
  }

  void apply(ReminderPlan plan) throws IOException {
    List<ReminderChange.Open> openings = plan.openings();
    int allowed = Math.min(openings.size(), run.config().count(Setting.MAX_NEW_ISSUES));
    // New issues come first: renaming a file may bring hundreds of edits that nobody is waiting
    // for.
    Deque<ReminderChange> left = new ArrayDeque<>(openings.subList(0, allowed));
    left.addAll(plan.revisions());
    try {
      for (; !left.isEmpty(); left.remove()) {
        apply(plan, left.element());
      }
    } finally {
      long unopened = left.stream().filter(ReminderChange.Open.class::isInstance).count();
      if (!left.isEmpty()) {
        run.log()
            .info(
                "Not done: %s to open and %s to update."
                    .formatted(
                        Strings.count(unopened + openings.size() - allowed, "issue"),
                        left.size() - unopened));
      } else if (allowed < openings.size()) {
        run.log()
            .info(
                "%s will follow in later runs; max-new-issues is %s."
                    .formatted(Strings.count(openings.size() - allowed, "more issue"), allowed));
      }
    }
  }

  /** One issue that GitHub will not have must not hold up the others for good. */
  private void apply(ReminderPlan plan, ReminderChange change) throws IOException {
    try {
      if (change instanceof ReminderChange.Open open) {
        survey.remember(run.effects().open(open.issue().get()));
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
    Optional<Issue> fresh = survey.fetch(planned.issue().number());
    Optional<ReminderChange.Revise> revision =
        fresh.flatMap(issue -> plan.reconsider(planned, issue));
    if (revision.isPresent()) {
      Issue issue = revision.get().issue();
      String comment = revision.get().comment();
      if (comment != null) {
        commentOnce(issue, comment);
      }
      run.effects().edit(issue, revision.get().edit());
      survey.remember(revision.get().edit().appliedTo(issue));
    }
  }

  private void commentOnce(Issue issue, String body) throws IOException {
    Marker sought = Marker.find(body).orElseThrow().with("by", "");
    try {
      Predicate<Marker> isSame = marker -> marker.with("by", "").equals(sought);
      UniqueComment comment = new UniqueComment(run, issue.number(), null, isSame);
      comment.ensure(issue.comments() == 0 ? List.of() : comment.copies(), "a reminder", body);
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.FULL, ForgeException.Kind.LOCKED);
      run.log().warning("#" + issue.number() + " takes no comment. " + failure.getMessage());
    }
  }
}
