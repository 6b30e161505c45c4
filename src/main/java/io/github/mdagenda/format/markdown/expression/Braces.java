package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.List;

/**
 * Text in braces that may be an expression.
 *
 * @param range from the opening brace to after the dollar sign, as far as they are there
 * @param inside what is between the braces, as {@link MaskedText} has it
 * @param afterDollar whether TeX may have been opened earlier on its line
 * @param endsLine whether it stands apart, as the last thing on its line
 */
record Braces(
    Block block, Range range, String inside, Shape shape, boolean afterDollar, boolean endsLine) {
  /** Which of the three delimiters is missing. */
  enum Shape {
    WHOLE,
    NO_DOLLAR,
    NO_OPENING,
    NO_CLOSING
  }

  /** Adds the innermost pairs of braces to {@code found}, leaving out those of TeX. */
  static void find(Block block, MaskedText masked, List<Braces> found) {
    new BraceScanner(block, masked, found).scan();
  }

  /** The offset in the file of {@link #inside}'s first character. */
  int insideStart() {
    return range.start() + (shape == Shape.NO_OPENING ? 0 : 1);
  }

  private static final class BraceScanner {
    private static final int NONE = -1;
    private static final int TEX = -2;

    /** How far after a brace an expression shows what it is. */
    private static final int REACH = 400;

    private final Block block;
    private final int base;
    private final String text;
    private final List<Braces> found;
    private boolean math;
    private boolean openedInMath;

    /** The index after the brace that is open. */
    private int open = NONE;

    /** Where the text starts that could be an expression without its opening brace. */
    private int loose;

    BraceScanner(Block block, MaskedText masked, List<Braces> found) {
      this.block = block;
      this.base = masked.base();
      this.text = masked.text();
      this.found = found;
    }

    void scan() {
      int at = 0;
      while (at < text.length()) {
        switch (text.charAt(at++)) {
          case '\\' -> at = escape(at);
          case '\n' -> {
            math = false;
            loose = at;
          }
          case '$' -> math = !math && opensMath(at);
          case '{' -> open(at);
          case '}' -> at = close(at);
          default -> {}
        }
      }
      abandon(text.length());
    }

    /** Escaping the closing brace is how to show an expression without meaning it. */
    private int escape(int next) {
      open = open >= 0 && text.startsWith("}", next) ? NONE : open;
      return text.startsWith("\n", next) ? next : next + 1;
    }

    private void open(int next) {
      abandon(next - 1);
      open = isTex(next - 1) ? TEX : next;
      openedInMath = math;
    }

    private int close(int next) {
      // Some formatters escape every dollar sign.
      int end = next + (text.startsWith("$", next) ? 1 : text.startsWith("\\$", next) ? 2 : 0);
      if (open >= 0 && open < next - 1) {
        add(
            open - 1,
            end,
            text.substring(open, next - 1),
            end > next ? Shape.WHOLE : Shape.NO_DOLLAR);
      } else if (open == NONE && end > next && !math) {
        add(loose, end, text.substring(loose, next - 1), Shape.NO_OPENING);
      }
      math &= end == next;
      open = NONE;
      loose = end;
      return end;
    }

    private void abandon(int end) {
      if (open >= 0 && end - open > Library.TODO.length()) {
        String inside = text.substring(open, Math.min(end, open + REACH));
        if (MalformedExpressions.isPlainlyTask(inside) || inside.contains(Library.AGENDA + "$")) {
          add(open - 1, open, inside, Shape.NO_CLOSING);
        }
      }
    }

    private void add(int start, int end, String inside, Shape shape) {
      boolean endsLine = false;
      if (shape == Shape.NO_DOLLAR && (start == 0 || Strings.isBlank(text.charAt(start - 1)))) {
        int next = TextScan.skip(text, ' ', end, text.length());
        endsLine = next == text.length() || text.charAt(next) == '\n';
      }
      found.add(
          new Braces(
              block, new Range(base + start, base + end), inside, shape, openedInMath, endsLine));
      FileLimit.EXPRESSIONS.check(found.size());
    }

    /** A dollar sign before a blank or a price opens no formula. */
    private boolean opensMath(int next) {
      int at = next;
      while (at < text.length() && "0123456789.,".indexOf(text.charAt(at)) >= 0) {
        at++;
      }
      return at < text.length() && !Character.isWhitespace(text.charAt(at));
    }

    /** Whether the brace is a script, a macro's argument, or attached to something in a formula. */
    private boolean isTex(int brace) {
      if (brace == 0) {
        return false;
      }
      char before = text.charAt(brace - 1);
      boolean spaced = Strings.isBlank(before);
      boolean script = before == '^' || (before == '_' && ahead(brace).indexOf(' ') < 0);
      if (!math) {
        return script;
      }
      return (!spaced || followsMacro(brace - 1))
          && !MalformedExpressions.isPlainlyTask(ahead(brace));
    }

    private boolean followsMacro(int end) {
      int at = end;
      while (at > 0 && Character.isLetter(text.charAt(at - 1))) {
        at--;
      }
      return at > 0 && at < end && text.charAt(at - 1) == '\\';
    }

    /** The start of what the brace encloses. */
    private String ahead(int brace) {
      return text.substring(
          brace + 1, TextScan.findEither(text, '{', '}', brace + 1, text.length()));
    }
  }
}
