package io.github.mdagenda.view.query;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the subjects that a view lists, at one moment. */
final class SubjectSearch {
  private final List<List<Subject>> files = new ArrayList<>();
  private final List<SkipRule> skips;
  private final List<MatchTerm> narrowing;
  private final LocalDateTime now;

  SubjectSearch(
      Documents documents, List<SkipRule> skips, List<MatchTerm> narrowing, LocalDateTime now) {
    for (Document document : documents.all()) {
      files.add(Subject.of(document));
    }
    this.skips = skips;
    this.narrowing = narrowing;
    this.now = now;
  }

  LocalDateTime now() {
    return now;
  }

  /**
   * The subjects that are {@code wanted} and not skipped, by file and line. As in Emacs, only a
   * wanted subject is asked whether to skip it and its subtree.
   */
  List<Subject> find(Predicate<Subject> wanted) {
    List<Subject> found = new ArrayList<>();
    for (List<Subject> subjects : files) {
      int index = 0;
      while (index < subjects.size()) {
        Subject subject = subjects.get(index);
        boolean candidate = !subject.isHidden() && wanted.test(subject);
        int skipped = candidate ? skipped(subjects, index) : 1;
        if (skipped == 0 && fits(subject)) {
          found.add(subject);
        }
        index += Math.max(1, skipped);
      }
    }
    return found;
  }

  private int skipped(List<Subject> subjects, int index) {
    int longest = 0;
    for (SkipRule skip : skips) {
      longest = Math.max(longest, skip.length(subjects, index));
    }
    return longest;
  }

  private boolean fits(Subject subject) {
    for (MatchTerm term : narrowing) {
      if (!term.test(subject, now)) {
        return false;
      }
    }
    return true;
  }
}
