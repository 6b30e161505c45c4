package io.github.mdagenda.view.query;

import java.time.LocalDateTime;
import java.util.List;

/** One condition of a match. */
interface MatchTerm {
  /** Whether {@code subject} fits at the moment {@code now}, on the wall clock. */
  boolean test(Subject subject, LocalDateTime now);

  default MatchTerm negate() {
    return (subject, now) -> !test(subject, now);
  }

  static MatchTerm all(List<MatchTerm> terms) {
    return (subject, now) -> terms.stream().allMatch(term -> term.test(subject, now));
  }

  static MatchTerm any(List<MatchTerm> terms) {
    return (subject, now) -> terms.stream().anyMatch(term -> term.test(subject, now));
  }
}
