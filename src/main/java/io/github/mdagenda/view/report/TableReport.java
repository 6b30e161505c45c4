package io.github.mdagenda.view.report;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Batches;
import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The agenda in aligned columns, for a terminal or for an editor's list of places. It comes in
 * pieces of whole lines, since one string of a long agenda costs more to make than to print.
 */
public final class TableReport {
  private static final String BOLD = "\033[1m";
  private static final String DIM = "\033[2m";
  private static final String RED = "\033[31m";
  private static final String YELLOW = "\033[33m";
  private static final String RESET = "\033[0m";

  /** The least width of a section's rule. */
  private static final int NARROWEST = 40;

  private static final int TYPICAL_LINE = 120;

  private TableReport() {}

  public static List<String> table(Agenda agenda, boolean colour) {
    List<EntryCells> rows = EntryCells.of(agenda);
    int[] widths = EntryCells.widths(rows);
    int width = -EntryCells.GAP;
    for (int column : widths) {
      width += column + EntryCells.GAP;
    }
    List<String> parts = new ArrayList<>();
    int first = 0;
    for (Agenda.Section section : agenda.sections()) {
      if (!section.title().isEmpty()) {
        String title = "—— " + Strings.printable(section.title()) + " ";
        int rule = Math.max(2, Math.max(NARROWEST, width) - DisplayWidth.of(title));
        parts.add((colour ? BOLD : "") + title + "—".repeat(rule) + (colour ? RESET : "") + "\n");
      }
      int end = first + section.entries().size();
      parts.addAll(
          lines(
              rows.subList(first, end),
              (text, row) -> {
                String style = colour ? style(row.entry(), agenda) : "";
                row.appendAligned(text.append(style), widths);
                text.append(style.isEmpty() ? "" : RESET);
              }));
      first = end;
    }
    parts.add(rows.isEmpty() ? "Nothing on the agenda.\n" : "");
    return parts;
  }

  /** The rows alone, each after {@code file:} and {@code line:} as asked. */
  public static List<String> grep(Agenda agenda, boolean withFile, boolean withLine) {
    List<EntryCells> rows = EntryCells.of(agenda);
    int[] widths = EntryCells.widths(rows);
    return lines(
        rows,
        (text, row) -> {
          Task task = row.entry().task();
          text.append(withFile ? Strings.printable(task.file()) + ":" : "")
              .append(withLine ? task.line() + ":" : "");
          row.appendAligned(text, widths);
        });
  }

  private static List<String> lines(
      List<EntryCells> rows, BiConsumer<StringBuilder, EntryCells> line) {
    return Batches.flatMap(
        rows.size(),
        (from, to) -> {
          StringBuilder text = new StringBuilder((to - from) * TYPICAL_LINE);
          for (EntryCells row : rows.subList(from, to)) {
            line.accept(text, row);
            text.append('\n');
          }
          return List.of(text.toString());
        });
  }

  /** Whether this is a past event of the kind that people never mark as done. */
  private static boolean isBygone(Entry entry, LocalDate due, LocalDate today) {
    return entry.task().notation().isInferred()
        && entry.kind() == Entry.Kind.EVENT
        && due.isBefore(today);
  }

  private static String style(Entry entry, Agenda agenda) {
    LocalDate due = entry.due();
    if (entry.task().isDone() || due == null || isBygone(entry, due, agenda.today())) {
      return DIM;
    }
    if (entry.isOverdue(agenda.now().toLocalDateTime())) {
      return RED;
    }
    return due.isAfter(agenda.today()) ? "" : YELLOW;
  }
}
