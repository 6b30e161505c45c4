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
  private final int number;
  private final String marks;
  private final String state;
  private final String date;
  private final String deadline;
  private final String title;
  private final String labels;

  /** The width of each cell, a byte apiece, so that laying out the table need not read them. */
  private final long widths;

  /**
   * Makes a row, whose first column is {@code room} wide. It shares its date's text with the row
   * above.
   */
  private EntryCells(
      Entry entry, int number, int room, LocalDate today, @Nullable EntryCells above) {
    Task task = entry.task();
    Deadline last = entry.deadline();
    LocalDate due = entry.due();
    boolean sameDate =
        above != null
            && Objects.equals(due, above.entry.due())
            && Objects.equals(entry.time(), above.entry.time());
    this.entry = entry;
    this.number = number;
    this.marks = marks(entry, today);
    this.state = Strings.printable(task.state());
    this.date =
        above != null && sameDate ? above.date : due == null ? "tbd" : when(due, entry.time());
    this.deadline = last == null ? "-" : when(last.date(), last.time());
    this.title = Strings.printable(title(entry));
    this.labels =
        Strings.printable(
            task.labels().size() == 1 ? task.labels().get(0) : String.join(",", task.labels()));
    this.widths =
        packed(0, room)
            | packed(1, DisplayWidth.of(state))
            | packed(2, date.length())
            | packed(3, deadline.length())
            | packed(4, DisplayWidth.of(title))
            | packed(5, DisplayWidth.of(labels));
  }

  static List<EntryCells> of(Agenda agenda) {
    List<Entry> entries = agenda.entries();
    LocalDate today = agenda.today();
    int room = ("#" + entries.size() + " +!").length();
    return Batches.flatMap(
        entries.size(),
        (from, to) -> {
          List<EntryCells> rows = new ArrayList<>(to - from);
          EntryCells above = null;
          for (int i = from; i < to; i++) {
            above = new EntryCells(entries.get(i), i + 1, room, today, above);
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

  /** The cells after the number. */
  List<String> cells() {
    return List.of(state, date, deadline, title, labels);
  }

  /** Appends the cells in {@code columns} of these widths, with no blanks after the last. */
  void appendAligned(StringBuilder text, int[] columns) {
    int marksAt = text.length() + width(0) - marks.length();
    text.append('#').append(number);
    text.append(blanks(marksAt - text.length())).append(marks);
    int owed = append(text, GAP, state) + columns[1] - width(1);
    owed = append(text, owed, date) + columns[2] - width(2);
    owed = append(text, owed, deadline) + columns[3] - width(3);
    owed = append(text, owed, title) + columns[4] - width(4);
    append(text, owed, labels);
  }

  /** Appends {@code cell} after the blanks that are {@code owed}, and returns those owed then. */
  private static int append(StringBuilder text, int owed, String cell) {
    if (cell.isEmpty()) {
      return owed + GAP;
    }
    text.append(blanks(owed)).append(cell);
    return GAP;
  }

  private static long packed(int column, int width) {
    return (long) Math.min(WIDEST_COLUMN, width) << (Byte.SIZE * column);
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
    if (due.isBefore(today)) {
      return pressing ? "-!" : "- ";
    }
    return pressing ? "*!" : "* ";
  }
}
