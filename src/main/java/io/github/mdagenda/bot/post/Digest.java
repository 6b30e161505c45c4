package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The day's comment on the dashboard. */
public final class Digest {
  private static final int DAYS_AHEAD = 7;

  private Digest() {}

  /** The digest, unless nothing is overdue or due within a week. */
  public static Optional<BoundedMarkdown> of(
      UrgencyGroups groups, LocalDate today, EntryRows rows) {
    List<Entry> soon = groups.comingUpTo(today.plusDays(DAYS_AHEAD));
    if (groups.overdue().isEmpty() && groups.today().isEmpty() && soon.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new BoundedMarkdown()
            .text("**" + Phrases.when(today, null) + ": " + groups.headline() + ".**")
            .rows("### Overdue\n", rows.list(groups.overdue()))
            .rows("### Today\n", rows.list(groups.today()))
            .rows("### Next seven days\n", rows.list(soon))
            .rows("### Still open\n", rows.list(groups.waiting())));
  }
}
