package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words entries as rows that link to their line and their issue.
 *
 * @param issues what to show as a task's issue, such as {@code #12}; empty if it has none
 */
public record EntryRows(LineLinks links, Function<Task, String> issues) {

  /** Adds a table of {@code entries} to {@code page}, without the columns that would be empty. */
  void addTable(BoundedMarkdown page, String heading, List<Entry> entries) {
    Map<String, Function<Entry, String>> columns = new LinkedHashMap<>();
    columns.put("When", EntryRows::when);
    columns.put("Task", this::task);
    columns.put("Deadline", EntryRows::deadline);
    columns.put("Issue", this::issue);
    columns.values().removeIf(cell -> entries.stream().map(cell).allMatch(String::isEmpty));
    page.rows(
        heading + "\n\n" + row(columns.keySet().stream()) + "\n|" + "---|".repeat(columns.size()),
        entries.stream()
            .map(entry -> row(columns.values().stream().map(cell -> cell.apply(entry))))
            .toList());
  }

  /** Lines that also read well in a notification's plain text. */
  List<String> list(List<Entry> entries) {
    return entries.stream().map(this::line).toList();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |"));
  }

  private String line(Entry entry) {
    StringJoiner line = new StringJoiner(" · ", "- ", "").add(task(entry));
    if (entry.due() != null && entry.kind() != Entry.Kind.DEADLINE) {
      line.add(when(entry));
    }
    if (entry.deadline() != null) {
      line.add("deadline " + deadline(entry));
    }
    if (!issue(entry).isEmpty()) {
      line.add(issue(entry));
    }
    return line.toString();
  }

  private String task(Entry entry) {
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    Stream<String> tags =
        Stream.concat(task.labels().stream(), task.assignees().stream().map(login -> "@" + login));
    String details = tags.collect(Collectors.joining(", "));
    return (origin == null ? "" : Phrases.text(origin.repository()) + ": ")
        + (task.priority() == null ? "" : Phrases.text("[" + task.priority() + "] "))
        + Phrases.link(Phrases.title(task), links.to(entry))
        + (details.isEmpty() ? "" : " <sub>" + Phrases.text(details) + "</sub>");
  }

  private String issue(Entry entry) {
    return entry.origin() == null ? issues.apply(entry.task()) : "";
  }

  private static String when(Entry entry) {
    LocalDate due = entry.due();
    return due == null ? "" : Phrases.when(due, entry.time());
  }

  private static String deadline(Entry entry) {
    Deadline deadline = entry.deadline();
    return deadline == null ? "" : "**" + Phrases.when(deadline.date(), deadline.time()) + "**";
  }
}
