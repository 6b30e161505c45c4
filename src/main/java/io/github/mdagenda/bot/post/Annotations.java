package io.github.mdagenda.bot.post;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.core.agenda.Board;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Remarks on the lines that are faulty, overdue or due. */
public final class Annotations {
  private static final int LONGEST_MESSAGE = 1000;

  private Annotations() {}

  /** The gravest first, so that those survive a cut. */
  public static List<Annotation> of(Board board, List<Diagnostic> problems) {
    List<Annotation> all = new ArrayList<>();
    for (Diagnostic problem : problems) {
      all.add(
          new Annotation(
              problem.file(),
              problem.line(),
              problem.severity(),
              "mdagenda",
              cut(problem.message())));
    }
    add(all, board.overdue(), Severity.WARNING, "Overdue");
    add(all, board.today(), Severity.NOTICE, "Due today");
    add(all, board.waiting(), Severity.NOTICE, "Still open");
    List<Severity> order = List.of(Severity.ERROR, Severity.WARNING, Severity.NOTICE);
    all.sort(Comparator.comparingInt(annotation -> order.indexOf(annotation.severity())));
    return all;
  }

  private static void add(
      List<Annotation> all, List<Entry> entries, Severity severity, String title) {
    for (Entry entry : entries) {
      LocalDate due = entry.due();
      if (entry.origin() == null && due != null) {
        Item item = entry.item();
        String message =
            "%s (%s %s)"
                .formatted(
                    cut(Phrases.title(item)), entry.kind().word(), Phrases.when(due, entry.time()));
        all.add(new Annotation(item.file(), item.line(), severity, title, message));
      }
    }
  }

  private static String cut(String text) {
    return Strings.shorten(Strings.printable(text), LONGEST_MESSAGE);
  }
}
