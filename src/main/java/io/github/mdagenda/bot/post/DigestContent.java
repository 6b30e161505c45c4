package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the day's digest says, as plain text that is not escaped for any markup.
 *
 * @param headline such as {@code Tue 17 Feb 2026: 2 overdue, 1 due today}
 * @param sections the most urgent first; none is empty, and no task is listed twice
 */
public record DigestContent(String headline, List<DigestContent.Section> sections) {
  private static final int DAYS_AHEAD = 7;

  /** The tasks under one heading, such as {@code Overdue}. */
  public record Section(String name, List<Row> rows) {}

  /**
   * One task.
   *
   * @param title as {@link RichText#plainTitle} gives it
   * @param url the address of its line
   * @param distance such as {@code 9 days late}, {@code today}, {@code in 3 days} or {@code 2 days
   *     ago}
   */
  public record Row(Entry entry, String title, @Nullable String url, String distance) {}

  /** The digest, unless nothing is overdue or due within a week. */
  public static Optional<DigestContent> of(UrgencyGroups groups, LocalDate today, LineLinks links) {
    LocalDate horizon = today.plusDays(DAYS_AHEAD);
    if (groups.overdue().isEmpty()
        && groups.today().isEmpty()
        && groups.comingUpTo(horizon).isEmpty()) {
      return Optional.empty();
    }
    UrgencyGroups once = groups.eachOnce(horizon);
    Function<Entry, Row> late = entry -> row(entry, links, lateness(entry, today));
    Function<Entry, Row> other = entry -> row(entry, links, distance(entry, today));
    List<Section> sections =
        Stream.of(
                new Section("Overdue", once.overdue().stream().map(late).toList()),
                new Section("Today", once.today().stream().map(other).toList()),
                new Section(
                    "Next seven days", once.comingUpTo(horizon).stream().map(other).toList()),
                new Section("Still open", once.waiting().stream().map(other).toList()))
            .filter(section -> !section.rows.isEmpty())
            .toList();
    return Optional.of(
        new DigestContent(Phrases.when(today, null) + ": " + groups.headline(), sections));
  }

  private static Row row(Entry entry, LineLinks links, String distance) {
    return new Row(entry, RichText.plainTitle(entry.task()), links.to(entry), distance);
  }

  private static String lateness(Entry entry, LocalDate today) {
    long days = ChronoUnit.DAYS.between(Objects.requireNonNull(entry.deadline()).date(), today);
    return days == 0 ? "earlier today" : Strings.count(days, "day") + " late";
  }

  private static String distance(Entry entry, LocalDate today) {
    long days = ChronoUnit.DAYS.between(today, Objects.requireNonNullElse(entry.due(), today));
    if (Math.abs(days) <= 1) {
      return List.of("yesterday", "today", "tomorrow").get((int) days + 1);
    }
    return days > 0 ? "in " + days + " days" : -days + " days ago";
  }
}
