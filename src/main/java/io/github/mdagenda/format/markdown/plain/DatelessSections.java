package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.markdown.block.Block;
import java.util.List;

/**
 * Recognises the sections that can give no entry, which most are. What stands in one bears on other
 * sections only by the years and the day order that it shows, or through a heading with a date.
 */
record DatelessSections(List<Block> blocks, Offsets digits, ExcludedText excluded) {
  static boolean startsSection(Block block) {
    return block.kind() == Block.Kind.HEADING && block.bullet() == null;
  }

  /**
   * The number of blocks under the heading at {@code index}, if it has no subheading and all their
   * digits are in code or on excluded lines. Otherwise 0.
   */
  int blocksUnder(int index) {
    int end = index + 1;
    while (end < blocks.size() && !startsSection(blocks.get(end))) {
      end++;
    }
    if (end < blocks.size() && blocks.get(end).level() > blocks.get(index).level()) {
      return 0;
    }
    for (Block block : blocks.subList(index + 1, end)) {
      if (block.kind() != Block.Kind.LITERAL
          && digits.anyBetween(block.start(), block.end())
          && !isExcluded(block)) {
        return 0;
      }
    }
    return end - index - 1;
  }

  private boolean isExcluded(Block block) {
    for (Range line : block.lines()) {
      if (excluded.reason(line.start()).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
