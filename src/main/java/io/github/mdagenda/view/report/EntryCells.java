package io.github.mdagenda.view.report;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Deadline;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Batches;
import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an entry in mdexpr-agenda's columns: number, state, date, deadline, title, labels.
 */
final class EntryCells {
  /** A longer cell overflows its column instead of widening every row. */
  private static final int WIDEST_COLUMN = 80;

  /** The blanks between two columns. */
  static final int GAP = 2;

  private static final int COLUMNS = 6;
  private static final String[] BLANKS = new String[WIDEST_COLUMN];

  static {
    for (int count = 0; count < BLANKS.length; count++) {
      BLANKS[count] = " ".repeat(count);
    }
  }

  private final Entry entry;
  private final String[] cells;

  /** The width of each cell, a byte apiece, so that laying out the table need not read them. */
  private final long widths;

  /** Makes the row numbered {@code counter}. It shares its date's text with the row above. */
  private EntryCells(Entry entry, String counter, LocalDate today, @Nullable EntryCells above) {
    Task task = entry.task();
    Deadline deadline = entry.deadline();
    LocalDate due = entry.due();
    List<String> labels = task.labels();
    boolean sameDate =
        above != null
            && Objects.equals(due, above.entry.due())
            && Objects.equals(entry.time(), above.entry.time());
    this.entry = entry;
    this.cells =
        new String[] {
          counter.concat(marks(entry, today)),
          Strings.printable(task.state()),
          above != null && sameDate
              ? above.cells[2]
              : due == null ? "tbd" : when(due, entry.time()),
          deadline == null ? "-" : when(deadline.date(), deadline.time()),
          Strings.printable(title(entry)),
          Strings.printable(labels.size() == 1 ? labels.get(0) : String.join(",", labels))
        };
    long packed = 0;
    for (int i = 0; i < COLUMNS; i++) {
      packed |= (long) Math.min(WIDEST_COLUMN, DisplayWidth.of(cells[i])) << (Byte.SIZE * i);
    }
    this.widths = packed;
  }

  static List<EntryCells> of(Agenda agenda) {
    List<Entry> entries = agenda.entries();
    int room = Integer.toString(entries.size()).length() + 1;
    return Batches.flatMap(
        entries.size(),
        (from, to) -> {
          List<EntryCells> rows = new ArrayList<>(to - from);
          EntryCells above = null;
          for (int i = from; i < to; i++) {
            String number = Integer.toString(i + 1);
            above =
                new EntryCells(
                    entries.get(i),
                    "#" + number + blanks(room - number.length()),
                    agenda.today(),
                    above);
            rows.add(above);
          }
          return rows;
        });
  }

  /** The width of each column. */
  static int[] widths(List<EntryCells> rows) {
    int[] columns = new int[COLUMNS];
    for (EntryCells row : rows) {
      for (int i = 0; i < COLUMNS; i++) {
        columns[i] = Math.max(columns[i], row.width(i));
      }
    }
    return columns;
  }

  static String when(LocalDate date, @Nullable LocalTime time) {
    return time == null ? date.toString() : date + " " + time;
  }

  Entry entry() {
    return entry;
  }

  List<String> cells() {
    return List.of(cells);
  }

  /** Appends the cells in {@code columns} of these widths, with no blanks after the last. */
  void appendAligned(StringBuilder text, int[] columns) {
    int owed = 0;
    for (int i = 0; i < COLUMNS; i++) {
      if (!cells[i].isEmpty()) {
        text.append(blanks(owed)).append(cells[i]);
        owed = 0;
      }
      owed += columns[i] - width(i) + GAP;
    }
  }

  private int width(int column) {
    return (int) (widths >>> (Byte.SIZE * column)) & 0xFF;
  }

  private static String blanks(int count) {
    return count < BLANKS.length ? BLANKS[count] : " ".repeat(count);
  }

  private static String title(Entry entry) {
    Task task = entry.task();
    Entry.Origin origin = entry.origin();
    if (entry.note().isEmpty() && origin == null && task.priority() == null && !task.isDone()) {
      return task.title();
    }
    return (entry.note().isEmpty() ? "" : entry.note() + ": ")
        + (origin == null ? "" : origin.repository() + ": ")
        + (isTicked(task) ? "[x] " : "")
        + (task.priority() == null ? "" : "[#" + task.priority() + "] ")
        + task.title();
  }

  /** A ticked box finishes a Markdown task whatever its state says, so the row has to show it. */
  private static boolean isTicked(Task task) {
    return task.isDone()
        && task.notation().isMarkdown()
        && StateKeywords.MARKDOWN.open().contains(task.state());
  }

  /**
   * {@code -} past, {@code *} today, {@code +} future, and {@code !} from the deadline's day on.
   */
  private static String marks(Entry entry, LocalDate today) {
    LocalDate due = entry.due();
    Deadline deadline = entry.deadline();
    boolean pressing = deadline != null && !deadline.date().isAfter(today);
    if (due == null || due.isAfter(today)) {
      return pressing ? "+!" : "+ ";
    }
    return (due.isBefore(today) ? "-" : "*") + (pressing ? "!" : " ");
  }
}
