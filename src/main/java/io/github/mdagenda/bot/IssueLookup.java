package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.time.LocalDate;

/**
 * Reads the bot's issues for a run that keeps none, as on a pull request, so that it counts plain
 * dates as the default branch does. It makes no request unless a plain deadline has arrived.
 */
final class IssueLookup {
  private final Context run;
  private final Survey survey;
  private boolean hasLooked;

  IssueLookup(Context run) {
    this.run = run;
    this.survey = new Survey(run.tracker(), run.ownership(), run.label());
  }

  /** {@code reading}, with what the issues say of its plain dates. */
  Reading inform(Reading reading) throws IOException {
    if (!hasLooked
        && run.rules().isOn(Setting.ISSUES)
        && run.project().hasIssues()
        && mayHaveIssues(reading)) {
      hasLooked = true;
      try {
        survey.glance();
      } catch (Refusal refusal) {
        refusal.rethrowUnless(Refusal.Kind.DENIED);
        run.log()
            .info("The token cannot read the issues, so plain dates count by their day alone.");
      }
    }
    return reading.knowing(survey.issues());
  }

  private boolean mayHaveIssues(Reading reading) {
    LocalDate today = run.job().now().toLocalDate();
    return reading.documents().items().stream()
        .filter(item -> item.notation() == Notation.PLAIN && !item.isDone())
        .flatMap(item -> item.deadline().stream())
        .anyMatch(deadline -> !deadline.date().isAfter(today));
  }
}
