package io.github.mdagenda.format.date;

import io.github.mdagenda.core.text.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of digits, a run of letters, or one other character.
 *
 * @param key the text in lower case, without accents, and with ASCII digits and dashes
 * @param glued whether the token follows the one before it with no blank between them
 */
record DateToken(Kind kind, int start, int end, String key, boolean glued) {
  /** A character of a script that has no blanks around dates counts as a sign. */
  enum Kind {
    NUMBER,
    LETTERS,
    SIGN,
    NONE
  }

  static final DateToken NONE = new DateToken(Kind.NONE, 0, 0, "", false);

  private static final String ACCENTED = "àáâãäåąçćčďèéêëęěğìíîïıłñńňòóôõöøřśšşťùúûüůýźżžё’";
  private static final String PLAIN = "aaaaaaacccdeeeeeegiiiiilnnnoooooorssstuuuuuyzzzе'";

  static List<DateToken> split(String text, int from, int to) {
    List<DateToken> tokens = new ArrayList<>();
    StringBuilder key = new StringBuilder();
    int previousEnd = -1;
    int at = from;
    while (at < to) {
      int start = at;
      char first = fold(text.charAt(at++));
      Kind kind = kindOf(first);
      if (kind == Kind.NONE) {
        continue;
      }
      key.setLength(0);
      key.append(first);
      for (; kind != Kind.SIGN && at < to; at++) {
        char next = fold(text.charAt(at));
        if (kindOf(next) != kind) {
          break;
        }
        key.append(next);
      }
      tokens.add(new DateToken(kind, start, at, key.toString(), start == previousEnd));
      previousEnd = at;
    }
    return tokens;
  }

  static char fold(char c) {
    if (c < 0x80) {
      return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
    }
    if (c >= '！' && c <= '～') {
      return fold((char) (c - '！' + '!'));
    }
    if ((c >= '‐' && c <= '―') || c == '−') {
      return '-';
    }
    char lower = Character.toLowerCase(c);
    int accented = ACCENTED.indexOf(lower);
    return accented < 0 ? lower : PLAIN.charAt(accented);
  }

  private static Kind kindOf(char c) {
    if (c >= '0' && c <= '9') {
      return Kind.NUMBER;
    }
    if (c < 'ᄀ' && Character.isLetter(c)) {
      return Kind.LETTERS;
    }
    return c == '\t' || Character.isSpaceChar(c) ? Kind.NONE : Kind.SIGN;
  }

  Range range() {
    return new Range(start, end);
  }

  boolean is(String other) {
    return key.equals(other);
  }

  boolean isOneOf(String signs) {
    return kind == Kind.SIGN && signs.contains(key);
  }

  boolean isAlphanumeric() {
    return kind == Kind.NUMBER || kind == Kind.LETTERS;
  }

  /** How many digits the token has: 0 if it is no number. */
  int digits() {
    return kind == Kind.NUMBER ? key.length() : 0;
  }

  /** The value of a number of one or two digits, or else -1. */
  int small() {
    return digits() == 1 || digits() == 2 ? Integer.parseInt(key) : -1;
  }

  /** The value of a number that can be a year, or else 0. */
  int year() {
    int value = digits() == 4 ? Integer.parseInt(key) : 0;
    return value >= 1500 && value < 2200 ? value : 0;
  }
}
