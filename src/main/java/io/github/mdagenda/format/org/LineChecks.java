package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.List;

/** Small questions about the text of a line, answered without copying it. */
final class LineChecks {
  private static final int TAB_WIDTH = 8;

  private LineChecks() {}

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** The first offset from {@code from} that is not a blank, or {@code end}. */
  static int skipBlanks(String text, int from, int end) {
    int at = from;
    while (at < end && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The first blank from {@code from}, or {@code end}. */
  static int skipWord(String text, int from, int end) {
    return TextScan.findEither(text, ' ', '\t', from, end);
  }

  /** Where the text between {@code from} and {@code to} ends, less its trailing blanks. */
  static int trimEnd(String text, int from, int to) {
    int at = to;
    while (at > from && isBlank(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** The offset of the first character of {@code line} that is not a blank, or of its end. */
  static int textStart(SourceFile source, int line) {
    return skipBlanks(source.text(), source.lineStart(line), source.lineEnd(line));
  }

  /** Whether {@code prefix} stands at {@code offset}, in any letter case. */
  static boolean has(String text, int offset, String prefix) {
    return text.regionMatches(true, offset, prefix, 0, prefix.length());
  }

  /** Whether {@code line} holds {@code word}, in any letter case, and blanks alone. */
  static boolean isOnly(SourceFile source, int line, String word) {
    int start = textStart(source, line);
    return has(source.text(), start, word)
        && trimEnd(source.text(), start, source.lineEnd(line)) == start + word.length();
  }

  /** The column, from 0, at which the text of {@code line} starts. */
  static int indentation(SourceFile source, int line) {
    int column = 0;
    int end = textStart(source, line);
    for (int at = source.lineStart(line); at < end; at++) {
      column += source.text().charAt(at) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    }
    return column;
  }

  /** The parts of {@code text} between any of {@code separators}, without empty ones. */
  static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || separators.indexOf(text.charAt(at)) >= 0) {
        if (at > start) {
          parts.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return List.copyOf(parts);
  }

  static List<String> words(String text) {
    return split(text, " \t");
  }
}
