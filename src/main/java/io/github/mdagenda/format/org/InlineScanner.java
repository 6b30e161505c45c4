package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The timestamps, statistics cookies and diary expressions in running text. Verbatim text, code,
 * links, macros and LaTeX hold none.
 */
final class InlineScanner {
  private static final String BEFORE_VERBATIM = "-('\"{*/_+|";
  private static final String AFTER_VERBATIM = "-.,:!?;'\")}[*/_+|";

  /** What opens and what closes each of the other objects whose content is not Org. */
  private static final String[][] OPAQUE = {
    {"[[", "]]"},
    {"<<", ">>"},
    {"{{{", "}}}"},
    {"\\(", "\\)"},
    {"\\[", "\\]"},
    {"@@", "@@"},
    {"src_", "}"}
  };

  final List<OrgTimestamp> timestamps = new ArrayList<>(0);
  final List<Range> cookies = new ArrayList<>(0);
  final List<Integer> diaries = new ArrayList<>(0);

  private final SourceFile source;
  private final String text;
  private final int start;
  private final int end;

  /** Where each closing mark was last found, so that no stretch is searched twice. */
  private final int[] closings = new int[OPAQUE.length + 2];

  private InlineScanner(SourceFile source, int start, int end) {
    this.source = source;
    this.text = source.text();
    this.start = start;
    this.end = end;
  }

  /** Reads one paragraph, title or table row. */
  static InlineScanner scan(SourceFile source, int start, int end) {
    InlineScanner inline = new InlineScanner(source, start, end);
    int at = start;
    while (at < end) {
      at =
          switch (inline.text.charAt(at)) {
            case '<', '[' -> inline.bracket(at);
            case '=', '~' -> inline.verbatim(at);
            case '{', '\\', '@' -> inline.opaque(at);
            case 's' -> inline.text.startsWith("src_", at) ? inline.opaque(at) : at + 1;
            default -> at + 1;
          };
    }
    return inline;
  }

  /** The text that was read, without its cookies and active timestamps. */
  String title() {
    List<Range> omitted = new ArrayList<>(cookies);
    for (OrgTimestamp timestamp : timestamps) {
      if (timestamp.active()) {
        omitted.add(timestamp.wholeRange());
      }
    }
    if (omitted.size() > 1) {
      omitted.sort(Comparator.comparingInt(Range::start));
    }
    StringBuilder kept = new StringBuilder();
    int at = start;
    for (Range range : omitted) {
      kept.append(text, at, range.start());
      at = range.end();
    }
    String title = Strings.squeeze(kept.append(text, at, end));
    return title.isEmpty() && !timestamps.isEmpty() ? text.substring(start, end) : title;
  }

  private int bracket(int at) {
    OrgTimestamp timestamp = OrgTimestamp.parse(text, at, end);
    if (timestamp != null) {
      timestamps.add(timestamp);
      return timestamp.wholeRange().end();
    }
    if (text.startsWith("<%%(", at)) {
      diaries.add(at);
    } else if (text.charAt(at) == '[') {
      int sign = TextScan.skipDigits(text, at + 1, end);
      int close = text.startsWith("/", sign) ? TextScan.skipDigits(text, sign + 1, end) : sign + 1;
      if (close < end && "/%".indexOf(text.charAt(sign)) >= 0 && text.charAt(close) == ']') {
        cookies.add(new Range(at, close + 1));
        return close + 1;
      }
    }
    return opaque(at);
  }

  private int verbatim(int at) {
    if (at + 2 >= end || (at > start && !isSpaceOr(BEFORE_VERBATIM, at - 1)) || isSpace(at + 1)) {
      return at + 1;
    }
    char mark = text.charAt(at);
    int slot = OPAQUE.length + (mark == '=' ? 0 : 1);
    int close = Math.max(at + 2, closings[slot]);
    while (close < end && !closesVerbatim(close, mark)) {
      close++;
    }
    closings[slot] = close;
    // Emacs lets markup cross one line end and no more.
    return close < end && source.lineOf(close) - source.lineOf(at) <= 1 ? close + 1 : at + 1;
  }

  private boolean closesVerbatim(int at, char mark) {
    return text.charAt(at) == mark
        && !isSpace(at - 1)
        && (at + 1 == end || isSpaceOr(AFTER_VERBATIM, at + 1));
  }

  private boolean isSpaceOr(String others, int at) {
    return isSpace(at) || others.indexOf(text.charAt(at)) >= 0;
  }

  /** The zero-width space counts too: it is Org's escape character. */
  private boolean isSpace(int at) {
    char c = text.charAt(at);
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
  }

  private int opaque(int at) {
    for (int slot = 0; slot < OPAQUE.length; slot++) {
      String opening = OPAQUE[slot][0];
      String closing = OPAQUE[slot][1];
      if (text.startsWith(opening, at)) {
        int close = Math.max(at + opening.length(), closings[slot]);
        while (close < end && !text.startsWith(closing, close)) {
          close++;
        }
        closings[slot] = close;
        return close < end ? close + closing.length() : at + 1;
      }
    }
    return at + 1;
  }
}
