package io.github.mdagenda.bot.post;

import io.github.mdagenda.agenda.Deadline;
import io.github.mdagenda.agenda.Entry;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.report.Links;
import java.time.LocalDate;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words entries as rows that link to their line and their issue.
 *
 * @param issues what to show as a task's issue, such as {@code #12}; empty if it has none
 */
public record Rows(Links links, Function<Item, String> issues) {
  static final String TABLE = "\n\n| When | Task | Deadline | Issue |\n|---|---|---|---|";

  List<String> table(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                "| %s | %s | %s | %s |"
                    .formatted(when(entry), task(entry), deadline(entry), issue(entry)))
        .toList();
  }

  /** Lines that also read well in a notification's plain text. */
  List<String> list(List<Entry> entries) {
    return entries.stream().map(this::line).toList();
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
    Item item = entry.item();
    Entry.Origin origin = entry.origin();
    Stream<String> tags =
        Stream.concat(item.labels().stream(), item.assignees().stream().map(login -> "@" + login));
    String details = tags.collect(Collectors.joining(", "));
    return (origin == null ? "" : Phrases.text(origin.repository()) + ": ")
        + (item.priority() == null ? "" : Phrases.text("[" + item.priority() + "] "))
        + Phrases.link(Phrases.title(item), links.to(entry))
        + (details.isEmpty() ? "" : " <sub>" + Phrases.text(details) + "</sub>");
  }

  private String issue(Entry entry) {
    return entry.origin() == null ? issues.apply(entry.item()) : "";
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
