package io.github.mdagenda.bot;

import io.github.mdagenda.bot.reminder.Plan;
import io.github.mdagenda.bot.reminder.WriteBack;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work on the default branch: file updates, reminder issues, the dashboard and the digest. */
final class Sync {
  private static final String ISSUES = "issues: write";

  private final Context run;
  private final Steps steps;
  private final Branch branch;
  private final Survey survey;
  private final Reminders reminders;
  private final Dashboard dashboard;
  private final Set<String> warned = new HashSet<>();
  private boolean hasIssues;
  private @Nullable Plan lastPlan;
  private List<Object> lastPremises = List.of();

  Sync(Context run, Steps steps, Reading checkout, boolean isDaily) {
    this.run = run;
    this.steps = steps;
    this.branch = new Branch(run, checkout);
    this.survey = new Survey(run.tracker(), run.ownership(), run.label());
    this.reminders = new Reminders(run, survey);
    this.dashboard = new Dashboard(run, survey, isDaily);
  }

  /** Does the work, and returns where things stand afterwards. */
  Standing run() {
    hasIssues = wantsIssues() && steps.run("the issues", ISSUES, survey::glance);
    steps.run("all changes", ISSUES, this::workIfNeeded);
    if (keeps(Setting.DASHBOARD)) {
      dashboard.noteIfClosed();
    }
    Plan plan = plan("");
    return new Standing(listing(), survey.issues(), item -> Posts.reference(plan, item));
  }

  /**
   * Issues are listed before the branch is read, so no issue shows a later commit than the files
   * do. Files are updated before issues, so an issue is settled only after its write-back.
   */
  private void workIfNeeded() throws IOException {
    Delivery delivery = run.rules().updatesFiles() ? Delivery.of(run) : null;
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
      Posts posts = new Posts(listing(), plan(""), run.project());
      steps.run("the dashboard", ISSUES, () -> dashboard.update(posts));
      if (postsDigest()) {
        steps.run("the digest", ISSUES, () -> dashboard.postDigest(posts));
      }
    } else {
      steps.run("the dashboard", ISSUES, dashboard::switchOff);
    }
  }

  /** Most runs find nothing to do, and should find that out with the fewest requests. */
  private boolean hasWork(@Nullable Delivery delivery) throws IOException {
    Plan plan = plan("");
    Posts posts = new Posts(listing(), plan, run.project());
    return (keeps(Setting.ISSUES) && reminders.hasWork(plan))
        || (delivery != null && needs(delivery, plan))
        || (keeps(Setting.DASHBOARD) ? dashboard.isStale(posts) : dashboard.leftOpen().isPresent())
        || (postsDigest() && dashboard.owesDigest(posts));
  }

  private void updateFiles(Delivery files) throws IOException {
    if (needs(files, plan(""))) {
      branch.update(
          files,
          survey.issues(),
          reading -> writeBacks(reading.plan(run.project(), survey.issues(), "", Set.of())));
    }
  }

  private boolean needs(Delivery files, Plan plan) throws IOException {
    Update update = Update.of(branch.reading(), writeBacks(plan), survey.issues(), run.project());
    update.refusals().stream().filter(warned::add).forEach(run.log()::warning);
    return files.isPending() || (!update.isEmpty() && !files.isDeclined(update));
  }

  private List<WriteBack> writeBacks(Plan plan) {
    return keeps(Setting.ISSUES) && run.rules().isOn(Setting.WRITE_BACK)
        ? plan.writeBacks()
        : List.of();
  }

  /** The plan for things as they are now. Only one that is carried out needs {@code self}. */
  private Plan plan(String self) {
    List<Object> premises = List.of(branch.reading(), survey.issues(), self, branch.receipts());
    if (lastPlan == null || !premises.equals(lastPremises)) {
      lastPlan = branch.reading().plan(run.project(), survey.issues(), self, branch.receipts());
      lastPremises = premises;
    }
    return lastPlan;
  }

  private Reading listing() {
    return branch.reading().knowing(survey.issues());
  }

  private boolean wantsIssues() {
    boolean wanted = run.rules().isOn(Setting.ISSUES) || run.rules().isOn(Setting.DASHBOARD);
    if (wanted && !run.project().hasIssues()) {
      run.log()
          .warning(
              "Skipped the issues: they are disabled in this repository. Switch them on under Settings >"
                  + " General > Features, or add \"issues: false\" and \"dashboard: false\" to the inputs.");
    }
    return wanted && run.project().hasIssues();
  }

  private boolean keeps(Setting part) {
    return hasIssues && run.rules().isOn(part);
  }

  private boolean postsDigest() {
    return keeps(Setting.DASHBOARD) && run.rules().isOn(Setting.DIGEST);
  }
}
