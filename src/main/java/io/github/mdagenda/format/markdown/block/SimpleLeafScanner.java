package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the plain forms of the blocks that stand outside every list, for {@link
 * SimpleBlockScanner}. Each method adds the block that starts on a line and returns the line after
 * it, or 0 if the block is of another form.
 */
final class SimpleLeafScanner {
  static final int CODE_INDENT = 4;
  static final String FENCE = "```";
  private static final String QUOTE = "> ";
  private static final int SHORTEST_RULE = 3;

  private final SourceFile source;
  private final String text;
  private final List<Block> blocks;

  SimpleLeafScanner(SourceFile source, List<Block> blocks) {
    this.source = source;
    this.text = source.text();
    this.blocks = blocks;
  }

  int heading(int line) {
    Range range = range(line);
    int at = TextScan.skip(text, '#', range.start(), range.end());
    int level = at - range.start();
    boolean isHeading = level <= 6 && at < range.end() && text.charAt(at) == ' ';
    return isHeading ? add(Block.Kind.HEADING, level, List.of(range), line + 1) : 0;
  }

  /** Takes lines that start with a letter, up to an empty one or a heading's underline. */
  int paragraph(int first) {
    int next = first;
    while (!isEmpty(next) && Character.isLetter(text.charAt(source.lineStart(next)))) {
      next++;
    }
    if (next == first) {
      return 0;
    }
    if (isEmpty(next)) {
      return add(Block.Kind.PARAGRAPH, 0, ranges(first, next), next);
    }
    int level = isAll(next, '=') ? 1 : isAll(next, '-') ? 2 : 0;
    return level == 0 ? 0 : add(Block.Kind.HEADING, level, ranges(first, next), next + 1);
  }

  /** Whether {@code line} is a rule of dashes, given that no paragraph is open. */
  boolean isRule(int line) {
    return isAll(line, '-') && source.lineEnd(line) - source.lineStart(line) >= SHORTEST_RULE;
  }

  int rule(int line) {
    return add(Block.Kind.LITERAL, 0, List.of(range(line)), line + 1);
  }

  int html(int first) {
    int last = SimpleHtml.lastLine(source, first);
    return last == 0 ? 0 : add(Block.Kind.HTML, 0, ranges(first, last + 1), last + 1);
  }

  /** Takes only a quote of one paragraph, with the sign and one blank on each of its lines. */
  int quote(int first) {
    List<Range> lines = new ArrayList<>();
    int line = first;
    for (; !isEmpty(line); line++) {
      int start = source.lineStart(line) + QUOTE.length();
      int end = source.lineEnd(line);
      if (!text.startsWith(QUOTE, source.lineStart(line))
          || start >= end
          || !LineStarts.isText(text, start, end)) {
        return 0;
      }
      lines.add(new Range(start, end));
    }
    return add(Block.Kind.PARAGRAPH, 0, lines, line);
  }

  /** Takes only code without blank lines, after which come an empty line and an unindented one. */
  int indentedCode(int first) {
    int next = first;
    for (; !isEmpty(next); next++) {
      int at = TextScan.skip(text, ' ', source.lineStart(next), source.lineEnd(next));
      if (at - source.lineStart(next) < CODE_INDENT
          || at == source.lineEnd(next)
          || text.charAt(at) < ' ') {
        return 0;
      }
    }
    boolean hasEnded = !isEmpty(next + 1) && text.charAt(source.lineStart(next + 1)) > ' ';
    return hasEnded ? add(Block.Kind.LITERAL, 0, ranges(first, next), next) : 0;
  }

  /** Takes only three backticks, a bare info string, and a closing line that is just the same. */
  int fence(int first) {
    String info = text.substring(source.lineStart(first) + FENCE.length(), source.lineEnd(first));
    for (int at = 0; at < info.length(); at++) {
      if (!Character.isLetterOrDigit(info.charAt(at)) && info.charAt(at) != '-') {
        return 0;
      }
    }
    List<Range> lines = new ArrayList<>();
    lines.add(range(first));
    StringBuilder code = new StringBuilder();
    for (int line = first + 1; line <= source.lineCount(); line++) {
      String content = source.line(line);
      if (!content.isEmpty()) {
        lines.add(range(line));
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

  private int add(Block.Kind kind, int level, List<Range> lines, int nextLine) {
    blocks.add(new Block(kind, level, lines, null, false, null));
    return nextLine;
  }

  private boolean isEmpty(int line) {
    return source.lineStart(line) == source.lineEnd(line);
  }

  private boolean isAll(int line, char sign) {
    int end = source.lineEnd(line);
    return TextScan.skip(text, sign, source.lineStart(line), end) == end;
  }

  private Range range(int line) {
    return new Range(source.lineStart(line), source.lineEnd(line));
  }

  private List<Range> ranges(int first, int next) {
    List<Range> lines = new ArrayList<>(next - first);
    for (int line = first; line < next; line++) {
      lines.add(range(line));
    }
    return lines;
  }
}
