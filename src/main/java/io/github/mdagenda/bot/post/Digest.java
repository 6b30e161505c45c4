package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.UrgencyGroups;
import java.time.LocalDate;
import java.util.Optional;

/** The day's comment on the dashboard. */
public final class Digest {
  private Digest() {}

  /** The digest, unless nothing is overdue or due within a week. */
  public static Optional<BoundedMarkdown> of(
      UrgencyGroups groups, LocalDate today, EntryRows rows) {
    return DigestContent.of(groups, today, rows.links()).map(content -> page(content, today, rows));
  }

  private static BoundedMarkdown page(DigestContent content, LocalDate today, EntryRows rows) {
    BoundedMarkdown page = new BoundedMarkdown().text("**" + content.headline() + ".**");
    for (DigestContent.Section section : content.sections()) {
      page.rows(
          "### " + section.name() + "\n",
          section.rows().stream().map(row -> line(row, today, rows)).toList());
    }
    return page;
  }

  /** A row of today says so in place of its date. */
  private static String line(DigestContent.Row row, LocalDate today, EntryRows rows) {
    return "- "
        + rows.row(row.entry(), row.distance().equals("today") ? "" : row.distance(), today);
  }
}
