package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.CheckRun;
import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.Limits;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.bot.post.Overview;
import io.github.mdagenda.bot.post.Page;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.post.Rows;
import io.github.mdagenda.core.agenda.Links;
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
  private final Steps steps;
  private final Journal.Deeds deeds = new Journal.Deeds();
  private Standing standing;
  private Links links = Links.NONE;

  private Bot(Job job, Log log) throws IOException {
    this.job = job;
    this.log = log;
    this.steps = new Steps(log);
    this.standing = Standing.of(job.read(job.checkout(), job.commit()));
  }

  /**
   * Runs. What fails on GitHub is logged, and shows in the outcome's status.
   *
   * @throws IOException if the checkout cannot be listed
   */
  public static Outcome run(Job job, Source<Forge> forge, Source<Effects> effects, Log log)
      throws IOException {
    Bot bot = new Bot(job, log);
    return bot.finish(() -> bot.work(forge.get(), new Journal(effects.get(), log, bot.deeds)));
  }

  /** The same run, with each effect printed instead. */
  public static Outcome plan(Job job, Source<Forge> forge, Log log) throws IOException {
    Bot bot = new Bot(job, log);
    return bot.finish(() -> bot.work(forge.get(), new Preview(log)));
  }

  private void work(Forge forge, Effects effects) {
    Context run =
        new Context(job, forge, effects, new Ownership(forge.tracker(), job.rules().label()), log);
    Reading checkout = standing.reading();
    if (job.occasion() instanceof Occasion.Proposal proposal) {
      Review review = new Review(run, steps, checkout, proposal);
      standing = Standing.of(review.run());
      check(
          run,
          standing.reading(),
          proposal.head(),
          review.denied("the check run", "checks: write"));
    } else if (job.occasion() instanceof Occasion.Ref ref) {
      if (ref.isDefaultBranchOf(forge.project())) {
        standing = new Sync(run, steps, checkout, ref.isDaily()).run();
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
              : standing.reading(),
          ref.pushed(),
          refusal -> log.warning(Steps.skipped("the check run", "checks: write", refusal)));
    }
    String revision = standing.reading().revision();
    links = forge.project().links(revision.isEmpty() ? forge.project().defaultBranch() : revision);
  }

  private void check(Context run, Reading reading, String commit, Consumer<Refusal> whenDenied) {
    if (!commit.isEmpty() && job.rules().isOn(Setting.CHECK)) {
      CheckRun check = Checks.of(reading, run.project(), commit);
      if (!steps.run("the check run", () -> run.effects().report(check), whenDenied)) {
        log.annotate(check.annotations());
      }
    }
  }

  private Outcome finish(Steps.Work work) {
    steps.run("everything", "contents: read", work);
    Reading reading = standing.reading();
    Overview found = reading.overview();
    Outcome.Status status = Outcome.Status.FINE;
    if (job.rules().failsOn(found)) {
      log.error(
          "fail-on is %s, and the agenda has %s overdue and %s."
              .formatted(
                  job.rules().text(Setting.FAIL_ON),
                  found.board().overdue().size(),
                  Strings.count(found.errors(), "error")));
      status = Outcome.Status.FINDINGS;
    }
    Set<String> unread = new TreeSet<>(reading.documents().unread());
    unread.forEach(
        file -> log.error(file + " cannot be read, so no issue was closed for a missing task."));
    if (steps.reportFailure() || !unread.isEmpty()) {
      status = Outcome.Status.FAILED;
    }
    return new Outcome(
        status,
        reading.agenda(),
        links,
        () -> summary(found),
        found.board().overdue().size(),
        found.board().today().size(),
        List.copyOf(deeds.opened),
        List.copyOf(deeds.closed),
        deeds.commit);
  }

  private String summary(Overview found) {
    LocalDate today = job.now().toLocalDate();
    Page page = new Page().text("# Agenda for " + Phrases.when(today, null));
    PlainDateHint.of(standing.reading().documents(), job.rules().readOptions(), today)
        .ifPresent(
            hint -> page.text(hint + ". Add `plain-dates: true` to the inputs to read them."));
    return found.addTo(page, new Rows(links, standing.issues())).within(Limits.STEP_SUMMARY - 1);
  }
}
