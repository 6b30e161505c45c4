package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import org.jspecify.annotations.Nullable;

/** Finds checkboxes in the source, where commonmark-java's extension would give no position. */
public final class CheckboxFinder {
  private CheckboxFinder() {}

  /** The box that {@code block} starts with, if it opens a list item. */
  public static @Nullable Checkbox of(SourceFile source, Block block) {
    Checkbox box = ofAnyStatus(source, block);
    return box == null
            || (box.mark() == Checkbox.Mark.OPEN && source.text().charAt(box.offset()) != ' ')
        ? null
        : box;
  }

  /** Like {@link #of}, but with Obsidian's custom statuses, such as {@code [!]}, as open boxes. */
  public static @Nullable Checkbox ofAnyStatus(SourceFile source, Block block) {
    return block.opensBullet() && block.kind() != Block.Kind.LITERAL
        ? at(source.text(), block.lines().get(0))
        : null;
  }

  /** The box that {@code line} starts with. */
  public static @Nullable Checkbox at(String text, Range line) {
    int at = TextScan.skipWhitespace(text, line.start(), line.end());
    boolean bracketed =
        at + 3 <= line.end() && text.charAt(at) == '[' && text.charAt(at + 2) == ']';
    if (!bracketed || (at + 3 < line.end() && !Strings.isBlank(text.charAt(at + 3)))) {
      return null;
    }
    Checkbox.Mark mark =
        switch (text.charAt(at + 1)) {
          case 'x', 'X' -> Checkbox.Mark.TICKED;
          case '/' -> Checkbox.Mark.STARTED;
          case '-' -> Checkbox.Mark.CANCELLED;
          default -> Checkbox.Mark.OPEN;
        };
    return new Checkbox(mark, at + 1);
  }

  /** The rest of {@code line} after a bullet that Markdown took for text, or all of it. */
  public static Range afterBullet(String text, Range line) {
    int start = TextScan.skipWhitespace(text, line.start(), line.end());
    int at = start;
    while (at < line.end() && Character.isDigit(text.charAt(at))) {
      at++;
    }
    boolean bullet =
        at + 1 < line.end()
            && (at > start ? ".)" : "-+*").indexOf(text.charAt(at)) >= 0
            && Strings.isBlank(text.charAt(at + 1));
    return bullet ? new Range(at + 1, line.end()) : line;
  }

  /** Where the text of {@code block} starts, after {@code box} if it has one. */
  public static int textStart(Block block, @Nullable Checkbox box) {
    return box == null ? block.start() : box.offset() + 2;
  }
}
