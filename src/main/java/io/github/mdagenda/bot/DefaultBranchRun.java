package io.github.mdagenda.bot;

import io.github.mdagenda.bot.reminder.ReminderPlan;
import io.github.mdagenda.bot.reminder.WriteBack;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work on the default branch: file updates, reminder issues, the dashboard and the digest. */
final class DefaultBranchRun {
  private static final String ISSUES = "issues: write";

  private final RunContext run;
  private final StepRunner steps;
  private final BranchReader branch;
  private final IssueFinder survey;
  private final ReminderStage reminders;
  private final DashboardStage dashboard;
  private final Set<String> warned = new HashSet<>();
  private boolean hasIssues;
  private @Nullable ReminderPlan lastPlan;
  private List<Object> lastPremises = List.of();

  DefaultBranchRun(RunContext run, StepRunner steps, FileState checkout, boolean isDaily) {
    this.run = run;
    this.steps = steps;
    this.branch = new BranchReader(run, checkout);
    this.survey = new IssueFinder(run.tracker(), run.ownership(), run.label());
    this.reminders = new ReminderStage(run, survey);
    this.dashboard = new DashboardStage(run, survey, isDaily);
  }

  /** Does the work, and returns where things stand afterwards. */
  Standing run() {
    hasIssues = wantsIssues() && steps.run("the issues", ISSUES, survey::glance);
    steps.run("all changes", ISSUES, this::workIfNeeded);
    if (keeps(Setting.DASHBOARD)) {
      dashboard.noteIfClosed();
    }
    ReminderPlan plan = plan("");
    return new Standing(listing(), survey.issues(), task -> DashboardText.reference(plan, task));
  }

  /**
   * Issues are listed before the branch is read, so no issue shows a later commit than the files
   * do. Files are updated before issues, so an issue is settled only after its write-back.
   */
  private void workIfNeeded() throws IOException {
    CommitPublisher delivery = run.config().updatesFiles() ? CommitPublisher.of(run) : null;
    if (!hasWork(delivery)) {
      return;
    }
    if (hasIssues) {
      survey.search();
    }
    steps.run(
        "reading the branch",
        "contents: read",
        () -> branch.catchUp(plan("").filesOfMissingTasks()));
    if (delivery != null) {
      steps.run("the file updates", "contents: write", () -> updateFiles(delivery));
    }
    if (keeps(Setting.ISSUES)) {
      steps.run("the reminder issues", ISSUES, () -> reminders.apply(plan(run.ownership().self())));
    }
    if (keeps(Setting.DASHBOARD)) {
      DashboardText posts = new DashboardText(listing(), plan(""), run.project());
      steps.run("the dashboard", ISSUES, () -> dashboard.update(posts));
      if (postsDigest()) {
        steps.run("the digest", ISSUES, () -> dashboard.postDigest(posts));
      }
    } else {
      steps.run("the dashboard", ISSUES, dashboard::switchOff);
    }
  }

  /** Most runs find nothing to do, and should find that out with the fewest requests. */
  private boolean hasWork(@Nullable CommitPublisher delivery) throws IOException {
    ReminderPlan plan = plan("");
    DashboardText posts = new DashboardText(listing(), plan, run.project());
    return (keeps(Setting.ISSUES) && reminders.hasWork(plan))
        || (delivery != null && needs(delivery, plan))
        || (keeps(Setting.DASHBOARD) ? dashboard.isStale(posts) : dashboard.leftOpen().isPresent())
        || (postsDigest() && dashboard.owesDigest(posts));
  }

  private void updateFiles(CommitPublisher delivery) throws IOException {
    if (needs(delivery, plan(""))) {
      branch.update(
          delivery,
          survey.issues(),
          files -> writeBacks(files.plan(run.project(), survey.issues(), "", Set.of())));
    }
  }

  private boolean needs(CommitPublisher delivery, ReminderPlan plan) throws IOException {
    FileUpdate update =
        FileUpdate.of(branch.files(), writeBacks(plan), survey.issues(), run.project());
    update.refusals().stream().filter(warned::add).forEach(run.log()::warning);
    return delivery.isPending() || (!update.isEmpty() && !delivery.isDeclined(update));
  }

  private List<WriteBack> writeBacks(ReminderPlan plan) {
    return keeps(Setting.ISSUES) && run.config().isOn(Setting.WRITE_BACK)
        ? plan.writeBacks()
        : List.of();
  }

  /** The plan for things as they are now. Only one that is carried out needs {@code self}. */
  private ReminderPlan plan(String self) {
    List<Object> premises = List.of(branch.files(), survey.issues(), self, branch.receipts());
    if (lastPlan == null || !premises.equals(lastPremises)) {
      lastPlan = branch.files().plan(run.project(), survey.issues(), self, branch.receipts());
      lastPremises = premises;
    }
    return lastPlan;
  }

  private FileState listing() {
    return branch.files().knowing(survey.issues());
  }

  private boolean wantsIssues() {
    boolean wanted = run.config().isOn(Setting.ISSUES) || run.config().isOn(Setting.DASHBOARD);
    if (wanted && !run.project().hasIssues()) {
      run.log()
          .warning(
              "Skipped the issues: they are disabled in this repository. Switch them on under Settings >"
                  + " General > Features, or add \"issues: false\" and \"dashboard: false\" to the inputs.");
    }
    return wanted && run.project().hasIssues();
  }

  private boolean keeps(Setting part) {
    return hasIssues && run.config().isOn(part);
  }

  private boolean postsDigest() {
    return keeps(Setting.DASHBOARD) && run.config().isOn(Setting.DIGEST);
  }
}
