package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SortedLists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block that holds no other blocks.
 *
 * @param level a heading's level, else 0
 * @param lines its lines, without the indentation, bullets and quote marks of its containers
 * @param bullet the innermost list item that it is in
 * @param opensBullet whether it is the first thing in that list item
 * @param code a fenced block's content
 * @param comments the parts of it that Obsidian's {@code %%} hides
 * @param start where its first line starts
 * @param end where its last line ends
 */
public record Block(
    Kind kind,
    int level,
    List<Range> lines,
    @Nullable Bullet bullet,
    boolean opensBullet,
    @Nullable Code code,
    List<Range> comments,
    int start,
    int end) {
  /** A block of which {@code %%} hides nothing. */
  public Block(
      Kind kind,
      int level,
      List<Range> lines,
      @Nullable Bullet bullet,
      boolean opensBullet,
      @Nullable Code code) {
    this(
        kind,
        level,
        lines,
        bullet,
        opensBullet,
        code,
        List.of(),
        lines.get(0).start(),
        lines.get(lines.size() - 1).end());
  }

  /** How a block's text is read. */
  public enum Kind {
    PARAGRAPH,
    HEADING,
    HTML,
    /** Code, rules and link definitions, which hold no expression. */
    LITERAL
  }

  /** What a fence encloses, and the info string after it. */
  public record Code(String info, String text) {}

  public Range range() {
    return new Range(start, end);
  }

  /** The index of the line that holds {@code offset}. */
  public int lineAt(int offset) {
    return lines.size() == 1
        ? 0
        : Math.max(0, SortedLists.countLeading(lines, line -> line.start() <= offset) - 1);
  }
}
