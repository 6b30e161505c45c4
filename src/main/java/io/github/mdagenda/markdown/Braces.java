package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * Text in braces that may be an expression.
 *
 * @param range from the opening brace to after the dollar sign, or the closing brace without one
 * @param inside what is between the braces, as {@link Prose} has it
 * @param closed whether the dollar sign is there
 * @param afterDollar whether TeX may have been opened earlier on its line
 */
record Braces(Block block, Range range, String inside, boolean closed, boolean afterDollar) {
  /** Finds the innermost pairs of braces, leaving out those that are attached to TeX. */
  static List<Braces> in(Block block, Prose prose) {
    List<Braces> found = new ArrayList<>();
    String text = prose.text();
    boolean math = false;
    boolean openedInMath = false;
    int open = -1;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\' && !text.startsWith("\n", at)) {
        at++;
      } else if (c == '\n') {
        math = false;
      } else if (c == '$') {
        math = !math && opensMath(text, at);
      } else if (c == '{') {
        open = math && text.charAt(at - 2) != ' ' && !startsWithDate(text, at) ? -1 : at;
        openedInMath = math;
      } else if (c == '}' && open >= 0) {
        // Some formatters escape every dollar sign.
        int dollar = text.startsWith("$", at) ? 1 : text.startsWith("\\$", at) ? 2 : 0;
        Range range = new Range(prose.base() + open - 1, prose.base() + at + dollar);
        found.add(new Braces(block, range, text.substring(open, at - 1), dollar > 0, openedInMath));
        at += dollar;
        math &= dollar == 0;
        open = -1;
      }
    }
    return found;
  }

  /** The offset in the file of {@link #inside}'s first character. */
  int insideStart() {
    return range.start() + 1;
  }

  private static boolean opensMath(String text, int next) {
    return next < text.length() && !Character.isWhitespace(text.charAt(next));
  }

  /** "Pay $5{TODO &lt;2026-…" is no formula. */
  private static boolean startsWithDate(String text, int at) {
    String ahead = text.substring(at, Math.min(text.length(), at + 24));
    return ahead.contains("<20") && ahead.indexOf('}') < 0;
  }
}
