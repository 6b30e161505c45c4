package io.github.mdagenda.core.text;

/**
 * Moves along a text without copying it. Each method starts at {@code from} and returns the offset
 * at which it stopped, which is {@code end} if nothing stopped it earlier.
 */
public final class TextScan {
  private TextScan() {}

  /** Passes a run of {@code repeated}. */
  public static int skip(String text, char repeated, int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) == repeated) {
      at++;
    }
    return at;
  }

  /** Passes white space of any kind, as {@link Strings#isBlank} defines it. */
  public static int skipWhitespace(String text, int from, int end) {
    int at = from;
    while (at < end && Strings.isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Passes the digits 0 to 9. */
  public static int skipDigits(String text, int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Stops at the first {@code wanted}. */
  public static int find(String text, char wanted, int from, int end) {
    return findEither(text, wanted, wanted, from, end);
  }

  /** Stops at the first {@code one} or {@code other}. */
  public static int findEither(String text, char one, char other, int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) != one && text.charAt(at) != other) {
      at++;
    }
    return at;
  }
}
