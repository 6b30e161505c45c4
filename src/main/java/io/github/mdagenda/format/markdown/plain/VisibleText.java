package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.markdown.block.MaskedText;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/**
 * What a reader sees of a block. Beyond what {@link MaskedText} hides, addresses, images and HTML
 * tags are masked like comments.
 *
 * @param struck the indices in the text that are struck through
 */
record VisibleText(MaskedText masked, BitSet struck) {
  /** No address or tag is looked for further ahead, which keeps a line of unclosed ones linear. */
  private static final int REACH = 1000;

  private static final Set<String> STRIKING_TAGS = Set.of("s", "del", "strike");

  static VisibleText of(MaskedText block) {
    String text = block.text();
    char[] chars = text.toCharArray();
    BitSet struck = new BitSet();
    int strike = -1;
    int at = 0;
    while (at < chars.length) {
      int end = hiddenEnd(text, at);
      if (end == at) {
        at += chars[at] == '\\' ? 2 : 1;
        continue;
      }
      if (chars[at] == '~'
          || (chars[at] == '<' && isStrikingTag(text.substring(at + 1, end - 1)))) {
        struck.set(strike < 0 ? at : strike, strike < 0 ? at : end);
        strike = strike < 0 ? at : -1;
      }
      for (; at < end; at++) {
        chars[at] = chars[at] == '\n' || chars[at] == '|' ? chars[at] : MaskedText.COMMENT;
      }
    }
    return new VisibleText(new MaskedText(block.base(), new String(chars)), struck);
  }

  /** The part from the offset {@code start} in the file up to {@code end}, as one line. */
  VisibleText slice(int start, int end) {
    int base = masked.base();
    return new VisibleText(
        new MaskedText(start, masked.slice(start, end).replace('\n', ' ')),
        struck.get(start - base, end - base));
  }

  /** The end of the markup that starts at {@code at}, or {@code at} if there is none. */
  private static int hiddenEnd(String text, int at) {
    return switch (text.charAt(at)) {
      case '~' -> text.startsWith("~~", at) ? at + 2 : at;
      case '<' -> isTagStart(text, at + 1) ? after(text, '>', at) : at;
      case '!' -> text.startsWith("[", at + 1) ? after(text, ']', at) : at;
      case '(' -> text.startsWith("]", at - 1) ? after(text, ')', at) : at;
      case '[' ->
          text.startsWith("]", at - 1) && !text.startsWith("]", at + 2) ? after(text, ']', at) : at;
      case 'h' ->
          text.startsWith("http://", at) || text.startsWith("https://", at)
              ? addressEnd(text, at)
              : at;
      default -> at;
    };
  }

  private static boolean isTagStart(String text, int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    return c == '/' || (c < 0x80 && Character.isLetter(c));
  }

  private static boolean isStrikingTag(String tag) {
    return STRIKING_TAGS.contains(tag.replace("/", "").toLowerCase(Locale.ROOT));
  }

  /** The index after {@code closer}, or {@code from} if the sign there comes again first. */
  private static int after(String text, char closer, int from) {
    int limit = Math.min(text.length(), from + REACH);
    int at = TextScan.findEither(text, closer, text.charAt(from), from + 1, limit);
    return at < limit && text.charAt(at) == closer ? at + 1 : from;
  }

  private static int addressEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) > ' '
        && text.charAt(end) < 0x3000
        && "|<>)]".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
