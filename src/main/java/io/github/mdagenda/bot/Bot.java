package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.DryRunEffects;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.StepRunner;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.format.PlainDateHint;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of the bot, and the place to start reading. It reads the files of a {@link Job}, does the
 * parts that the {@link RunEvent} calls for, and sums up. The default branch is kept by {@link
 * DefaultBranchRun}, and a pull request by {@link PullRequestRun}.
 */
public final class Bot {

  private final Job job;
  private final Log log;
  private final StepRunner steps;
  private final LoggingEffects.Outputs outputs = new LoggingEffects.Outputs();
  private FileState files;
  private @Nullable PullRequestChange change;
  private Function<Task, String> references = task -> "";
  private LineLinks links = LineLinks.NONE;

  private Bot(Job job, Server server, Log log) throws IOException {
    this.job = job;
    this.log = log;
    this.steps = new StepRunner(log, server);
    this.files = job.read(job.checkout(), job.commit(), path -> Optional.empty());
  }

  /**
   * Runs. What fails on the server is logged, and shows in the outcome's status.
   *
   * @throws IOException if the checkout cannot be listed
   */
  public static RunOutcome run(Job job, Forge.Connector connector, Log log) throws IOException {
    Bot bot = new Bot(job, connector.server(), log);
    bot.steps.run("everything", "contents: read", () -> bot.work(connector.connect()));
    return bot.outcome();
  }

  private void work(Forge forge) {
    Effects effects = job.config().isOn(Setting.DRY_RUN) ? new DryRunEffects() : forge.effects();
    RunContext run =
        RunContext.of(
            job, forge, new LoggingEffects(effects, forge.project().server(), log, outputs), log);
    FileState checkout = files;
    if (job.event() instanceof RunEvent.OnPullRequest request) {
      PullRequestRun review = new PullRequestRun(run, steps, checkout, request);
      files = review.run();
      change = review.change();
      check(
          run,
          files,
          request.head(),
          review.denied(forge.project().server().checkName(), "checks: write"));
    } else if (job.event() instanceof RunEvent.OnRef ref) {
      if (ref.isDefaultBranchOf(forge.project())) {
        Snapshot after = DefaultBranchRun.run(run, steps, checkout, ref.isDaily());
        files = after.listedFiles();
        references = task -> after.reminders().reference(task);
      } else {
        steps.run(
            "reading the issues",
            "issues: read",
            () -> files = new IssueLookup(run).inform(checkout));
      }
      check(
          run,
          checkout.knowing(run.issues().known()),
          ref.pushed(),
          failure ->
              log.warning(
                  StepRunner.skipped(
                      forge.project().server(),
                      forge.project().server().checkName(),
                      "checks: write",
                      failure)));
    }
    String revision = files.revision();
    links = forge.project().links(revision.isEmpty() ? forge.project().defaultBranch() : revision);
  }

  private void check(
      RunContext run, FileState files, String commit, Consumer<ForgeException> whenDenied) {
    if (!commit.isEmpty() && job.config().isOn(Setting.CHECK)) {
      CheckRun check = CheckRunText.of(files, change, run.project(), commit);
      Server server = run.project().server();
      if (!steps.run(server.checkName(), () -> run.effects().report(check), whenDenied)
          || !server.hasCheckRuns()) {
        log.annotate(check.annotations());
      }
    }
  }

  private RunOutcome outcome() {
    AgendaOverview found = files.overview();
    FailOnVerdict verdict = FailOnVerdict.of(files, change);
    RunOutcome.Status status = verdict.status();
    if (verdict.fails()) {
      log.error(verdict.reason());
      verdict
          .causes()
          .forEach(cause -> log.info(cause.file() + ":" + cause.line() + ": " + cause.message()));
    }
    Set<String> unread = new TreeSet<>(files.documents().unread());
    unread.forEach(
        file -> log.error(file + " cannot be read, so no issue was closed for a missing task."));
    if (steps.reportFailure() || !unread.isEmpty()) {
      status = RunOutcome.Status.FAILED;
    }
    return new RunOutcome(
        status,
        files.agenda(),
        links,
        () -> summary(found, verdict),
        found.groups().overdue().size(),
        found.groups().today().size(),
        List.copyOf(outputs.opened),
        List.copyOf(outputs.closed),
        outputs.commit);
  }

  private String summary(AgendaOverview found, FailOnVerdict verdict) {
    LocalDate today = job.now().toLocalDate();
    BoundedMarkdown page = new BoundedMarkdown().text("# Agenda for " + Phrases.when(today, null));
    verdict.addTo(page, links);
    PlainDateHint.of(files.documents(), job.config().readOptions(), today)
        .ifPresent(
            hint -> page.text(hint + ". Add `plain-dates: true` to the inputs to read them."));
    return found
        .addTo(page, new EntryRows(new RichText(files.documents(), links), references))
        .within(ForgeLimits.STEP_SUMMARY - 1);
  }
}
