package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text between two headlines: its lists, drawers and blocks, and what its prose holds.
 */
final class SectionReader {
  /** Deeper containers are read as text, so that walking the tree cannot exhaust the stack. */
  private static final int DEEPEST = 500;

  /** The timestamps outside blocks, in the order of the file. */
  final List<OrgTimestamp> timestamps = new ArrayList<>(0);

  /** The offsets of diary expressions. */
  final List<Integer> diaries = new ArrayList<>(0);

  private final SourceFile source;
  private final String text;
  private final BlockIndex blocks;
  private final Deque<OpenContainer> open = new ArrayDeque<>(4);
  private int paragraphStart = -1;
  private int lastText;
  private int drawerEnd;

  /**
   * A container that is still being read.
   *
   * @param limit the line that closes it, or closes what it is in
   * @param indentation the column of a list item's bullet; -1 for other containers
   */
  private record OpenContainer(
      ListContainer.Kind kind,
      int line,
      int limit,
      int indentation,
      @Nullable ListItemStart bullet,
      List<Range> cookies,
      List<ListContainer> children) {}

  SectionReader(SourceFile source, BlockIndex blocks) {
    this.source = source;
    this.text = source.text();
    this.blocks = blocks;
  }

  /** Reads from the line {@code first} up to the line {@code limit}. */
  ListContainer read(int first, int limit) {
    push(ListContainer.Kind.SECTION, first, limit, null);
    int line = first;
    while (line < limit) {
      line = readLine(line) + 1;
    }
    endParagraph();
    closeItems(0);
    return finish(open.pop(), limit - 1);
  }

  /** Reads {@code line} and what must go with it, and returns the last line read. */
  private int readLine(int line) {
    int start = LineChecks.textStart(source, line);
    if (start == source.lineEnd(line)) {
      endParagraph();
      if (line - lastText == 2) {
        closeItems(0);
      }
      return line;
    }
    int last = line;
    if (line == open.element().limit) {
      endParagraph();
      closeItems(0);
      close(line);
    } else {
      closeItems(LineChecks.indentation(source, line));
      last = readElement(line, start);
    }
    lastText = last;
    return last;
  }

  private int readElement(int line, int start) {
    int limit = open.element().limit;
    int blockEnd = blocks.endOf(line);
    if (blockEnd > 0 && blockEnd < limit) {
      endParagraph();
      if (blocks.isVerbatim(line) || open.size() > DEEPEST) {
        return blockEnd;
      }
      push(ListContainer.Kind.BLOCK, line, blockEnd, null);
      return line;
    }
    ListItemStart bullet = open.size() > DEEPEST ? null : ListItemStart.parse(source, line);
    if (blocks.isVerbatim(line) || isNotProse(start, source.lineEnd(line))) {
      endParagraph();
    } else if (bullet != null) {
      endParagraph();
      push(ListContainer.Kind.LIST_ITEM, line, limit, bullet);
      paragraphStart = bullet.textStart();
    } else if (opensDrawer(line, start, limit)) {
      endParagraph();
      push(ListContainer.Kind.DRAWER, line, drawerEnd, null);
    } else if (text.charAt(start) == '|') {
      endParagraph();
      collect(InlineScanner.scan(source, start, source.lineEnd(line)), line);
    } else if (start == source.lineStart(line) && text.startsWith("%%(", start)) {
      endParagraph();
      diaries.addAll(blocks.contains(line) ? List.of() : List.of(start));
    } else if (paragraphStart < 0) {
      paragraphStart = start;
    }
    return line;
  }

  /** Whether the line is a comment, a keyword, fixed-width text or a clock. */
  private boolean isNotProse(int start, int end) {
    char first = text.charAt(start);
    return ((first == '#' || first == ':') && (start + 1 == end || text.charAt(start + 1) == ' '))
        || text.startsWith("#+", start)
        || text.startsWith("CLOCK:", start);
  }

  private boolean opensDrawer(int line, int start, int limit) {
    if (text.charAt(start) != ':' || open.size() > DEEPEST) {
      return false;
    }
    int at = start + 1;
    int end = LineChecks.trimEnd(text, start, source.lineEnd(line)) - 1;
    while (at < end
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    if (at != end || end == start + 1 || text.charAt(end) != ':') {
      return false;
    }
    drawerEnd = Math.max(drawerEnd, line + 1);
    while (drawerEnd < limit && !LineChecks.isOnly(source, drawerEnd, ":END:")) {
      drawerEnd++;
    }
    return drawerEnd < limit;
  }

  private void endParagraph() {
    if (paragraphStart >= 0) {
      InlineScanner inline = InlineScanner.scan(source, paragraphStart, source.lineEnd(lastText));
      open.element().cookies.addAll(inline.cookies);
      collect(inline, lastText);
      paragraphStart = -1;
    }
  }

  private void collect(InlineScanner inline, int line) {
    if (!blocks.contains(line)) {
      timestamps.addAll(inline.timestamps);
      diaries.addAll(inline.diaries);
    }
  }

  private void push(ListContainer.Kind kind, int line, int limit, @Nullable ListItemStart bullet) {
    int indentation = bullet == null ? -1 : LineChecks.indentation(source, line);
    open.push(
        new OpenContainer(
            kind, line, limit, indentation, bullet, new ArrayList<>(), new ArrayList<>()));
  }

  /** Closes the list items that text at {@code indentation} is not part of. */
  private void closeItems(int indentation) {
    while (open.element().indentation >= indentation) {
      endParagraph();
      close(lastText);
    }
  }

  private void close(int lastLine) {
    ListContainer closed = finish(open.pop(), lastLine);
    open.element().children.add(closed);
  }

  private ListContainer finish(OpenContainer container, int lastLine) {
    ListItemStart bullet = container.bullet;
    return new ListContainer(
        container.kind,
        container.line,
        bullet == null
            ? ""
            : InlineScanner.scan(source, bullet.textStart(), source.lineEnd(container.line))
                .title(),
        new Range(source.lineStart(container.line), source.lineStart(lastLine + 1)),
        bullet == null ? null : bullet.box(),
        List.copyOf(container.cookies),
        List.copyOf(container.children));
  }
}
