package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The days of a calendar view, while entries are placed on them. */
final class CalendarDays {
  final LocalDate first;
  final LocalDate last;
  final LocalDate today;

  private final Predicate<Entry> filter;
  private final Map<LocalDate, List<RankedEntry>> entries = new LinkedHashMap<>();

  CalendarDays(LocalDate first, LocalDate last, LocalDate today, Predicate<Entry> filter) {
    this.first = first;
    this.last = last;
    this.today = today;
    this.filter = filter;
    for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
      entries.put(day, new ArrayList<>());
    }
  }

  /** Lists {@code entry} under its date, if that is one of these days. */
  void add(Entry entry, long urgency) {
    List<RankedEntry> day = entries.get(entry.date());
    if (day != null && filter.test(entry)) {
      boolean carried = !Objects.equals(entry.date(), entry.due());
      day.add(new RankedEntry(entry, carried ? null : entry.time(), urgency));
    }
  }

  /** A section for each day, empty ones too, titled as in {@code Tuesday 2026-02-10 (today)}. */
  List<Agenda.Section> sections() {
    List<Agenda.Section> sections = new ArrayList<>();
    for (Map.Entry<LocalDate, List<RankedEntry>> listed : entries.entrySet()) {
      LocalDate day = listed.getKey();
      String name = day.getDayOfWeek().name();
      String title = name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) + " " + day;
      sections.add(
          new Agenda.Section(
              day.equals(today) ? title + " (today)" : title,
              RankedEntry.sorted(listed.getValue())));
    }
    return sections;
  }
}
