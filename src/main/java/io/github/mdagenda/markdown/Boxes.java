package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Box;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Finds checkboxes in the source, where commonmark-java's extension would give no position. */
final class Boxes {
  private Boxes() {}

  /** The box that {@code block} starts with, if it opens a list item. */
  static @Nullable Box of(SourceFile source, Block block) {
    if (!block.opensBullet() || block.kind() == Block.Kind.LITERAL) {
      return null;
    }
    String text = source.text();
    Range line = block.lines().get(0);
    int at = line.start();
    while (at < line.end() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean bracketed =
        at + 3 <= line.end() && text.charAt(at) == '[' && text.charAt(at + 2) == ']';
    if (!bracketed || (at + 3 < line.end() && !Character.isWhitespace(text.charAt(at + 3)))) {
      return null;
    }
    return switch (text.charAt(at + 1)) {
      case ' ' -> new Box(Box.Mark.OPEN, at + 1);
      case 'x', 'X' -> new Box(Box.Mark.TICKED, at + 1);
      case '/' -> new Box(Box.Mark.STARTED, at + 1);
      case '-' -> new Box(Box.Mark.CANCELLED, at + 1);
      default -> null;
    };
  }
}
