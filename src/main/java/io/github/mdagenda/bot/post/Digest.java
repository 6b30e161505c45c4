package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Board;
import io.github.mdagenda.core.agenda.Entry;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The day's comment on the dashboard. */
public final class Digest {
  private static final int DAYS_AHEAD = 7;

  private Digest() {}

  /** The digest, unless nothing is overdue or due within a week. */
  public static Optional<Page> of(Board board, LocalDate today, Rows rows) {
    List<Entry> soon = board.comingUpTo(today.plusDays(DAYS_AHEAD));
    if (board.overdue().isEmpty() && board.today().isEmpty() && soon.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Page()
            .text("**" + Phrases.when(today, null) + ": " + board.headline() + ".**")
            .rows("### Overdue\n", rows.list(board.overdue()))
            .rows("### Today\n", rows.list(board.today()))
            .rows("### Next seven days\n", rows.list(soon))
            .rows("### Still open\n", rows.list(board.waiting())));
  }
}
