package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Box;
import io.github.mdagenda.core.text.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The start of a list item: {@code - [X] }, {@code 3. [@3] } and the like.
 *
 * @param textStart the offset after the bullet, counter and box
 */
record ListItemStart(@Nullable Box box, int textStart) {
  static @Nullable ListItemStart parse(SourceFile source, int line) {
    String text = source.text();
    int start = Lines.textStart(source, line);
    int end = source.lineEnd(line);
    int sign = Lines.skipDigits(text, start, end);
    String signs = sign > start ? ".)" : start > source.lineStart(line) ? "-+*" : "-+";
    if (sign == end || signs.indexOf(text.charAt(sign)) < 0 || !endsWord(text, sign + 1, end)) {
      return null;
    }
    int at = Lines.skipBlanks(text, sign + 1, end);
    if (text.startsWith("[@", at)) {
      int close = Lines.find(text, ']', at, end);
      at = close < end ? Lines.skipBlanks(text, close + 1, end) : at;
    }
    boolean bracketed =
        at + 3 <= end
            && text.charAt(at) == '['
            && text.charAt(at + 2) == ']'
            && endsWord(text, at + 3, end);
    Box.Mark mark = bracketed ? mark(text.charAt(at + 1)) : null;
    return mark == null
        ? new ListItemStart(null, at)
        : new ListItemStart(new Box(mark, at + 1), Lines.skipBlanks(text, at + 3, end));
  }

  private static boolean endsWord(String text, int offset, int end) {
    return offset == end || Lines.isBlank(text.charAt(offset));
  }

  private static Box.@Nullable Mark mark(char c) {
    return switch (c) {
      // Emacs counts a box with a small x, but not as ticked.
      case ' ', 'x' -> Box.Mark.OPEN;
      case '-' -> Box.Mark.STARTED;
      case 'X' -> Box.Mark.TICKED;
      default -> null;
    };
  }
}
