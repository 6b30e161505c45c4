package io.github.mdagenda.text;

/** Small operations on users' text that several packages need. */
public final class Strings {
  private Strings() {}

  /** Trims {@code text} and turns each run of blanks and line ends into one space. */
  public static String squeeze(CharSequence text) {
    char[] chars = text.toString().toCharArray();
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

  /** Whether {@code c} is white space, a no-break space included. */
  public static boolean isBlank(char c) {
    return c == ' '
        || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
  }

  /** At most {@code length} UTF-16 units of {@code text}, ending in an ellipsis when cut. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  /** {@code text} on one line, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    char[] chars = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c >= 0x7F && isControl(c))) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = Character.isWhitespace(c) ? ' ' : '\uFFFD';
      }
    }
    return chars == null ? text : new String(chars);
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
