package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.TextScan;

/** What the first characters of a line say about the block that may start there. */
final class LineStarts {
  private LineStarts() {}

  /** Whether a line that starts with {@code first}, after a blank one, is outside every list. */
  static boolean endsLists(char first) {
    return first > ' '
        && first != '-'
        && first != '*'
        && first != '+'
        && (first < '0' || first > '9');
  }

  /**
   * Whether nothing but a paragraph can start at {@code at}, on a line that ends at {@code end}.
   */
  static boolean isText(String text, int at, int end) {
    char first = text.charAt(at);
    return switch (first) {
      case ' ', '#', '>', '<', '+', '=', '~' -> false;
      case '-' -> isTableRule(text, at, end);
      case '`' -> !text.startsWith(SimpleLeafScanner.FENCE, at);
      case '[' -> !mayDefineLink(text, at, end);
      case '*', '_' -> isEmphasis(text, at, end);
      default -> first > ' ' && (first < '0' || first > '9' || !isNumbering(text, at, end));
    };
  }

  private static boolean isTableRule(String text, int start, int end) {
    return TextScan.find(text, '|', start, end) < end && text.charAt(start + 1) > ' ';
  }

  private static boolean mayDefineLink(String text, int open, int end) {
    int close = TextScan.findEither(text, ']', '\\', open + 1, end);
    return close == end
        || text.charAt(close) != ']'
        || (close + 1 < end && text.charAt(close + 1) == ':');
  }

  private static boolean isEmphasis(String text, int start, int end) {
    int at = TextScan.skip(text, text.charAt(start), start, end);
    return at < end && text.charAt(at) > ' ';
  }

  private static boolean isNumbering(String text, int start, int end) {
    int at = TextScan.skipDigits(text, start, end);
    return at < end && (text.charAt(at) == '.' || text.charAt(at) == ')');
  }
}
