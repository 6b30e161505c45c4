package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Timeline;
import io.github.mdagenda.core.task.Item;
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
record Listing(Term wanted, boolean tree) implements Layout {
  @Override
  public List<Agenda.Section> sections(Search search, Predicate<Entry> filter) {
    List<Ranked> rows = new ArrayList<>();
    for (Subject subject : search.find(candidate -> wanted.test(candidate, search.now()))) {
      Entry entry = row(subject.item(), search.now().toLocalDate());
      if (filter.test(entry)) {
        rows.add(new Ranked(entry, null, tree ? 0 : Ranked.urgencyOf(subject)));
      }
    }
    List<Agenda.Section> sections = new ArrayList<>();
    Agenda.Section section = null;
    for (Entry entry : Ranked.sorted(rows)) {
      String title = tree ? place(entry.item()) : "";
      if (section == null || !section.title().equals(title)) {
        section = new Agenda.Section(title, new ArrayList<>());
        sections.add(section);
      }
      section.entries().add(entry);
    }
    return sections;
  }

  /** The first of the rows that the default view has for {@code item}. */
  private static Entry row(Item item, LocalDate today) {
    List<Entry> entries = Timeline.entries(List.of(item), today);
    return entries.isEmpty() ? Entry.undated(item) : entries.get(0);
  }

  private static String place(Item item) {
    return item.file() + (item.path().isEmpty() ? "" : " / " + String.join(" / ", item.path()));
  }
}
