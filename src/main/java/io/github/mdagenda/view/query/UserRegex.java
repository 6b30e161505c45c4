package io.github.mdagenda.view.query;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import io.github.mdagenda.core.text.UsageException;

/**
 * A user's regular expression, which runs in linear time and, as in Emacs, ignores letter case.
 * Emacs' spellings, such as {@code \(a\|b\)}, mean the same as RE2's.
 */
final class UserRegex {
  private static final int LONGEST = 1000;

  /** RE2/J writes out counted repeats, so nested ones can exhaust the memory. */
  private static final int MOST_REPEATS = 1000;

  private static final String[][] EMACS_SPELLINGS = {
    {"\\|", "|"},
    {"\\(", "("},
    {"\\)", ")"},
    {"\\{", "{"},
    {"\\}", "}"},
    {"\\<", "\\b"},
    {"\\>", "\\b"},
    {"\\_<", "\\b"},
    {"\\_>", "\\b"},
    {"\\`", "\\A"},
    {"\\'", "\\z"},
    {"\\s-", "\\s"},
    {"\\S-", "\\S"},
    {"\\w", "[\\pL\\pN]"},
    {"\\W", "[^\\pL\\pN]"}
  };

  private final Pattern pattern;

  private UserRegex(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Throws a {@link UsageException} that says what is wrong, but not where. */
  static UserRegex compile(String text) {
    if (text.length() > LONGEST) {
      throw new UsageException("a regular expression has at most " + LONGEST + " characters");
    }
    String translated = translate(text);
    if (repeats(translated) > MOST_REPEATS) {
      throw new UsageException("a regular expression repeats at most " + MOST_REPEATS + " times");
    }
    if (touchesUnfoldableLetters(translated)) {
      throw new UsageException(
          "a regular expression cannot name U+1C80 to U+1C88, even within a range");
    }
    try {
      return new UserRegex(
          Pattern.compile(translated, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE));
    } catch (PatternSyntaxException e) {
      throw new UsageException("not a regular expression: " + e.getDescription(), e);
    }
  }

  /** RE2/J never returns from ignoring the case of these historic Cyrillic letters. */
  private static boolean touchesUnfoldableLetters(String pattern) {
    int[] points =
        java.util.regex.Pattern.compile("\\\\x\\{0*(\\p{XDigit}{4,6})\\}")
            .matcher(pattern)
            .replaceAll(
                hex ->
                    Character.toString(
                        Math.max(0x100, Math.min(0xFFFF, Integer.parseInt(hex.group(1), 16)))))
            .codePoints()
            .toArray();
    int bracket = pattern.indexOf('[');
    for (int i = 0; i < points.length; i++) {
      int low = bracket >= 0 && i >= 2 && points[i - 1] == '-' ? points[i - 2] : points[i];
      if (points[i] >= 0x1C80 && Math.min(low, points[i]) <= 0x1C88) {
        return true;
      }
    }
    return false;
  }

  boolean isIn(String text) {
    return pattern.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).find();
  }

  private static String translate(String text) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int end = endOfToken(text, at);
      String token = text.substring(at, end);
      for (String[] spelling : EMACS_SPELLINGS) {
        if (text.startsWith(spelling[0], at)) {
          token = spelling[1];
          end = at + spelling[0].length();
        }
      }
      result.append(token);
      at = end;
    }
    return result.toString();
  }

  /** The end of the character, escape or character class at {@code start}. */
  private static int endOfToken(String text, int start) {
    if (text.charAt(start) != '[') {
      return Math.min(text.length(), start + (text.charAt(start) == '\\' ? 2 : 1));
    }
    int at = start + (text.startsWith("[^", start) ? 2 : 1);
    do {
      int name = text.startsWith("[:", at) ? text.indexOf(":]", at) : -1;
      at = name >= 0 ? name + 2 : at + (text.startsWith("\\", at) ? 2 : 1);
    } while (at < text.length() && text.charAt(at) != ']');
    return Math.min(text.length(), at + 1);
  }

  /** An upper bound on how often nested counts repeat any one part of the pattern. */
  private static long repeats(String pattern) {
    long ofGroups = 1;
    long ofOthers = 1;
    for (int at = 1; at < pattern.length() && ofGroups <= MOST_REPEATS; at++) {
      if (pattern.charAt(at) == '{') {
        long count = count(pattern, at + 1);
        if (")}".indexOf(pattern.charAt(at - 1)) >= 0) {
          ofGroups *= count;
        } else {
          ofOthers = Math.max(ofOthers, count);
        }
      }
    }
    return ofGroups * ofOthers;
  }

  /** The larger number of the {@code 2,5} at {@code start}, and at least 1. */
  private static long count(String pattern, int start) {
    long largest = 1;
    long number = 0;
    for (int at = start; at < pattern.length() && largest <= MOST_REPEATS; at++) {
      int digit = "0123456789,".indexOf(pattern.charAt(at));
      if (digit < 0) {
        break;
      }
      number = digit == 10 ? 0 : number * 10 + digit;
      largest = Math.max(largest, number);
    }
    return largest;
  }
}
