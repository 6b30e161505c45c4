package io.github.mdagenda.core.text;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Small operations on users' text that several packages need. */
public final class Strings {
  private Strings() {}

  /** Trims {@code text} and turns each run of blanks and line ends into one space. */
  public static String squeeze(CharSequence text) {
    String whole = text.toString();
    if (isSqueezed(whole)) {
      return whole;
    }
    char[] chars = whole.toCharArray();
    int length = 0;
    boolean blank = false;
    for (char c : chars) {
      if (c == ' ' || (c >= '\t' && c <= '\r')) {
        blank = true;
      } else {
        if (blank && length > 0) {
          chars[length++] = ' ';
        }
        chars[length++] = c;
        blank = false;
      }
    }
    return new String(chars, 0, length);
  }

  private static boolean isSqueezed(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return before != ' ';
  }

  /** Whether {@code c} is white space, a no-break space included. */
  public static boolean isBlank(char c) {
    return c == ' '
        || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
  }

  /** Whether {@code c} is a no-break space of any width. */
  static boolean isNoBreakSpace(char c) {
    return c == '\u00a0' || c == '\u2007' || c == '\u202f';
  }

  /** At most {@code length} UTF-16 units of {@code text}, ending in an ellipsis when cut. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  /**
   * {@code text} on one line, without the control characters that a terminal would obey. Marks of
   * writing direction that come in pairs, as pasted names and phone numbers bring them, are left
   * out.
   */
  public static String printable(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c >= 0x7F && isControl(c))) {
        return withoutControls(text);
      }
    }
    return text;
  }

  private static String withoutControls(String text) {
    BitSet paired = pairedDirectionMarks(text);
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = paired.nextClearBit(0); i < text.length(); i = paired.nextClearBit(i + 1)) {
      char c = text.charAt(i);
      char standIn = Character.isWhitespace(c) ? ' ' : '\uFFFD';
      shown.append(isControl(c) ? standIn : c);
    }
    return shown.toString();
  }

  /** U+202C closes an embedding or an override, and U+2069 closes an isolate. */
  private static BitSet pairedDirectionMarks(String text) {
    BitSet paired = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 0x202C || c == 0x2069) {
        if (!open.isEmpty() && (text.charAt(open.element()) >= 0x2066) == (c == 0x2069)) {
          paired.set(open.pop());
          paired.set(i);
        }
      } else if (c >= 0x202A && isControl(c)) {
        open.push(i);
      }
    }
    return paired;
  }

  /** "1 issue" or "2 issues". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Controls, Unicode's line separators, and the overrides of writing direction. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
