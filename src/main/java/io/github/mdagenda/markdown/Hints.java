package io.github.mdagenda.markdown;

import java.util.stream.IntStream;

/** Quick looks at raw text that rule out the need to parse it. They err towards yes. */
final class Hints {
  /** How far after a brace an expression shows what it is. */
  static final int REACH = 400;

  private Hints() {}

  /** Whether a file may hold an expression, a dated task, or a slip in either. */
  static boolean mayHoldSyntax(String text, Marks marks) {
    if (!marks.fields().isEmpty()) {
      return true;
    }
    if (marks.braces().isEmpty()) {
      return false;
    }
    if (text.contains("}$") || text.contains("}\\$")) {
      return true;
    }
    for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
      int end = open + 1;
      while (end < text.length() && text.charAt(end) != '{' && text.charAt(end) != '}') {
        end++;
      }
      if (end - open > Library.TODO.length() && mayBeMeant(text.substring(open + 1, end))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text from {@code start} to {@code end} may hold another tool's date. */
  static boolean mayHoldField(String text, int start, int end) {
    return IntStream.range(start, end).anyMatch(at -> mayBeField(text, at));
  }

  /** Whether the character {@code at} may belong to another tool's date. */
  static boolean mayBeField(String text, int at) {
    return switch (text.charAt(at)) {
      case ':' -> endsKey(text, at);
      case '@' -> text.startsWith("(", at - 1) || text.regionMatches(true, at, "@due(", 0, 5);
      case '⏳', '⌛', '⏰' -> true;
      case '\uD83D' -> at + 1 < text.length() && "📅📆🗓🛫".indexOf(text.codePointAt(at)) >= 0;
      default -> false;
    };
  }

  private static boolean endsKey(String text, int colon) {
    return endsWith(text, colon, "due")
        || endsWith(text, colon, "due**")
        || endsWith(text, colon, "scheduled")
        || endsWith(text, colon, "deadline")
        || (text.startsWith("::", colon) && endsWith(text, colon, "start"));
  }

  private static boolean endsWith(String text, int end, String word) {
    return text.regionMatches(true, end - word.length(), word, 0, word.length());
  }

  private static boolean mayBeMeant(String inside) {
    for (String command : Library.BUILT_IN) {
      if (inside.contains(command)) {
        return true;
      }
    }
    return Slips.isPlainlyTask(inside);
  }
}
