package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Documents;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A way to list tasks, ready to be shown for any files at any moment. {@link ViewFactory} makes
 * them.
 */
public final class View {
  private final String header;
  private final ViewKind kind;
  private final List<SkipRule> skips;
  private final List<MatchTerm> narrowing;

  View(String header, ViewKind kind, List<SkipRule> skips, List<MatchTerm> narrowing) {
    this.header = header;
    this.kind = kind;
    this.skips = skips;
    this.narrowing = narrowing;
  }

  /** A named view's header, by default its name. Empty for the built-in views. */
  public String header() {
    return header;
  }

  /** This view, less what does not fit {@code match}. */
  public View narrowedTo(Match match) {
    List<MatchTerm> terms = new ArrayList<>(narrowing);
    terms.add(match.term());
    return new View(header, kind, skips, terms);
  }

  /**
   * What the view lists at the wall-clock moment {@code now}. A calendar has a section for each
   * day, even an empty one; a list has one untitled section, or none when it is empty.
   */
  public List<Agenda.Section> sections(Documents documents, LocalDateTime now) {
    return sections(documents, now, entry -> true);
  }

  /** What the view lists at {@code now}, with only the entries that pass {@code filter}. */
  public List<Agenda.Section> sections(
      Documents documents, LocalDateTime now, Predicate<Entry> filter) {
    return kind.sections(new SubjectSearch(documents, skips, narrowing, now), filter);
  }
}
