package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A block's text with everything that cannot hold syntax masked. It has the same length as the
 * source, so an index plus {@link #base} is an offset in the file.
 *
 * @param text code is {@link #CODE}, comments are {@link #COMMENT}, containers' marks are spaces
 */
public record MaskedText(int base, String text) {
  public static final char CODE = '\u0001';
  public static final char COMMENT = '\u0002';

  /** A bound keeps the search for closing ticks linear. */
  private static final int MOST_TICKS = 16;

  private static final List<String> VERBATIM_TAGS =
      List.of("code", "pre", "script", "style", "textarea");

  public static MaskedText of(SourceFile source, Block block) {
    Range range = block.range();

    String raw = source.text(range);
    if (block.lines().size() == 1 && block.comments().isEmpty() && !mayNeedMask(raw)) {
      return new MaskedText(range.start(), raw);
    }
    // Pasted text brings no-break spaces, which look like any other.
    String spaced = raw.replace('\u00a0', ' ');
    char[] chars = spaced.toCharArray();
    for (int i = 1; i < block.lines().size(); i++) {
      int gap = block.lines().get(i - 1).end() - range.start();
      Arrays.fill(chars, gap, block.lines().get(i).start() - range.start(), ' ');
      chars[gap] = '\n';
    }
    for (Range comment : block.comments()) {
      Arrays.fill(chars, comment.start() - range.start(), comment.end() - range.start(), COMMENT);
    }
    boolean isAsWritten = block.lines().size() == 1 && block.comments().isEmpty();
    new Masker(chars, isAsWritten ? spaced : new String(chars), block.kind() == Block.Kind.HTML)
        .mask();
    return new MaskedText(range.start(), new String(chars));
  }

  public char at(int offset) {
    return text.charAt(offset - base);
  }

  public String slice(int start, int end) {
    return text.substring(start - base, end - base);
  }

  /** The {@link #slice} with its code back in place. Comments become blanks. */
  String unmasked(SourceFile source, int start, int end) {
    return unmask(slice(start, end), source, start);
  }

  /** Puts the code back into {@code masked}, which starts at {@code offset} in the file. */
  public static String unmask(String masked, SourceFile source, int offset) {
    char[] chars = masked.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == CODE || chars[i] == COMMENT) {
        chars[i] = chars[i] == CODE ? source.text().charAt(offset + i) : ' ';
      }
    }
    return new String(chars);
  }

  /** Whether {@code raw} may have a comment, a formula, code or a no-break space. */
  private static boolean mayNeedMask(String raw) {
    int last = raw.length() - 1;
    for (int i = 0; i <= last; i++) {
      char c = raw.charAt(i);
      // Letters and blanks are most of the text, and are passed over first.
      if ((c > '`' && c != '\u00a0') || c == ' ') {
        continue;
      }
      boolean opensMarkup = c == '<' && i < last && !Character.isDigit(raw.charAt(i + 1));
      boolean isDoubled = (c == '$' || c == '%') && i < last && raw.charAt(i + 1) == c;
      if (c >= '`' || c == COMMENT || opensMarkup || isDoubled) {
        return true;
      }
    }
    return false;
  }

  /** One pass over the text. An opener without a closer is only searched for once. */
  private static final class Masker {
    private final char[] chars;
    private final String text;
    private final boolean html;
    private final Set<String> unclosed = new HashSet<>();

    Masker(char[] chars, String text, boolean html) {
      this.chars = chars;
      this.text = text;
      this.html = html;
    }

    void mask() {
      int at = 0;
      while (at < chars.length) {
        at =
            switch (chars[at]) {
              case '\\' -> at + 2;
              case '`' -> codeSpan(at);
              case '<' -> markup(at);
              case '$' -> text.startsWith("$$", at) ? cover(at, 2, "$$", CODE) : at + 1;
              default -> at + 1;
            };
      }
    }

    private int codeSpan(int start) {
      int opened = endOfTicks(start);
      String ticks = text.substring(start, opened);
      int at =
          ticks.length() > MOST_TICKS || unclosed.contains(ticks) ? -1 : text.indexOf('`', opened);
      while (at >= 0) {
        int end = endOfTicks(at);
        if (end - at == ticks.length()) {
          // Each row of a table is a text of its own, so a stray tick hides nothing in later rows.
          return crossesRow(start, at) ? opened : fill(start, end, CODE);
        }
        at = text.indexOf('`', end);
      }
      unclosed.add(ticks);
      return opened;
    }

    private boolean crossesRow(int start, int end) {
      for (int at = start; at < end; at++) {
        if (chars[at] == '\n' && (chars[at - 1] == '|' || chars[at + 1] == '|')) {
          return true;
        }
      }
      return false;
    }

    private int markup(int start) {
      if (text.startsWith("<!--", start)) {
        int end = cover(start, 2, "-->", COMMENT);
        return html && start == 0 && end == 2 ? fill(0, chars.length, COMMENT) : end;
      }
      for (String tag : VERBATIM_TAGS) {
        int after = start + 1 + tag.length();
        if (text.startsWith(tag, start + 1)
            && (text.startsWith(">", after) || text.startsWith(" ", after))) {
          return cover(start, 1, "</" + tag + ">", CODE);
        }
      }
      return start + 1;
    }

    private int cover(int start, int openerLength, String closer, char mask) {
      int close = unclosed.contains(closer) ? -1 : text.indexOf(closer, start + openerLength);
      if (close < 0) {
        unclosed.add(closer);
        return start + openerLength;
      }
      return closer.equals("$$") && crossesRow(start, close)
          ? start + openerLength
          : fill(start, close + closer.length(), mask);
    }

    private int fill(int start, int end, char mask) {
      Arrays.fill(chars, start, end, mask);
      return end;
    }

    private int endOfTicks(int start) {
      return TextScan.skip(text, '`', start, chars.length);
    }
  }
}
