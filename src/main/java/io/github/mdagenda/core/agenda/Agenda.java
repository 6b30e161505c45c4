package io.github.mdagenda.core.agenda;

import io.github.mdagenda.core.text.Diagnostic;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * What a view lists at one moment.
 *
 * @param now the moment, in the configured time zone
 * @param sections the view's groups, such as PAST or a day; a list without groups has one untitled
 *     section
 */
public record Agenda(ZonedDateTime now, List<Section> sections, List<Diagnostic> diagnostics) {
  /** Entries under one heading, in the order shown. */
  public record Section(String title, List<Entry> entries) {}

  public LocalDate today() {
    return now.toLocalDate();
  }

  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Section section : sections) {
      entries.addAll(section.entries());
    }
    return entries;
  }
}
