package io.github.mdagenda.report;

import io.github.mdagenda.agenda.Agenda;
import io.github.mdagenda.agenda.Deadline;
import io.github.mdagenda.agenda.Entry;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.States;
import io.github.mdagenda.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an entry in mdexpr-agenda's columns: number, state, date, deadline, title, labels.
 */
record Row(Entry entry, List<String> cells) {
  /** A longer cell overflows its column instead of widening every row. */
  private static final int WIDEST_COLUMN = 80;

  /** The blanks between two columns. */
  static final int GAP = 2;

  static List<Row> of(Agenda agenda) {
    List<Entry> entries = agenda.entries();
    int digits = Integer.toString(entries.size()).length();
    List<Row> rows = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      Item item = entry.item();
      Deadline deadline = entry.deadline();
      LocalDate due = entry.due();
      rows.add(
          new Row(
              entry,
              List.of(
                  DisplayWidth.pad("#" + (rows.size() + 1), digits + 2)
                      + marks(entry, agenda.today()),
                  Strings.printable(item.state()),
                  due == null ? "tbd" : when(due, entry.time()),
                  deadline == null ? "-" : when(deadline.date(), deadline.time()),
                  Strings.printable(title(entry)),
                  Strings.printable(String.join(",", item.labels())))));
    }
    return rows;
  }

  static int[] widths(List<Row> rows) {
    int[] widths = new int[6];
    for (Row row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, DisplayWidth.of(row.cells.get(i))));
      }
    }
    return widths;
  }

  static String when(LocalDate date, @Nullable LocalTime time) {
    return time == null ? date.toString() : date + " " + time;
  }

  /** Appends the cells in columns of these widths, with no blanks after the last. */
  void appendAligned(StringBuilder text, int[] widths) {
    int owed = 0;
    for (int i = 0; i < widths.length; i++) {
      String cell = cells.get(i);
      if (!cell.isEmpty()) {
        text.append(" ".repeat(owed)).append(cell);
        owed = 0;
      }
      owed += Math.max(0, widths[i] - DisplayWidth.of(cell)) + GAP;
    }
  }

  private static String title(Entry entry) {
    Item item = entry.item();
    Entry.Origin origin = entry.origin();
    return (entry.note().isEmpty() ? "" : entry.note() + ": ")
        + (origin == null ? "" : origin.repository() + ": ")
        + (isTicked(item) ? "[x] " : "")
        + (item.priority() == null ? "" : "[#" + item.priority() + "] ")
        + item.title();
  }

  /** A ticked box finishes a Markdown task whatever its state says, so the row has to show it. */
  private static boolean isTicked(Item item) {
    return item.isDone()
        && item.notation() != Notation.ORG
        && States.MARKDOWN.open().contains(item.state());
  }

  /**
   * {@code -} past, {@code *} today, {@code +} future, and {@code !} from the deadline's day on.
   */
  private static String marks(Entry entry, LocalDate today) {
    LocalDate due = entry.due();
    Deadline deadline = entry.deadline();
    String period = due == null || due.isAfter(today) ? "+" : due.isBefore(today) ? "-" : "*";
    return period + (deadline != null && !deadline.date().isAfter(today) ? "!" : " ");
  }
}
