package io.github.mdagenda.report;

import io.github.mdagenda.agenda.Agenda;
import io.github.mdagenda.agenda.Entry;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.text.Strings;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The agenda in aligned columns, for a terminal or for an editor's list of places. */
public final class TableReport {
  private static final String BOLD = "\033[1m";
  private static final String DIM = "\033[2m";
  private static final String RED = "\033[31m";
  private static final String YELLOW = "\033[33m";
  private static final String RESET = "\033[0m";

  private TableReport() {}

  public static String table(Agenda agenda, boolean colour) {
    List<Row> rows = Row.of(agenda);
    int[] widths = Row.widths(rows);
    int width = Math.max(40, Arrays.stream(widths).sum() + 2 * (widths.length - 1));
    StringBuilder text = new StringBuilder();
    Iterator<Row> next = rows.iterator();
    for (Agenda.Section section : agenda.sections()) {
      if (!section.title().isEmpty()) {
        String title = "—— " + Strings.printable(section.title()) + " ";
        line(
            text,
            title + "—".repeat(Math.max(2, width - DisplayWidth.of(title))),
            colour ? BOLD : "");
      }
      for (Entry entry : section.entries()) {
        line(text, next.next().aligned(widths), colour ? style(entry, agenda) : "");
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
      line(text, row.aligned(widths), "");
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

  private static void line(StringBuilder text, String line, String style) {
    text.append(style).append(line).append(style.isEmpty() ? "" : RESET).append('\n');
  }
}
