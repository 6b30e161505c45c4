package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import java.util.List;
import java.util.function.Predicate;

/** The kind of a view: which subjects it asks for, and how it groups and orders their entries. */
interface ViewKind {
  /** The sections, with only the entries that pass {@code filter}. */
  List<Agenda.Section> sections(SubjectSearch search, Predicate<Entry> filter);
}
