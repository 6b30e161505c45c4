package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.time.LocalDate;

/**
 * Reads the bot's issues for a run that keeps none, as on a pull request, so that it counts plain
 * dates as the default branch does. It makes no request unless a plain deadline has arrived.
 */
final class IssueLookup {
  private final RunContext run;
  private boolean hasLooked;

  IssueLookup(RunContext run) {
    this.run = run;
  }

  /** {@code files}, with what the issues say of its plain dates. */
  FileState inform(FileState files) throws IOException {
    if (!hasLooked
        && run.config().isOn(Setting.ISSUES)
        && run.project().hasIssues()
        && mayHaveIssues(files)) {
      hasLooked = true;
      try {
        run.issues().findCurrent(run.config().isOn(Setting.DASHBOARD));
      } catch (ForgeException failure) {
        failure.rethrowUnless(ForgeException.Kind.DENIED);
        run.log()
            .info("The token cannot read the issues, so plain dates count by their day alone.");
      }
    }
    return files.knowing(run.issues().known());
  }

  private boolean mayHaveIssues(FileState files) {
    LocalDate today = run.job().now().toLocalDate();
    return files.documents().tasks().stream()
        .filter(task -> task.notation().isInferred() && !task.isDone())
        .flatMap(task -> task.deadline().stream())
        .anyMatch(deadline -> !deadline.date().isAfter(today));
  }
}
