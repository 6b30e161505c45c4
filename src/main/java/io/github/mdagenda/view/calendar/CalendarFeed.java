package io.github.mdagenda.view.calendar;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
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
 * The dates of open tasks as a calendar that people subscribe to. It does not depend on the time.
 *
 * <p>A UID comes from the task's {@code id}, or else from its file and title, so it survives moved
 * lines and new dates.
 */
public final class CalendarFeed {
  /** Decides which of two tasks with one name keeps the plain UID, without looking at lines. */
  private static final Comparator<Task> BY_CONTENT =
      Comparator.comparing(Task::file)
          .thenComparing(Task::title)
          .thenComparing(task -> String.join("\n", task.path()))
          .thenComparing(task -> task.timestamps().get(0).date());

  private final List<FeedEvent> events = new ArrayList<>();
  private final Map<String, Integer> seen = new HashMap<>();

  private CalendarFeed() {}

  /**
   * Writes the feed of those {@code tasks} that {@code isListed} accepts, with CRLF line ends.
   *
   * @param name what subscribers see as the calendar's name
   * @param merged entries of other repositories, each of which becomes a single event
   */
  public static String of(
      String name,
      List<Task> tasks,
      Predicate<Task> isListed,
      List<Entry> merged,
      ZoneId zone,
      LineLinks links) {
    CalendarFeed feed = new CalendarFeed();
    // Finished and lapsed tasks still use up their UIDs, so that no task of the same title gets
    // one.
    tasks.stream()
        .filter(task -> !task.timestamps().isEmpty())
        .sorted(BY_CONTENT)
        .forEach(
            task ->
                feed.add(
                    task,
                    !task.isDone() && isListed.test(task),
                    links.to(task.file(), task.line())));
    merged.forEach(feed::add);
    return feed.write(name, zone);
  }

  /** Writes the feed of what {@code agenda} lists, with every date of each listed task. */
  public static String of(
      Agenda agenda, List<Task> tasks, @Nullable String repository, LineLinks links) {
    Set<Task> listed = new HashSet<>();
    Set<Entry> merged = new LinkedHashSet<>();
    for (Entry entry : agenda.entries()) {
      LocalDate due = entry.due();
      if (entry.origin() == null) {
        listed.add(entry.task());
      } else if (due != null) {
        merged.add(entry.listedUnder(due, ""));
      }
    }
    return of(
        repository == null ? "Agenda" : repository,
        tasks.stream()
            .filter(task -> task.isDone() || task.notation().isInferred() || listed.contains(task))
            .toList(),
        listed::contains,
        List.copyOf(merged),
        agenda.now().getZone(),
        links);
  }

  private void add(Task task, boolean isShown, @Nullable String url) {
    String identity = unique(task.id() == null ? task.file() + "\n" + task.title() : task.id());
    for (Timestamp timestamp : task.timestamps()) {
      String date = unique(identity + "\n" + timestamp.kind());
      Series series = new Series(task, timestamp);
      for (Recurrence days : isShown ? Recurrence.of(series) : List.<Recurrence>of()) {
        events.add(new FeedEvent(uid(date), series, days, "", url));
      }
    }
  }

  private void add(Entry entry) {
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    LocalDate day = entry.due();
    if (origin != null && day != null && !task.isDone()) {
      String uid =
          uid(
              String.join(
                  "\n",
                  origin.repository(),
                  task.file(),
                  task.title(),
                  entry.kind().word(),
                  day.toString()));
      events.add(
          new FeedEvent(
              uid,
              new Series(task, task.timestamps().get(0)),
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
            .filter(FeedEvent::isTimed)
            .mapToInt(event -> event.days().first().getYear())
            .min();
    if (firstYear.isPresent() && !FeedEvent.isUtc(zone)) {
      ZoneDefinition.write(zone, firstYear.getAsInt(), lines);
    } else if (events.isEmpty()) {
      // A calendar must hold at least one component.
      ZoneDefinition.write(ZoneId.of("UTC"), 1971, lines);
    }
    events.forEach(event -> event.write(zone, lines));
    return lines.add("END", "VCALENDAR").toString();
  }
}
