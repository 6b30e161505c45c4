package io.github.mdagenda.bot;

import io.github.mdagenda.bot.chat.ChatStage;
import io.github.mdagenda.bot.dashboard.DashboardStage;
import io.github.mdagenda.bot.dashboard.DigestStage;
import io.github.mdagenda.bot.files.BranchReader;
import io.github.mdagenda.bot.files.FileStage;
import io.github.mdagenda.bot.files.TickPlacer;
import io.github.mdagenda.bot.forge.Webhook;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.bot.run.BotConfig;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.bot.run.StepRunner;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs the {@link Stage}s on the default branch. */
final class DefaultBranchRun {
  private static final String ISSUES = "issues: write";

  private final RunContext run;
  private final StepRunner steps;
  private final Set<String> warned = new HashSet<>();
  private Snapshot snapshot;

  private DefaultBranchRun(RunContext run, StepRunner steps, FileState checkout) {
    this.run = run;
    this.steps = steps;
    this.snapshot = new Snapshot(run.project(), checkout.at(run.project().defaultBranch()));
  }

  /** Does the work, and returns the repository as it is afterwards. */
  static Snapshot run(RunContext run, StepRunner steps, FileState checkout, boolean isDaily) {
    DefaultBranchRun work = new DefaultBranchRun(run, steps, checkout);
    boolean hasIssues =
        work.wantsIssues()
            && steps.run(
                "the issues",
                ISSUES,
                () -> run.issues().findCurrent(run.config().isOn(Setting.DASHBOARD)));
    work.noteIssues();
    steps.run(
        "all changes", ISSUES, () -> work.runStages(work.stages(hasIssues, isDaily), hasIssues));
    work.noteIssues();
    if (hasIssues && run.config().isOn(Setting.DASHBOARD)) {
      DashboardIssues.of(work.snapshot.issues()).closedNotice().ifPresent(run.log()::info);
    }
    return work.snapshot;
  }

  private List<Stage<?>> stages(boolean hasIssues, boolean isDaily) {
    BotConfig config = run.config();
    List<Stage<?>> stages = new ArrayList<>();
    boolean hasReminders = hasIssues && config.isOn(Setting.ISSUES);
    if (hasReminders) {
      stages.add(new CommandStage(run));
    }
    if (config.updatesFiles()) {
      TickPlacer placer = new TickPlacer(run.git());
      stages.add(new FileStage(run, placer, hasReminders));
      stages.add(new TickStage(run, placer));
    }
    if (hasReminders) {
      stages.add(new ReminderStage(run));
    }
    if (hasIssues) {
      stages.add(new BoxStage(run));
      stages.add(new DashboardStage(run));
    }
    if (hasIssues && config.isOn(Setting.DASHBOARD) && config.isOn(Setting.DIGEST)) {
      stages.add(new DigestStage(run, isDaily));
    }
    Webhook webhook = run.job().webhook();
    if (webhook != null) {
      stages.add(new ChatStage(run, webhook, isDaily));
    }
    return stages;
  }

  /**
   * Most runs find nothing to do, and find that out with the fewest requests. The others list the
   * issues before they read the branch, so that no issue shows a later commit than the files do.
   */
  private void runStages(List<Stage<?>> stages, boolean hasIssues) throws IOException {
    for (Stage<?> stage : stages) {
      snapshot = stage.observe(snapshot);
    }
    boolean hasWork = hasWork(stages);
    if (!hasWork && hasIssues && run.spareRequests() > 0 && run.issues().findUnlabelled()) {
      noteIssues();
      hasWork = hasWork(stages);
    }
    if (!hasWork) {
      return;
    }
    if (hasIssues) {
      findMore();
      snapshot = snapshot.withSelf(run.ownership().self());
    }
    catchUp();
    for (Stage<?> stage : stages) {
      // The tip's files, or a commit of the bot's, may raise questions that the checkout did not.
      while (hasIssues && !steps.hasFailed() && findMore()) {
        catchUp();
      }
      steps.run(stage.name(), stage.permission(), () -> planAndApply(stage));
      noteIssues();
    }
  }

  private boolean hasWork(List<Stage<?>> stages) throws IOException {
    for (Stage<?> stage : stages) {
      if (!plan(stage).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean findMore() throws IOException {
    boolean hasReminders = run.config().isOn(Setting.ISSUES);
    boolean opensIssue =
        (hasReminders && !snapshot.reminders().openings().isEmpty())
            || (run.config().isOn(Setting.DASHBOARD)
                && DashboardIssues.of(snapshot.issues()).isEmpty());
    boolean found =
        run.issues()
            .findBeforeWriting(
                hasReminders && snapshot.reminders().needsArchivedIssues(),
                opensIssue,
                hasReminders ? reliedOn() : List.of());
    noteIssues();
    return found;
  }

  /** The issues whose state is about to cause a commit or another issue. */
  private List<Integer> reliedOn() {
    List<Integer> numbers =
        new ArrayList<>(
            snapshot.reminders().forerunners(run.config().count(Setting.MAX_NEW_ISSUES)));
    if (run.config().updatesFiles()) {
      snapshot.reminders().writeBacks().stream()
          .filter(writeBack -> writeBack.cause() == WriteBack.Cause.CLOSING)
          .forEach(writeBack -> numbers.add(writeBack.issue()));
    }
    return numbers;
  }

  private void catchUp() {
    steps.run(
        "reading the branch",
        "contents: read",
        () -> snapshot = new BranchReader(run).catchUp(snapshot));
  }

  private <P extends Stage.Plan> void planAndApply(Stage<P> stage) throws IOException {
    P plan = plan(stage);
    if (!plan.isEmpty()) {
      snapshot = stage.apply(plan, snapshot);
    }
  }

  private <P extends Stage.Plan> P plan(Stage<P> stage) throws IOException {
    P plan = stage.plan(snapshot);
    plan.warnings().stream().filter(warned::add).forEach(run.log()::warning);
    return plan;
  }

  /** The finder knows of each issue that was written, even by a stage that then failed. */
  private void noteIssues() {
    snapshot = snapshot.withIssues(run.issues().known()).withCoverage(run.issues().coverage());
  }

  private boolean wantsIssues() {
    boolean wanted = run.config().isOn(Setting.ISSUES) || run.config().isOn(Setting.DASHBOARD);
    if (wanted && !run.project().hasIssues()) {
      run.log()
          .warning(
              "Skipped the issues: they are disabled in this repository. Switch them on in its settings,"
                  + " or add \"issues: false\" and \"dashboard: false\" to the inputs.");
    }
    return wanted && run.project().hasIssues();
  }
}
