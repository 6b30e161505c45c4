package io.github.mdagenda.view.report;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Gfm;
import java.util.Iterator;

/** The agenda as Markdown tables, one for each section. */
public final class MarkdownReport {
  private MarkdownReport() {}

  public static String of(Agenda agenda) {
    StringBuilder text = new StringBuilder("# Agenda for " + agenda.today() + "\n");
    if (agenda.sections().isEmpty()) {
      text.append("\nNothing on the agenda.\n");
    }
    Iterator<EntryCells> rows = EntryCells.of(agenda).iterator();
    for (Agenda.Section section : agenda.sections()) {
      text.append(section.title().isEmpty() ? "" : "\n## " + Gfm.text(section.title()) + "\n");
      if (!section.entries().isEmpty()) {
        text.append(
            "\n| State | Date | Deadline | Task | Labels | Where |\n|---|---|---|---|---|---|\n");
      }
      for (Entry entry : section.entries()) {
        rows.next().cells().forEach(cell -> text.append("| ").append(Gfm.text(cell)).append(' '));
        text.append("| ").append(place(entry)).append(" |\n");
      }
    }
    return text.toString();
  }

  private static String place(Entry entry) {
    Task task = entry.task();
    String name = task.file() + ":" + task.line();
    Entry.Origin origin = entry.origin();
    if (origin == null) {
      return Gfm.link(name, Gfm.path(task.file()) + "?plain=1#L" + task.line());
    }
    return origin.url() == null ? Gfm.text(name) : Gfm.link(name, origin.url());
  }
}
