package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words entries as list items of one line, which link to their place in the file and to their
 * issue.
 *
 * @param issues what to show as a task's issue, such as {@code #12}; empty if it has none
 * @param item makes a list item of an entry's text, in the sections that list each task once
 */
public record EntryRows(
    RichText text, Function<Task, String> issues, BiFunction<Entry, String, String> item) {
  /** Rows that are plain list items. */
  public EntryRows(RichText text, Function<Task, String> issues) {
    this(text, issues, (entry, row) -> "- " + row);
  }

  public LineLinks links() {
    return text.links();
  }

  /** Rows that name no distance from today, and so do not change as days pass. */
  List<String> list(List<Entry> entries) {
    return entries.stream().map(entry -> item.apply(entry, row(entry, "", null))).toList();
  }

  /** As {@link #list}, but always plain items, for a view that may repeat a task. */
  List<String> plainList(List<Entry> entries) {
    return new EntryRows(text, issues).list(entries);
  }

  /**
   * An entry's text.
   *
   * @param distance how far off it is, or empty
   * @param today the day to call "today", in text that is never brought up to date
   */
  String row(Entry entry, String distance, @Nullable LocalDate today) {
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    String title =
        (origin == null ? "" : Phrases.text(origin.repository()) + ": ")
            + (task.priority() == null ? "" : Phrases.text("[" + task.priority() + "] "))
            + text.linkedTitle(entry);
    String tags =
        Stream.concat(task.labels().stream(), task.assignees().stream().map(login -> "@" + login))
            .collect(Collectors.joining(", "));
    return Stream.of(
                title,
                distance.isEmpty() ? "" : "**" + distance + "**",
                when(entry, today),
                deadline(entry, today),
                origin == null ? issues.apply(task) : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "))
        + (tags.isEmpty() ? "" : " <sub>" + Phrases.text(tags) + "</sub>");
  }

  /** The entry's own date, unless its deadline says the same. */
  private static String when(Entry entry, @Nullable LocalDate today) {
    LocalDate due = entry.due();
    Deadline deadline = entry.deadline();
    boolean isDeadline =
        deadline != null
            && deadline.date().equals(due)
            && (entry.time() == null || entry.time().equals(deadline.time()));
    return due == null || isDeadline ? "" : day(due, entry.time(), today);
  }

  private static String deadline(Entry entry, @Nullable LocalDate today) {
    Deadline deadline = entry.deadline();
    return deadline == null ? "" : "due " + day(deadline.date(), deadline.time(), today);
  }

  private static String day(LocalDate date, @Nullable LocalTime time, @Nullable LocalDate today) {
    return date.equals(today)
        ? "today" + (time == null ? "" : " " + time)
        : Phrases.when(date, time);
  }
}
