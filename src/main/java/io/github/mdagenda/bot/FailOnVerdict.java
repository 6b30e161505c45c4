package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.bot.post.AgendaOverview;
import io.github.mdagenda.bot.post.Annotations;
import io.github.mdagenda.bot.post.BoundedMarkdown;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.run.BotConfig;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.workspace.config.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fail-on} makes of a run.
 *
 * @param reason a sentence on why it fails; empty if it does not
 * @param causes the lines that a pull request fails for
 */
record FailOnVerdict(RunOutcome.Status status, String reason, List<Annotation> causes) {
  private static final FailOnVerdict PASSED =
      new FailOnVerdict(RunOutcome.Status.FINE, "", List.of());

  /**
   * Judges {@code files}, or the {@code change} of a pull request, which is null if it could not be
   * read.
   */
  static FailOnVerdict of(FileState files, @Nullable PullRequestChange change) {
    BotConfig config = files.job().config();
    String setting = "fail-on is " + config.text(Setting.FAIL_ON);
    if (!config.failsOnlyOnNew()) {
      return ofAgenda(setting, config, files.overview());
    }
    if (!(files.job().event() instanceof RunEvent.OnPullRequest)) {
      return PASSED;
    }
    // A gate that cannot see must not let everything through.
    return change == null
        ? new FailOnVerdict(
            RunOutcome.Status.FAILED,
            setting
                + ", but the pull request or its base could not be read, so what it brings in is unknown.",
            List.of())
        : ofChange(
            setting, change.newErrors(), config.failsOnOverdue() ? change.newOverdue() : List.of());
  }

  boolean fails() {
    return status != RunOutcome.Status.FINE;
  }

  /**
   * Puts the reason and the causes on {@code page}, if they are not simply what the agenda shows.
   */
  BoundedMarkdown addTo(BoundedMarkdown page, LineLinks links) {
    return page.text(status == RunOutcome.Status.FAILED ? "**" + reason + "**" : "")
        .rows(
            "**" + reason + "**\n",
            causes.stream()
                .map(
                    cause ->
                        "- %s: %s"
                            .formatted(
                                Phrases.link(
                                    cause.file() + ":" + cause.line(),
                                    links.to(cause.file(), cause.line())),
                                Phrases.text(cause.message())))
                .toList());
  }

  private static FailOnVerdict ofAgenda(String setting, BotConfig config, AgendaOverview found) {
    return config.failsOn(found)
        ? new FailOnVerdict(
            RunOutcome.Status.FINDINGS,
            "%s, and the agenda has %s overdue and %s."
                .formatted(
                    setting,
                    found.groups().overdue().size(),
                    Strings.count(found.errors(), "error")),
            List.of())
        : PASSED;
  }

  private static FailOnVerdict ofChange(
      String setting, List<Diagnostic> errors, List<Entry> overdue) {
    List<String> counts = new ArrayList<>();
    if (!errors.isEmpty()) {
      counts.add(Strings.count(errors.size(), "error"));
    }
    if (!overdue.isEmpty()) {
      counts.add(Strings.count(overdue.size(), "overdue task"));
    }
    return counts.isEmpty()
        ? PASSED
        : new FailOnVerdict(
            RunOutcome.Status.FINDINGS,
            setting + ", and this pull request brings in " + String.join(" and ", counts) + ".",
            Annotations.of(
                new UrgencyGroups(overdue, List.of(), List.of(), List.of(), List.of()), errors));
  }
}
