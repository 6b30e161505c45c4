package io.github.mdagenda.bot.post;

import io.github.mdagenda.bot.forge.Annotation;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Task;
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
  public static List<Annotation> of(UrgencyGroups groups, List<Diagnostic> problems) {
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
    add(all, groups.overdue(), Severity.WARNING, "Overdue");
    add(all, groups.today(), Severity.NOTICE, "Due today");
    add(all, groups.waiting(), Severity.NOTICE, "Still open");
    List<Severity> order = List.of(Severity.ERROR, Severity.WARNING, Severity.NOTICE);
    all.sort(Comparator.comparingInt(annotation -> order.indexOf(annotation.severity())));
    return all;
  }

  private static void add(
      List<Annotation> all, List<Entry> entries, Severity severity, String title) {
    for (Entry entry : entries) {
      LocalDate due = entry.due();
      if (entry.origin() == null && due != null) {
        Task task = entry.task();
        String message =
            "%s (%s %s)"
                .formatted(
                    cut(Phrases.title(task)), entry.kind().word(), Phrases.when(due, entry.time()));
        all.add(new Annotation(task.file(), task.line(), severity, title, message));
      }
    }
  }

  private static String cut(String text) {
    return Strings.shorten(Strings.printable(text), LONGEST_MESSAGE);
  }
}
