package io.github.mdagenda.view.query;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.UsageException;
import java.time.LocalDateTime;
import java.util.LinkedHashSet;
import java.util.Set;

/** A search in Org's match syntax, such as {@code +work-boss|PRIORITY="A"/!}. */
public final class Match {
  private final MatchTerm term;

  private Match(MatchTerm term) {
    this.term = term;
  }

  /**
   * Parses {@code text}.
   *
   * @param origin where it came from, such as {@code --match}, to start an error message with
   * @throws UsageException pointing at the place, if it is not a match
   */
  public static Match parse(String text, String origin) {
    return new Match(new MatchParser(text, origin).parse());
  }

  /** The tasks of {@code documents} that fit at the wall-clock moment {@code now}, in order. */
  public Set<Task> tasks(Documents documents, LocalDateTime now) {
    Set<Task> tasks = new LinkedHashSet<>();
    for (Document document : documents.all()) {
      for (Subject subject : Subject.of(document)) {
        if (subject.node().task() != null && term.test(subject, now)) {
          tasks.add(subject.task());
        }
      }
    }
    return tasks;
  }

  MatchTerm term() {
    return term;
  }
}
