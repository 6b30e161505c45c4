package io.github.mdagenda.cli;

import io.github.mdagenda.agenda.Agenda;
import io.github.mdagenda.agenda.Entry;
import io.github.mdagenda.agenda.Timeline;
import io.github.mdagenda.outline.Documents;
import java.time.LocalDate;
import java.util.List;

/** The options that choose which view {@code agenda} shows. */
@picocli.CommandLine.Command
final class ViewOptions {
  List<Agenda.Section> sections(Invocation run, Documents documents, FilterOptions filter) {
    LocalDate today = run.now().toLocalDate();
    List<Entry> entries =
        Timeline.entries(documents.items(), today).stream()
            .filter(filter.predicate(today, false))
            .toList();
    return Timeline.sections(entries, today);
  }
}
