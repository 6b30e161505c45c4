package io.github.mdagenda.view.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Html;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page's list. Its rows carry all that the script needs for the grid and the filters. */
final class EntryList {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  /** How far the grid shows the occurrences of a repeat that the list leaves out. */
  private static final int GRID_MONTHS = 12;

  private final Agenda agenda;
  private final LineLinks links;
  private final StringBuilder html = new StringBuilder();

  /** The last row of each repeat. */
  private final Map<Series, Entry> lastRows = new HashMap<>();

  EntryList(Agenda agenda, LineLinks links) {
    this.agenda = agenda;
    this.links = links;
    for (Entry entry : agenda.entries()) {
      repeatOf(entry).ifPresent(series -> lastRows.put(series, entry));
    }
  }

  static String link(String title, @Nullable String url) {
    String text = Html.text(Strings.printable(title));
    return url == null
        ? "<span class=\"title\">" + text + "</span>"
        : "<a class=\"title\" href=\"" + Html.text(url) + "\">" + text + "</a>";
  }

  /** Each row is a piece of its own, so that a long list is never copied as a whole. */
  List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    for (Agenda.Section section : agenda.sections()) {
      if (!section.entries().isEmpty()) {
        pieces.add(
            "<section><h2>"
                + Html.text(section.title().isEmpty() ? "Tasks" : section.title())
                + "</h2><ul>\n");
        section.entries().forEach(entry -> pieces.add(row(entry)));
        pieces.add("</ul></section>\n");
      }
    }
    pieces.add(
        pieces.isEmpty()
            ? "<p id=\"nothing\">Nothing on the agenda.</p>\n"
            : "<p id=\"nothing\" hidden>Nothing matches.</p>\n");
    return pieces;
  }

  private String row(Entry entry) {
    html.setLength(0);
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    html.append("<li class=\"entry ").append(styleClass(entry)).append('"');
    data("days", days(entry));
    data("label", task.labels());
    data("assignee", task.assignees());
    data("repository", origin == null ? List.of() : List.of(origin.repository()));
    html.append("><div class=\"when\">");
    LocalDate date = entry.date();
    span("day", date == null ? "No date" : day(date));
    span("time", Objects.toString(entry.time(), ""));
    html.append("</div><div>")
        .append(link(task.title(), links.to(entry)))
        .append("<div class=\"about\">");
    span("state", task.state());
    span("state", task.priority() == null ? "" : "#" + task.priority());
    span("deadline", deadline(entry));
    span("note", entry.note());
    span(
        "note",
        repeatOf(entry)
            .map(series -> requireNonNull(series.timestamp().repeat()).describe())
            .orElse(""));
    task.labels().forEach(label -> span("label", label));
    task.assignees().forEach(login -> span("assignee", "@" + login));
    span(
        "place",
        (origin == null ? "" : origin.repository() + " · ") + task.file() + ":" + task.line());
    return html.append("</div></div></li>\n").toString();
  }

  private String styleClass(Entry entry) {
    if (entry.task().isDone()) {
      return "done";
    }
    return entry.isOverdue(agenda.now().toLocalDateTime())
        ? "overdue"
        : "is-" + entry.kind().word();
  }

  /** The deadline in words, for readers who cannot see the row's colour. */
  private String deadline(Entry entry) {
    Deadline deadline = entry.deadline();
    if (deadline == null) {
      return "";
    }
    boolean overdue = entry.isOverdue(agenda.now().toLocalDateTime());
    if (entry.kind() == Entry.Kind.DEADLINE && deadline.date().equals(entry.date())) {
      return overdue ? "Overdue" : "Deadline";
    }
    return (overdue ? "Overdue, was due " : "Due ") + day(deadline.date());
  }

  private String day(LocalDate date) {
    return DAY.format(date)
        + (date.getYear() == agenda.today().getYear() ? "" : " " + date.getYear());
  }

  /** The row's own day, and after a repeat's last row the days that follow. */
  private List<String> days(Entry entry) {
    LocalDate date = entry.date();
    if (date == null) {
      return List.of();
    }
    List<String> days = new ArrayList<>(List.of(date.toString()));
    Series series =
        repeatOf(entry).filter(repeat -> entry.equals(lastRows.get(repeat))).orElse(null);
    if (series != null && !entry.task().isDone()) {
      LocalDate end = YearMonth.from(agenda.today()).plusMonths(GRID_MONTHS).atEndOfMonth();
      Optional<LocalDate> next =
          series.after(date.isBefore(agenda.today()) ? agenda.today() : date);
      while (next.isPresent() && !next.get().isAfter(end)) {
        days.add(next.get().toString());
        next = series.after(next.get());
      }
    }
    return days;
  }

  private static Optional<Series> repeatOf(Entry entry) {
    LocalDate due = entry.due();
    return entry.task().timestamps().stream()
        .filter(
            timestamp ->
                timestamp.repeat() != null
                    && Entry.Kind.of(timestamp.kind()) == entry.kind()
                    && Objects.equals(timestamp.time(), entry.time()))
        .map(timestamp -> new Series(entry.task(), timestamp))
        .filter(series -> due != null && series.upTo(due).equals(Optional.of(due)))
        .findFirst();
  }

  /** Tabs separate the values, which can hold none. */
  private void data(String name, List<String> values) {
    if (!values.isEmpty()) {
      html.append(" data-")
          .append(name)
          .append("=\"")
          .append(Html.text(values.stream().map(Strings::printable).collect(joining("\t"))))
          .append('"');
    }
  }

  private void span(String kind, String text) {
    if (!text.isEmpty()) {
      html.append("<span class=\"")
          .append(kind)
          .append("\">")
          .append(Html.text(Strings.printable(text)))
          .append("</span> ");
    }
  }
}
