package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.EntryRows;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.PlainDateHint;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** One run: reads the files, does the parts that the occasion calls for, and sums up. */
public final class Bot {
  /** Gives something that may take a request to get. */
  public interface Source<T> {
    T get() throws IOException;
  }

  private final Job job;
  private final Log log;
  private final StepRunner steps;
  private final LoggingEffects.Deeds deeds = new LoggingEffects.Deeds();
  private Standing standing;
  private LineLinks links = LineLinks.NONE;

  private Bot(Job job, Log log) throws IOException {
    this.job = job;
    this.log = log;
    this.steps = new StepRunner(log);
    this.standing = Standing.of(job.read(job.checkout(), job.commit()));
  }

  /**
   * Runs. What fails on GitHub is logged, and shows in the outcome's status.
   *
   * @throws IOException if the checkout cannot be listed
   */
  public static RunOutcome run(Job job, Source<Forge> forge, Source<Effects> effects, Log log)
      throws IOException {
    Bot bot = new Bot(job, log);
    return bot.finish(
        () -> bot.work(forge.get(), new LoggingEffects(effects.get(), log, bot.deeds)));
  }

  /** The same run, with each effect printed instead. */
  public static RunOutcome plan(Job job, Source<Forge> forge, Log log) throws IOException {
    Bot bot = new Bot(job, log);
    return bot.finish(() -> bot.work(forge.get(), new DryRunEffects(log)));
  }

  private void work(Forge forge, Effects effects) {
    RunContext run =
        new RunContext(
            job, forge, effects, new MarkerOwnership(forge.tracker(), job.config().label()), log);
    FileState checkout = standing.files();
    if (job.event() instanceof RunEvent.Proposal proposal) {
      PullRequestRun review = new PullRequestRun(run, steps, checkout, proposal);
      standing = Standing.of(review.run());
      check(
          run, standing.files(), proposal.head(), review.denied("the check run", "checks: write"));
    } else if (job.event() instanceof RunEvent.Ref ref) {
      if (ref.isDefaultBranchOf(forge.project())) {
        standing = new DefaultBranchRun(run, steps, checkout, ref.isDaily()).run();
      } else {
        steps.run(
            "reading the issues",
            "issues: read",
            () -> standing = Standing.of(new IssueLookup(run).inform(checkout)));
      }
      check(
          run,
          ref.isDefaultBranchOf(forge.project())
              ? checkout.knowing(standing.known())
              : standing.files(),
          ref.pushed(),
          failure -> log.warning(StepRunner.skipped("the check run", "checks: write", failure)));
    }
    String revision = standing.files().revision();
    links = forge.project().links(revision.isEmpty() ? forge.project().defaultBranch() : revision);
  }

  private void check(
      RunContext run, FileState files, String commit, Consumer<ForgeException> whenDenied) {
    if (!commit.isEmpty() && job.config().isOn(Setting.CHECK)) {
      CheckRun check = CheckRunText.of(files, run.project(), commit);
      if (!steps.run("the check run", () -> run.effects().report(check), whenDenied)) {
        log.annotate(check.annotations());
      }
    }
  }

  private RunOutcome finish(StepRunner.Work work) {
    steps.run("everything", "contents: read", work);
    FileState files = standing.files();
    AgendaOverview found = files.overview();
    RunOutcome.Status status = RunOutcome.Status.FINE;
    if (job.config().failsOn(found)) {
      log.error(
          "fail-on is %s, and the agenda has %s overdue and %s."
              .formatted(
                  job.config().text(Setting.FAIL_ON),
                  found.groups().overdue().size(),
                  Strings.count(found.errors(), "error")));
      status = RunOutcome.Status.FINDINGS;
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
        () -> summary(found),
        found.groups().overdue().size(),
        found.groups().today().size(),
        List.copyOf(deeds.opened),
        List.copyOf(deeds.closed),
        deeds.commit);
  }

  private String summary(AgendaOverview found) {
    LocalDate today = job.now().toLocalDate();
    BoundedMarkdown page = new BoundedMarkdown().text("# Agenda for " + Phrases.when(today, null));
    PlainDateHint.of(standing.files().documents(), job.config().readOptions(), today)
        .ifPresent(
            hint -> page.text(hint + ". Add `plain-dates: true` to the inputs to read them."));
    return found
        .addTo(page, new EntryRows(links, standing.issues()))
        .within(ForgeLimits.STEP_SUMMARY - 1);
  }
}
