package io.github.mdagenda.view.calendar;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Links;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Hashes;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The dates of open items as a calendar that people subscribe to. It does not depend on the time.
 *
 * <p>A UID comes from the item's {@code id}, or else from its file and title, so it survives moved
 * lines and new dates.
 */
public final class CalendarFeed {
  /** Decides which of two items with one name keeps the plain UID, without looking at lines. */
  private static final Comparator<Item> BY_CONTENT =
      Comparator.comparing(Item::file)
          .thenComparing(Item::title)
          .thenComparing(item -> String.join("\n", item.path()))
          .thenComparing(item -> item.timestamps().get(0).date());

  private final List<Event> events = new ArrayList<>();
  private final Map<String, Integer> seen = new HashMap<>();

  private CalendarFeed() {}

  /**
   * Writes the feed, with CRLF line ends.
   *
   * @param name what subscribers see as the calendar's name
   * @param merged entries of other repositories, each of which becomes a single event
   */
  public static String of(
      String name, List<Item> items, List<Entry> merged, ZoneId zone, Links links) {
    return of(name, items, item -> true, merged, zone, links);
  }

  /** Writes the feed of those {@code items} that {@code isListed} accepts. */
  public static String of(
      String name,
      List<Item> items,
      Predicate<Item> isListed,
      List<Entry> merged,
      ZoneId zone,
      Links links) {
    CalendarFeed feed = new CalendarFeed();
    // Finished and lapsed items take their turn, so that neither hands its UID to a namesake.
    items.stream()
        .filter(item -> !item.timestamps().isEmpty())
        .sorted(BY_CONTENT)
        .forEach(
            item ->
                feed.add(
                    item,
                    !item.isDone() && isListed.test(item),
                    links.to(item.file(), item.line())));
    merged.forEach(feed::add);
    return feed.write(name, zone);
  }

  /** Writes the feed of what {@code agenda} lists, with every date of each listed item. */
  public static String of(
      Agenda agenda, List<Item> items, @Nullable String repository, Links links) {
    Set<Item> listed = new HashSet<>();
    Set<Entry> merged = new LinkedHashSet<>();
    for (Entry entry : agenda.entries()) {
      LocalDate due = entry.due();
      if (entry.origin() == null) {
        listed.add(entry.item());
      } else if (due != null) {
        merged.add(entry.listedUnder(due, ""));
      }
    }
    return of(
        repository == null ? "Agenda" : repository,
        items.stream()
            .filter(
                item -> item.isDone() || item.notation() == Notation.PLAIN || listed.contains(item))
            .toList(),
        listed::contains,
        List.copyOf(merged),
        agenda.now().getZone(),
        links);
  }

  private void add(Item item, boolean isShown, @Nullable String url) {
    String identity = unique(item.id() == null ? item.file() + "\n" + item.title() : item.id());
    for (Timestamp timestamp : item.timestamps()) {
      String date = unique(identity + "\n" + timestamp.kind());
      Series series = new Series(item, timestamp);
      for (Recurrence days : isShown ? Recurrence.of(series) : List.<Recurrence>of()) {
        events.add(new Event(uid(date), series, days, "", url));
      }
    }
  }

  private void add(Entry entry) {
    Item item = entry.item();
    Entry.Origin origin = entry.origin();
    LocalDate day = entry.due();
    if (origin != null && day != null && !item.isDone()) {
      String uid =
          uid(
              String.join(
                  "\n",
                  origin.repository(),
                  item.file(),
                  item.title(),
                  entry.kind().word(),
                  day.toString()));
      events.add(
          new Event(
              uid,
              new Series(item, item.timestamps().get(0)),
              new Recurrence(day, ""),
              origin.repository(),
              origin.url()));
    }
  }

  private String uid(String name) {
    return Hashes.of(32, unique(name)) + "@mdagenda";
  }

  /** {@code name} with a count of how often it has been asked for. */
  private String unique(String name) {
    return name + "\n" + seen.merge(name, 1, Integer::sum);
  }

  private String write(String name, ZoneId zone) {
    ContentLines lines = new ContentLines();
    lines
        .add("BEGIN", "VCALENDAR")
        .add("VERSION", "2.0")
        .add("PRODID", "-//mdagenda//mdagenda//EN")
        .add("CALSCALE", "GREGORIAN")
        .text("NAME", name)
        .text("X-WR-CALNAME", name)
        .add("REFRESH-INTERVAL;VALUE=DURATION", "PT6H")
        .add("X-PUBLISHED-TTL", "PT6H");
    OptionalInt firstYear =
        events.stream()
            .filter(Event::isTimed)
            .mapToInt(event -> event.days().first().getYear())
            .min();
    if (firstYear.isPresent() && !Event.isUtc(zone)) {
      ZoneDefinition.write(zone, firstYear.getAsInt(), lines);
    } else if (events.isEmpty()) {
      // A calendar must hold at least one component.
      ZoneDefinition.write(ZoneId.of("UTC"), 1971, lines);
    }
    events.forEach(event -> event.write(zone, lines));
    return lines.add("END", "VCALENDAR").toString();
  }
}
