package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds paragraphs and lists, and through {@link SimpleLeafScanner} the plain forms of the other
 * blocks, which make up most of most files. It looks at the start of each line alone, which is
 * several times faster than commonmark-java, and stops before anything that commonmark-java might
 * read differently. A test checks that the two agree.
 */
final class SimpleBlockScanner {
  private static final int DEEPEST = 20;
  private static final int MOST_DIGITS = 9;

  private final SourceFile source;
  private final String text;
  private final List<Block> blocks;
  private final SimpleLeafScanner leaves;

  /** The paragraphs of the outermost open list, which wait to learn where their items end. */
  private final List<OpenParagraph> waiting = new ArrayList<>();

  private @Nullable OpenListItem innermost;
  private @Nullable OpenParagraph paragraph;

  /** The latest line before which every block was closed, and the number of those blocks. */
  private int settledLine;

  private int settledBlocks;

  /** A list, as far as it has been read. */
  private static final class OpenList {
    final char mark;
    final int start;
    int end;

    OpenList(char mark, int start) {
      this.mark = mark;
      this.start = start;
    }
  }

  /** A list item, as far as it has been read. */
  private static final class OpenListItem {
    final OpenList list;
    final @Nullable OpenListItem parent;
    final int start;
    final int contentColumn;
    int end;
    private @Nullable Bullet bullet;

    OpenListItem(OpenList list, @Nullable OpenListItem parent, int start, int contentColumn) {
      this.list = list;
      this.parent = parent;
      this.start = start;
      this.contentColumn = contentColumn;
    }

    Bullet bullet() {
      if (bullet == null) {
        bullet =
            new Bullet(
                new Range(start, end),
                new Range(list.start, list.end),
                parent == null ? null : parent.bullet());
      }
      return bullet;
    }
  }

  private record OpenParagraph(
      List<Range> lines, @Nullable OpenListItem listItem, boolean opensListItem) {}

  private SimpleBlockScanner(SourceFile source, List<Block> blocks) {
    this.source = source;
    this.text = source.text();
    this.blocks = blocks;
    this.leaves = new SimpleLeafScanner(source, blocks);
  }

  /**
   * Adds to {@code blocks} those from {@code firstLine} on, before which no block may be open.
   *
   * @return the first line that was not read, before which no block is open either
   */
  static int scan(SourceFile source, int firstLine, List<Block> blocks) {
    SimpleBlockScanner scanner = new SimpleBlockScanner(source, blocks);
    scanner.settle(firstLine);
    int line = firstLine;
    while (line > 0 && line <= source.lineCount()) {
      line = scanner.read(line);
    }
    if (line > 0) {
      scanner.settle(line);
    }
    blocks.subList(scanner.settledBlocks, blocks.size()).clear();
    return scanner.settledLine;
  }

  private void settle(int line) {
    endLists();
    settledLine = line;
    settledBlocks = blocks.size();
  }

  /** Reads what starts on {@code line}, and returns the line after it, or 0 to give up. */
  private int read(int line) {
    int start = source.lineStart(line);
    int end = source.lineEnd(line);
    int at = TextScan.skip(text, ' ', start, end);
    if (at == end) {
      paragraph = null;
      // commonmark-java counts some blanks into a list item.
      return innermost == null || at == start ? line + 1 : 0;
    }
    if (at == start) {
      return unindented(line, start, end);
    }
    if (paragraph == null && innermost == null && at - start >= SimpleLeafScanner.CODE_INDENT) {
      settle(line);
      return leaves.indentedCode(line);
    }
    return prose(start, at, end) ? line + 1 : 0;
  }

  private int unindented(int line, int start, int end) {
    char first = text.charAt(start);
    if (paragraph == null && (LineStarts.endsLists(first) || leaves.isRule(line))) {
      settle(line);
      int next =
          switch (first) {
            case '<' -> leaves.html(line);
            case '>' -> leaves.quote(line);
            case '-' -> leaves.rule(line);
            default -> leaves.paragraph(line);
          };
      if (next > 0) {
        return next;
      }
    }
    if (first == '#' || (first == '`' && text.startsWith(SimpleLeafScanner.FENCE, start))) {
      endLists();
      return first == '#' ? leaves.heading(line) : leaves.fence(line);
    }
    return prose(start, start, end) ? line + 1 : 0;
  }

  /**
   * Reads a line of text, or a bullet with one, that is indented from {@code start} to {@code at}.
   */
  private boolean prose(int start, int at, int end) {
    OpenListItem within = innermost;
    OpenListItem left = null;
    while (within != null && within.contentColumn > at - start) {
      left = within;
      within = within.parent;
    }
    int own = start + (within == null ? 0 : within.contentColumn);
    int sign = TextScan.skipDigits(text, at, Math.min(end - 1, at + MOST_DIGITS));
    char mark = text.charAt(sign);
    boolean isBullet = isBullet(at, sign, end);
    if (at - own >= SimpleLeafScanner.CODE_INDENT
        || at - start >= 2 * DEEPEST
        || (isBullet && left == null && mayContinueText(at, sign))
        || !LineStarts.isText(text, isBullet ? sign + 2 : at, end)) {
      return false;
    }
    if (isBullet) {
      OpenList list = left != null && left.list.mark == mark ? left.list : new OpenList(mark, own);
      innermost = new OpenListItem(list, within, own, sign + 2 - start);
      startParagraph(new Range(sign + 2, end), true);
    } else if (paragraph != null) {
      paragraph.lines.add(new Range(own, end));
    } else {
      innermost = within;
      startParagraph(new Range(own, end), false);
    }
    for (OpenListItem open = innermost; open != null; open = open.parent) {
      open.end = end;
      open.list.end = end;
    }
    return true;
  }

  /** Whether {@code sign}, after any digits from {@code at}, is a bullet with text behind it. */
  private boolean isBullet(int at, int sign, int end) {
    return sign + 2 < end
        && text.charAt(sign + 1) == ' '
        && (sign == at ? "-*+" : ".)").indexOf(text.charAt(sign)) >= 0;
  }

  /** Only the number 1 can start a list in the middle of a paragraph. */
  private boolean mayContinueText(int at, int sign) {
    return sign > at && paragraph != null && (sign > at + 1 || text.charAt(at) != '1');
  }

  private void startParagraph(Range line, boolean opensListItem) {
    paragraph = new OpenParagraph(new ArrayList<>(2), innermost, opensListItem);
    paragraph.lines.add(line);
    waiting.add(paragraph);
  }

  private void endLists() {
    for (int i = 0; i < waiting.size(); i++) {
      OpenParagraph done = waiting.get(i);
      Bullet bullet = done.listItem == null ? null : done.listItem.bullet();
      blocks.add(new Block(Block.Kind.PARAGRAPH, 0, done.lines, bullet, done.opensListItem, null));
    }
    waiting.clear();
    innermost = null;
    paragraph = null;
  }
}
