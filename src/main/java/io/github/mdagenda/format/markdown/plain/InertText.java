package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;

/**
 * Recognises the paragraphs that neither hold a date nor say anything about one. Most prose is
 * such, and need not be cut into sentences.
 */
final class InertText {
  private static final boolean[] SIGNS = new boolean[128];

  static {
    "0123456789:|*".chars().forEach(sign -> SIGNS[sign] = true);
  }

  private InertText() {}

  /**
   * Whether {@code block} has no digit, no colon of a label or a lead-in, no bar of a table, no
   * sentence in bold that could serve as a heading, and nothing nested in it.
   */
  static boolean is(Block block, String text) {
    Bullet bullet = block.bullet();
    if (block.kind() != Block.Kind.PARAGRAPH
        || (bullet != null && block.opensBullet() && bullet.range().end() > block.end())) {
      return false;
    }
    for (Range line : block.lines()) {
      if (!isInert(text.substring(line.start(), line.end()).toCharArray(), bullet == null)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInert(char[] line, boolean mayBeHeading) {
    for (int at = 0; at < line.length; at++) {
      char c = line[at];
      if (c < SIGNS.length && !SIGNS[c]) {
        continue;
      }
      boolean speaks =
          c == '*'
              ? mayBeHeading && mayStartBoldSentence(line, at)
              : c < SIGNS.length || c == '：' || Character.isDigit(c);
      if (speaks) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayStartBoldSentence(char[] line, int at) {
    if (at + 1 == line.length || line[at + 1] != '*') {
      return false;
    }
    int before = at - 1;
    while (before >= 0 && Strings.isBlank(line[before])) {
      before--;
    }
    return before < 0 || ".!?。".indexOf(line[before]) >= 0;
  }
}
