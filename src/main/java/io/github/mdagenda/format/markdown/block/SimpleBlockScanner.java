package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds headings, paragraphs, lists, fences and plain quotes and HTML, which make up most of most
 * files. It looks at the start of each line alone, which is several times faster than
 * commonmark-java, and stops before anything that commonmark-java might read differently. A test
 * checks that the two agree.
 */
final class SimpleBlockScanner {
  private static final int DEEPEST = 20;
  private static final int CODE_INDENT = 4;
  private static final int MOST_DIGITS = 9;
  private static final String FENCE = "```";
  private static final String QUOTE = "> ";

  private final SourceFile source;
  private final String text;
  private final List<Block> blocks;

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

  /** Whether a line that starts with {@code first}, after a blank one, is outside every list. */
  static boolean endsLists(char first) {
    return first > ' '
        && first != '-'
        && first != '*'
        && first != '+'
        && (first < '0' || first > '9');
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
    if (at == start && paragraph == null && endsLists(text.charAt(at))) {
      settle(line);
      if (text.charAt(at) == '<' || text.charAt(at) == '>') {
        return text.charAt(at) == '<' ? html(line) : quote(line);
      }
    }
    if (at == start && text.charAt(at) == '#') {
      return heading(start, end) ? line + 1 : 0;
    }
    if (at == start && text.startsWith(FENCE, at)) {
      return fence(line);
    }
    return prose(start, at, end) ? line + 1 : 0;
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
    if (at - own >= CODE_INDENT
        || at - start >= 2 * DEEPEST
        || (isBullet && left == null && mayContinueText(at, sign))
        || !isText(isBullet ? sign + 2 : at, end)) {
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

  /** Whether nothing but a paragraph can start at {@code at}. */
  private boolean isText(int at, int end) {
    char first = text.charAt(at);
    return switch (first) {
      case ' ', '#', '>', '<', '-', '+', '=', '~' -> false;
      case '`' -> !text.startsWith(FENCE, at);
      case '[' -> !mayDefineLink(at, end);
      case '*', '_' -> isEmphasis(at, end);
      default -> first > ' ' && (first < '0' || first > '9' || !isNumbering(at, end));
    };
  }

  private boolean mayDefineLink(int open, int end) {
    for (int at = open + 1; at < end && text.charAt(at) != '\\'; at++) {
      if (text.charAt(at) == ']') {
        return text.startsWith(":", at + 1);
      }
    }
    return true;
  }

  private boolean isEmphasis(int start, int end) {
    int at = TextScan.skip(text, text.charAt(start), start, end);
    return at < end && text.charAt(at) > ' ';
  }

  private boolean isNumbering(int start, int end) {
    int at = TextScan.skipDigits(text, start, end);
    return at < end && (text.charAt(at) == '.' || text.charAt(at) == ')');
  }

  private boolean heading(int start, int end) {
    int at = TextScan.skip(text, '#', start, end);
    endLists();
    blocks.add(
        new Block(
            Block.Kind.HEADING, at - start, List.of(new Range(start, end)), null, false, null));
    return at - start <= 6 && at < end && text.charAt(at) == ' ';
  }

  private int html(int first) {
    int last = SimpleHtml.lastLine(source, first);
    List<Range> lines = new ArrayList<>();
    for (int line = first; line <= last; line++) {
      lines.add(new Range(source.lineStart(line), source.lineEnd(line)));
    }
    blocks.add(new Block(Block.Kind.HTML, 0, lines, null, false, null));
    return last == 0 ? 0 : last + 1;
  }

  /** Takes only a quote of one paragraph, with the sign and one blank on each of its lines. */
  private int quote(int first) {
    List<Range> lines = new ArrayList<>();
    int line = first;
    for (; line <= source.lineCount() && source.lineStart(line) < source.lineEnd(line); line++) {
      int start = source.lineStart(line) + QUOTE.length();
      int end = source.lineEnd(line);
      if (!text.startsWith(QUOTE, source.lineStart(line)) || start >= end || !isText(start, end)) {
        return 0;
      }
      lines.add(new Range(start, end));
    }
    blocks.add(new Block(Block.Kind.PARAGRAPH, 0, lines, null, false, null));
    return line;
  }

  /** Takes only three backticks, a bare info string, and a closing line that is just the same. */
  private int fence(int first) {
    String info = source.line(first).substring(FENCE.length());
    for (int at = 0; at < info.length(); at++) {
      if (!Character.isLetterOrDigit(info.charAt(at)) && info.charAt(at) != '-') {
        return 0;
      }
    }
    endLists();
    List<Range> lines =
        new ArrayList<>(List.of(new Range(source.lineStart(first), source.lineEnd(first))));
    StringBuilder code = new StringBuilder();
    for (int line = first + 1; line <= source.lineCount(); line++) {
      String content = source.line(line);
      if (!content.isEmpty()) {
        lines.add(new Range(source.lineStart(line), source.lineEnd(line)));
      }
      if (content.equals(FENCE)) {
        blocks.add(
            new Block(
                Block.Kind.LITERAL, 0, lines, null, false, new Block.Code(info, code.toString())));
        return line + 1;
      }
      if (content.contains(FENCE) || content.indexOf('\0') >= 0) {
        return 0;
      }
      code.append(content).append('\n');
    }
    return 0;
  }

  private void startParagraph(Range line, boolean opensListItem) {
    paragraph = new OpenParagraph(new ArrayList<>(4), innermost, opensListItem);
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
