package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Closes the gaps that dates leave in a title, with the emphasis, brackets and commas that served
 * only them.
 */
public final class TitleGaps {
  /** Stands where a piece of syntax was taken out. */
  public static final char GAP = MaskedText.COMMENT;

  private static final String MARKS = "([*_]{1,3}+|==|~~)";
  private static final String COMMA = "[,;，；、]";

  /** A rewriting, in whose two texts {@code §} stands for the gap. */
  private record GapRule(Pattern pattern, String replacement) {
    GapRule(String regex, String replacement) {
      this(Pattern.compile(regex.replace('§', GAP)), replacement.replace('§', GAP));
    }
  }

  /** The patterns are compiled only when a title needs them. */
  private static final class GapRules {
    static final GapRule NEIGHBOURS = new GapRule("§(?:[ ,;]{0,3}+§)++", "§");
    static final GapRule EMPHASIS =
        new GapRule("(?<![^\\s(\\[（])" + MARKS + "§[*_=~]{1,3}+(?![\\p{L}\\p{N}])", "§");
    static final List<GapRule> IN_ORDER =
        List.of(
            NEIGHBOURS,
            EMPHASIS,
            new GapRule(
                "\\( ?§ ?\\)|（ ?§ ?）|\\[§\\](?![(\\[])|<([a-z]{1,10})\\b[^<>]{0,200}+> ?§ ?</\\1>",
                "§"),
            EMPHASIS,
            NEIGHBOURS,
            new GapRule("(?<=[^\\s,;])" + COMMA + "? ?§" + MARKS + "(?!\\S)", "$1 §"),
            new GapRule("(?<!\\S)" + MARKS + "§ ?(?=\\S)", "§ $1"),
            new GapRule("(?<=\\S)(?:" + COMMA + "| [-–—])? ?§(?: ?" + COMMA + ")?$", ""),
            new GapRule("^§ ?(?:" + COMMA + "|[-–—:] )", ""),
            new GapRule("(?<=[^\\s,;])" + COMMA + "? ?§([,;.)])(?!\\S)", "$1"));
  }

  private TitleGaps() {}

  /** {@code text} on one line, without its {@link #GAP}s and what they leave dangling. */
  public static String close(String text) {
    String title = Strings.squeeze(text);
    int gap = title.indexOf(GAP);
    if (gap < 0) {
      return title;
    }
    // Most titles end with their one gap, which only a comma or a dash can have served.
    if (gap == title.length() - 1) {
      int end = title.startsWith(" ", gap - 1) ? gap - 1 : gap;
      if (end == 0 || !mayDangle(title.charAt(end - 1))) {
        return title.substring(0, end);
      }
    }
    return byRules(title);
  }

  /** Whether {@code last}, before a gap at a title's end, may have served only the gap. */
  static boolean mayDangle(char last) {
    return ",;，；、-–—".indexOf(last) >= 0;
  }

  /** Closes the gaps of a text that is already on one line. */
  static String byRules(String text) {
    String title = text;
    if (hasSignBesideGap(title)) {
      for (GapRule rule : GapRules.IN_ORDER) {
        title = rule.pattern.matcher(title).replaceAll(rule.replacement);
      }
    }
    return Strings.squeeze(title.replace(GAP, ' '));
  }

  private static boolean hasSignBesideGap(String title) {
    for (int gap = title.indexOf(GAP); gap >= 0; gap = title.indexOf(GAP, gap + 1)) {
      for (int at = Math.max(0, gap - 2); at < Math.min(title.length(), gap + 3); at++) {
        char c = title.charAt(at);
        if (c != ' ' && c != GAP && !Character.isLetterOrDigit(c)) {
          return true;
        }
      }
    }
    return false;
  }
}
