package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import org.jspecify.annotations.Nullable;

/**
 * The start of a list item: {@code - [X] }, {@code 3. [@3] } and the like.
 *
 * @param textStart the offset after the bullet, counter and box
 */
record ListItemStart(@Nullable Checkbox box, int textStart) {
  static @Nullable ListItemStart parse(SourceFile source, int line) {
    String text = source.text();
    int start = LineChecks.textStart(source, line);
    int end = source.lineEnd(line);
    int sign = TextScan.skipDigits(text, start, end);
    String signs = sign > start ? ".)" : start > source.lineStart(line) ? "-+*" : "-+";
    if (sign == end || signs.indexOf(text.charAt(sign)) < 0 || !endsWord(text, sign + 1, end)) {
      return null;
    }
    int at = LineChecks.skipBlanks(text, sign + 1, end);
    if (text.startsWith("[@", at)) {
      int close = TextScan.find(text, ']', at, end);
      at = close < end ? LineChecks.skipBlanks(text, close + 1, end) : at;
    }
    boolean bracketed =
        at + 3 <= end
            && text.charAt(at) == '['
            && text.charAt(at + 2) == ']'
            && endsWord(text, at + 3, end);
    Checkbox.Mark mark = bracketed ? mark(text.charAt(at + 1)) : null;
    return mark == null
        ? new ListItemStart(null, at)
        : new ListItemStart(new Checkbox(mark, at + 1), LineChecks.skipBlanks(text, at + 3, end));
  }

  private static boolean endsWord(String text, int offset, int end) {
    return offset == end || LineChecks.isBlank(text.charAt(offset));
  }

  private static Checkbox.@Nullable Mark mark(char c) {
    return switch (c) {
      // Emacs counts a box with a small x, but not as ticked.
      case ' ', 'x' -> Checkbox.Mark.OPEN;
      case '-' -> Checkbox.Mark.STARTED;
      case 'X' -> Checkbox.Mark.TICKED;
      default -> null;
    };
  }
}
