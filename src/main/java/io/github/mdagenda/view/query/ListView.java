package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One row for each subject that fits.
 *
 * @param tree whether the rows keep the file's order under their headings, as in a sparse tree,
 *     instead of being one list by priority
 */
record ListView(MatchTerm wanted, boolean tree) implements ViewKind {
  @Override
  public List<Agenda.Section> sections(SubjectSearch search, Predicate<Entry> filter) {
    List<RankedEntry> rows = new ArrayList<>();
    for (Subject subject : search.find(candidate -> wanted.test(candidate, search.now()))) {
      Entry entry = row(subject.task(), search.now().toLocalDate());
      if (filter.test(entry)) {
        rows.add(new RankedEntry(entry, null, tree ? 0 : RankedEntry.urgencyOf(subject)));
      }
    }
    List<Agenda.Section> sections = new ArrayList<>();
    Agenda.Section section = null;
    for (Entry entry : RankedEntry.sorted(rows)) {
      String title = tree ? place(entry.task()) : "";
      if (section == null || !section.title().equals(title)) {
        section = new Agenda.Section(title, new ArrayList<>());
        sections.add(section);
      }
      section.entries().add(entry);
    }
    return sections;
  }

  /** The first of the rows that the default view has for {@code task}. */
  private static Entry row(Task task, LocalDate today) {
    List<Entry> entries = DefaultView.entries(List.of(task), today);
    return entries.isEmpty() ? Entry.undated(task) : entries.get(0);
  }

  private static String place(Task task) {
    return task.file() + (task.path().isEmpty() ? "" : " / " + String.join(" / ", task.path()));
  }
}
