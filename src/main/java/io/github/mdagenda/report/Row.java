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
import java.util.Arrays;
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

  private static final int COLUMNS = 6;
  private static final String BLANKS = " ".repeat(COLUMNS * (WIDEST_COLUMN + GAP));

  /** The row of the entry that is {@code number} of {@code total}. */
  private static Row of(Entry entry, int number, int total, LocalDate today) {
    Item item = entry.item();
    Deadline deadline = entry.deadline();
    LocalDate due = entry.due();
    String counter = "#" + number;
    int room = Integer.toString(total).length() + 2;
    return new Row(
        entry,
        List.of(
            counter + BLANKS.substring(0, room - counter.length()) + marks(entry, today),
            Strings.printable(item.state()),
            due == null ? "tbd" : when(due, entry.time()),
            deadline == null ? "-" : when(deadline.date(), deadline.time()),
            Strings.printable(title(entry)),
            Strings.printable(
                item.labels().size() == 1
                    ? item.labels().get(0)
                    : String.join(",", item.labels()))));
  }

  static List<Row> of(Agenda agenda) {
    List<Entry> entries = agenda.entries();
    return Batches.flatMap(
        entries.size(),
        (from, to) -> {
          List<Row> rows = new ArrayList<>(to - from);
          for (int i = from; i < to; i++) {
            rows.add(of(entries.get(i), i + 1, entries.size(), agenda.today()));
          }
          return rows;
        });
  }

  static int[] widths(List<Row> rows) {
    int[] widths = new int[COLUMNS];
    for (int[] batch :
        Batches.flatMap(
            rows.size(), (from, to) -> List.<int[]>of(widest(rows.subList(from, to))))) {
      Arrays.setAll(widths, i -> Math.min(WIDEST_COLUMN, Math.max(widths[i], batch[i])));
    }
    return widths;
  }

  private static int[] widest(List<Row> rows) {
    int[] widths = new int[COLUMNS];
    for (Row row : rows) {
      for (int i = 0; i < COLUMNS; i++) {
        widths[i] = Math.max(widths[i], DisplayWidth.of(row.cells.get(i)));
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
        text.append(BLANKS.substring(0, owed)).append(cell);
        owed = 0;
      }
      owed += Math.max(0, widths[i] - DisplayWidth.of(cell)) + GAP;
    }
  }

  private static String title(Entry entry) {
    Item item = entry.item();
    Entry.Origin origin = entry.origin();
    if (entry.note().isEmpty() && origin == null && item.priority() == null && !item.isDone()) {
      return item.title();
    }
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
