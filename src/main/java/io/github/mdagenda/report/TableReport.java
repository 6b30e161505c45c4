package io.github.mdagenda.report;

import io.github.mdagenda.agenda.Agenda;
import io.github.mdagenda.agenda.Entry;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.text.Strings;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;

/** The agenda in aligned columns, for a terminal or for an editor's list of places. */
public final class TableReport {
  private static final String BOLD = "\033[1m";
  private static final String DIM = "\033[2m";
  private static final String RED = "\033[31m";
  private static final String YELLOW = "\033[33m";
  private static final String RESET = "\033[0m";

  /** The least width of a section's rule. */
  private static final int NARROWEST = 40;

  private TableReport() {}

  public static String table(Agenda agenda, boolean colour) {
    List<Row> rows = Row.of(agenda);
    int[] widths = Row.widths(rows);
    int width = -Row.GAP;
    for (int column : widths) {
      width += column + Row.GAP;
    }
    StringBuilder text = new StringBuilder();
    Iterator<Row> next = rows.iterator();
    for (Agenda.Section section : agenda.sections()) {
      if (!section.title().isEmpty()) {
        String title = "—— " + Strings.printable(section.title()) + " ";
        int rule = Math.max(2, Math.max(NARROWEST, width) - DisplayWidth.of(title));
        text.append(colour ? BOLD : "").append(title).append("—".repeat(rule));
        text.append(colour ? RESET : "").append('\n');
      }
      for (Entry entry : section.entries()) {
        String style = colour ? style(entry, agenda) : "";
        next.next().appendAligned(text.append(style), widths);
        text.append(style.isEmpty() ? "" : RESET).append('\n');
      }
    }
    return text.append(rows.isEmpty() ? "Nothing on the agenda.\n" : "").toString();
  }

  /** The rows alone, each after {@code file:} and {@code line:} as asked. */
  public static String grep(Agenda agenda, boolean withFile, boolean withLine) {
    List<Row> rows = Row.of(agenda);
    int[] widths = Row.widths(rows);
    StringBuilder text = new StringBuilder();
    for (Row row : rows) {
      Item item = row.entry().item();
      text.append(withFile ? Strings.printable(item.file()) + ":" : "")
          .append(withLine ? item.line() + ":" : "");
      row.appendAligned(text, widths);
      text.append('\n');
    }
    return text.toString();
  }

  private static String style(Entry entry, Agenda agenda) {
    LocalDate due = entry.due();
    if (entry.item().isDone() || due == null) {
      return DIM;
    }
    if (entry.isOverdue(agenda.now().toLocalDateTime())) {
      return RED;
    }
    return due.isAfter(agenda.today()) ? "" : YELLOW;
  }
}
