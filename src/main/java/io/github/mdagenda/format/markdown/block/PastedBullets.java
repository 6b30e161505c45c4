package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the bullets that a no-break space follows. Markdown takes them for text; their authors do
 * not.
 */
final class PastedBullets {
  private static final Pattern BULLET =
      Pattern.compile("[ \\t]*+(?:[-+*]|\\d{1,9}[.)])[\\u00a0\\u2007\\u202f]");

  private PastedBullets() {}

  /** {@code text} with a plain space after each such bullet in the paragraphs of {@code blocks}. */
  static String withPlainSpaces(String text, List<Block> blocks) {
    char[] chars = text.toCharArray();
    Matcher bullet = BULLET.matcher(text);
    for (Block block : blocks) {
      for (Range line : block.kind() == Block.Kind.PARAGRAPH ? block.lines() : List.<Range>of()) {
        if (bullet.region(line.start(), line.end()).lookingAt()) {
          chars[bullet.end() - 1] = ' ';
        }
      }
    }
    return new String(chars);
  }
}
