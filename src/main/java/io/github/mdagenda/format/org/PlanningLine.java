package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line right below a headline that says when it is scheduled, due and closed.
 *
 * @param line from 1, or 0 when the headline has no such line
 */
public record PlanningLine(int line, List<Part> parts) {
  static final PlanningLine NONE = new PlanningLine(0, List.of());

  /** What a planning line can say. */
  public enum Keyword {
    SCHEDULED,
    DEADLINE,
    CLOSED
  }

  /**
   * A keyword and its timestamp.
   *
   * @param start the keyword's offset
   */
  public record Part(Keyword keyword, int start, OrgTimestamp timestamp) {}

  static PlanningLine parse(SourceFile source, int line) {
    String text = source.text();
    int at = LineChecks.textStart(source, line);
    if (keywordAt(text, at) == null) {
      return NONE;
    }
    int end = source.lineEnd(line);
    List<Part> parts = new ArrayList<>(2);
    while (at < end) {
      Keyword keyword = keywordAt(text, at);
      int next = at + 1;
      if (keyword != null) {
        next = LineChecks.skipBlanks(text, at + keyword.name().length() + 1, end);
        OrgTimestamp timestamp = OrgTimestamp.parse(text, next, end);
        if (timestamp != null) {
          parts.add(new Part(keyword, at, timestamp));
          next = timestamp.wholeRange().end();
        }
      }
      at = next;
    }
    return new PlanningLine(line, List.copyOf(parts));
  }

  /** The keyword that stands at {@code offset} with its colon. */
  static @Nullable Keyword keywordAt(String text, int offset) {
    Keyword keyword =
        switch (offset < text.length() ? text.charAt(offset) : ' ') {
          case 'S' -> Keyword.SCHEDULED;
          case 'D' -> Keyword.DEADLINE;
          case 'C' -> Keyword.CLOSED;
          default -> null;
        };
    return keyword != null
            && text.startsWith(keyword.name(), offset)
            && text.startsWith(":", offset + keyword.name().length())
        ? keyword
        : null;
  }

  public Optional<OrgTimestamp> timestamp(Keyword keyword) {
    for (Part part : parts) {
      if (part.keyword == keyword) {
        return Optional.of(part.timestamp);
      }
    }
    return Optional.empty();
  }
}
