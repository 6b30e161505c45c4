package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Emacs' agenda: a section for each day.
 *
 * @param appointments whether reminders and deadlines need a time of day, as in {@code agenda*}
 */
record CalendarView(CalendarSpan span, boolean appointments) implements ViewKind {
  @Override
  public List<Agenda.Section> sections(SubjectSearch search, Predicate<Entry> filter) {
    LocalDate today = search.now().toLocalDate();
    CalendarDays days = new CalendarDays(span.first(today), span.last(today), today, filter);
    for (Timestamp.Kind kind : Timestamp.Kind.values()) {
      for (Subject subject : search.find(candidate -> candidate.has(kind))) {
        List<Timestamp> timestamps = new ArrayList<>(2);
        for (Timestamp timestamp : subject.task().timestamps()) {
          if (timestamp.kind() == kind && isListed(timestamp)) {
            timestamps.add(timestamp);
          }
        }
        new DatePlacement(subject, days).place(timestamps);
      }
    }
    return days.sections();
  }

  private boolean isListed(Timestamp timestamp) {
    return !appointments || timestamp.time() != null || timestamp.kind() == Timestamp.Kind.EVENT;
  }
}
