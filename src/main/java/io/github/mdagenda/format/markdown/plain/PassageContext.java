package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.date.WrittenDate;

/**
 * What the headings and lead-ins above a passage say that it is part of. The nearest that says
 * anything decides.
 *
 * @param source the passage that says so
 */
record PassageContext(Kind kind, Passage source) {
  /** A longer heading or lead-in is a sentence that merely mentions a word. */
  private static final int MOST_WORDS = 14;

  enum Kind {
    DEADLINES,
    PLAN,
    MINUTES,
    HISTORY,
    UNKNOWN
  }

  static PassageContext of(Passage passage) {
    Passage last = passage;
    PassageContext nearest = null;
    for (Passage above = passage.parent; above != null; above = above.parent) {
      Kind kind = kindOf(above);
      if (kind == Kind.HISTORY
          && (nearest == null || above.kind == Passage.Kind.FILE || isRelease(last))) {
        return new PassageContext(kind, above);
      }
      nearest = nearest == null && kind != Kind.UNKNOWN ? new PassageContext(kind, above) : nearest;
      last = above;
    }
    return nearest == null ? new PassageContext(Kind.UNKNOWN, last) : nearest;
  }

  /** What {@code passage} says of all that is beneath it. */
  static Kind kindOf(Passage passage) {
    boolean isLabel =
        passage.kind != Passage.Kind.ITEM || (passage.box == null && passage.words().size() <= 4);
    if (!isLabel
        || (passage.kind != Passage.Kind.FILE
            && passage.words().size()
                > MOST_WORDS + (passage.kind == Passage.Kind.SENTENCE ? 6 : 0))) {
      return Kind.UNKNOWN;
    }
    if (passage.has(Cue.HISTORY) && !passage.has(Cue.FUTURE) && !isFinishedPlan(passage)) {
      return Kind.HISTORY;
    }
    if (passage.has(Cue.PLAN)) {
      return Kind.PLAN;
    }
    if (passage.has(Cue.DUE)) {
      return passage.dates().stream()
              .anyMatch(date -> date.precision() == WrittenDate.Precision.DAY)
          ? Kind.UNKNOWN
          : Kind.DEADLINES;
    }
    return passage.has(Cue.MINUTES)
        ? Kind.MINUTES
        : passage.has(Cue.FUTURE) && passage.kind == Passage.Kind.HEADING
            ? Kind.PLAN
            : Kind.UNKNOWN;
  }

  boolean isPlan() {
    return kind == Kind.PLAN || kind == Kind.DEADLINES;
  }

  /** Says where the passage is, for an explanation: under "Roadmap". */
  String place() {
    return source.kind == Passage.Kind.FILE
        ? "in a file of this name or title"
        : "under \"" + Strings.shorten(PlainTitles.textOf(source), 40) + "\"";
  }

  /** "Phase 1 (completed)" finishes its entries, which as history would simply vanish. */
  private static boolean isFinishedPlan(Passage passage) {
    return PassageStatus.mark(passage).isPresent();
  }

  private static boolean isRelease(Passage heading) {
    return heading.kind == Passage.Kind.HEADING && !heading.dates().isEmpty();
  }
}
