package io.github.mdagenda.bot.post;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Project;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;

/** Warns before GitHub disables the schedule of an idle public repository. */
public final class IdleWarning {
  private static final int DAYS_AHEAD = 15;

  private IdleWarning() {}

  /** An alert, or nothing while the day is far off. */
  public static String of(Project project, ZonedDateTime now) {
    Instant since = project.idleSince();
    if (since == null) {
      return "";
    }
    LocalDate last = since.atZone(now.getZone()).toLocalDate().plusDays(ForgeLimits.IDLE_DAYS);
    if (now.toLocalDate().isBefore(last.minusDays(DAYS_AHEAD))) {
      return "";
    }
    return ("> [!WARNING]\n> GitHub disables scheduled workflows in a public repository after %s"
            + " days without activity, here from %s. Reminders then stop. Push a commit before that"
            + " day, or enable the workflow again under [Actions](%s/actions).")
        .formatted(ForgeLimits.IDLE_DAYS, last, project.url());
  }
}
