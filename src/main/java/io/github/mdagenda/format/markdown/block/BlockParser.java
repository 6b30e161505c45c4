package io.github.mdagenda.format.markdown.block;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Splits a file into the blocks that hold text. {@link SimpleBlockScanner} reads what it can, and
 * commonmark-java the stretches between.
 */
public final class BlockParser {
  /**
   * How deep lists and quotes nest. A list takes two levels, one for itself and one for its item.
   */
  private static final int DEEPEST = 100;

  /** A longer file could pass the limit on blocks, which is counted as the parser goes. */
  private static final int MOST_SCANNED_LINES = 125_000;

  private final SourceFile source;
  private final List<Block> blocks;

  /** What to report, once it is certain that the file will not be parsed again. */
  private final List<Consumer<DiagnosticCollector>> reports = new ArrayList<>();

  private @Nullable Parser parser;

  /** The offset in the file of the text that commonmark-java was last given. */
  private int base;

  private @Nullable Bullet bullet;
  private int depth;
  private int started;

  private BlockParser(SourceFile source) {
    this.source = source;
    this.blocks = new ArrayList<>(Math.min(source.lineCount(), MOST_SCANNED_LINES) / 2);
    this.base = FrontMatter.end(source);
  }

  public static List<Block> of(SourceFile source, DiagnosticCollector problems) {
    String text = source.text();
    if (source.hasNoBreakSpace()) {
      text =
          PastedBullets.withPlainSpaces(text, asWritten(source, new DiagnosticCollector(source)));
    }
    return PercentComments.mark(
        source,
        text.equals(source.text()) ? asWritten(source, problems) : parsed(source, text, problems));
  }

  static List<Block> asWritten(SourceFile source, DiagnosticCollector problems) {
    BlockParser reader = new BlockParser(source);
    if (source.lineCount() > MOST_SCANNED_LINES || reader.base == source.text().length()) {
      return parsed(source, problems);
    }
    try {
      reader.readInStretches();
    } catch (FileLimit.ExceededException tooHighAnEstimate) {
      return parsed(source, problems);
    }
    return reader.finish(problems);
  }

  static List<Block> parsed(SourceFile source, DiagnosticCollector problems) {
    return parsed(source, source.text(), problems);
  }

  /** Parses {@code text}, which has the same offsets as {@code source}. */
  private static List<Block> parsed(SourceFile source, String text, DiagnosticCollector problems) {
    BlockParser reader = new BlockParser(source);
    reader.countParagraphs();
    reader.flatten(reader.parser().parse(text.substring(reader.base)));
    return reader.finish(problems);
  }

  /** Parses no inlines, which is several times faster. Table rows stay lines of a paragraph. */
  private Parser parser() {
    if (parser == null) {
      parser =
          Parser.builder()
              .includeSourceSpans(IncludeSourceSpans.BLOCKS)
              .inlineParserFactory(context -> (lines, node) -> {})
              .maxOpenBlockParsers(DEEPEST)
              .customBlockParserFactory((state, matched) -> beforeBlock(state))
              .build();
    }
    return parser;
  }

  private List<Block> finish(DiagnosticCollector problems) {
    reports.forEach(report -> report.accept(problems));
    return blocks;
  }

  private void readInStretches() {
    // The scanner counts nothing, and a line of its own starts at most two blocks.
    started = 2 * source.lineCount();
    int line = SimpleBlockScanner.scan(source, source.lineOf(base), blocks);
    while (line <= source.lineCount()) {
      line = SimpleBlockScanner.scan(source, parseStretch(line), blocks);
    }
  }

  /**
   * Parses from the line {@code first} up to one before which every block is closed, and returns
   * that. A line is such a one if commonmark-java starts a block of the top level there. After a
   * wrong guess the stretch doubles, which keeps the time linear.
   */
  private int parseStretch(int first) {
    base = source.lineStart(first);
    int next = first;
    while (true) {
      next = unindentedAfterBlank(next + 1 + (next - first));
      // A letter stands in for the line, which is read later.
      Node stretch =
          parser()
              .parse(
                  source
                      .text()
                      .substring(base, source.lineStart(next))
                      .concat(next <= source.lineCount() ? "x" : ""));
      Node last = stretch.getLastChild();
      if (next <= source.lineCount()) {
        if (last == null || range(last).start() != source.lineStart(next)) {
          continue;
        }
        last.unlink();
      }
      flatten(stretch);
      return next;
    }
  }

  /** The first such line from {@code from} on, or else the line after the last. */
  private int unindentedAfterBlank(int from) {
    for (int line = from; line <= source.lineCount(); line++) {
      int start = source.lineStart(line);
      if (source.lineStart(line - 1) == source.lineEnd(line - 1)
          && start < source.lineEnd(line)
          && LineStarts.endsLists(source.text().charAt(start))) {
        return line;
      }
    }
    return source.lineCount() + 1;
  }

  private void flatten(Node document) {
    Node node = document.getFirstChild();
    depth = 0;
    while (node != null) {
      enter(node);
      node = node.getFirstChild() != null ? node.getFirstChild() : leave(node);
    }
  }

  /** The parser asks no factory about a line that starts with a letter. */
  private void countParagraphs() {
    FileLimit.LINES.check(source.lineCount());
    for (int line = 2; line < source.lineCount(); line++) {
      int start = source.lineStart(line);
      boolean afterBlank = start - source.lineStart(line - 1) <= 2;
      started += afterBlank && Character.isLetter(source.text().charAt(start)) ? 1 : 0;
    }
    FileLimit.BLOCKS.check(started);
  }

  /** Counts blocks before the parser has spent the heap on them. */
  private @Nullable BlockStart beforeBlock(ParserState state) {
    char first = state.getLine().getContent().charAt(state.getNextNonSpaceIndex());
    if (first != '|' && first != '[') {
      FileLimit.BLOCKS.check(++started);
    }
    return first == '<' ? DetailsElement.tryStart(state) : BlockStart.none();
  }

  private void enter(Node node) {
    depth++;
    if (node instanceof ListItem) {
      bullet = new Bullet(range(node), range(node.getParent()), bullet);
    } else if (node.getFirstChild() == null && !node.getSourceSpans().isEmpty()) {
      Block block = leaf(node);
      blocks.add(block);
      reportHiddenTasks(node, block);
    }
  }

  private void reportHiddenTasks(Node node, Block block) {
    if (node instanceof FencedCodeBlock fence && fence.getClosingFenceLength() == null) {
      reports.add(problems -> problems.unclosed(block, "code fence"));
    } else if (node instanceof HtmlBlock html && isUnclosedComment(html.getLiteral())) {
      reports.add(problems -> problems.unclosed(block, "comment"));
    } else if (depth > DEEPEST) {
      block.lines().stream()
          .filter(
              line ->
                  !CheckboxFinder.afterBullet(source.text(), line).equals(line)
                      || source.text().startsWith(">", line.start()))
          .findFirst()
          .ifPresent(
              line ->
                  reports.add(
                      problems ->
                          problems.error(
                              line.start(),
                              "lists nest at most 50 deep and quotes 100; what is deeper is read as text")));
    }
  }

  private static boolean isUnclosedComment(@Nullable String html) {
    return html != null && html.stripLeading().startsWith("<!--") && !html.contains("-->");
  }

  /** Climbs out of {@code finished} and returns the node that comes next. */
  private @Nullable Node leave(Node finished) {
    for (Node node = finished; node != null; node = node.getParent()) {
      depth--;
      if (node instanceof ListItem) {
        bullet = requireNonNull(bullet).parent();
      }
      if (node.getNext() != null) {
        return node.getNext();
      }
    }
    return null;
  }

  private Block leaf(Node node) {
    List<Range> lines = new ArrayList<>(node.getSourceSpans().size());
    for (SourceSpan span : node.getSourceSpans()) {
      int start = base + span.getInputIndex();
      lines.add(new Range(start, start + span.getLength()));
    }
    boolean opens = node.getParent() instanceof ListItem && node.getPrevious() == null;
    if (node instanceof Heading heading) {
      // The last of several lines is a setext heading's underline.
      List<Range> text = lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
      return new Block(Block.Kind.HEADING, heading.getLevel(), text, bullet, opens, null);
    }
    Block.Kind kind =
        node instanceof Paragraph
            ? Block.Kind.PARAGRAPH
            : node instanceof HtmlBlock ? Block.Kind.HTML : Block.Kind.LITERAL;
    Block.Code code =
        node instanceof FencedCodeBlock fence
            ? new Block.Code(fence.getInfo(), fence.getLiteral())
            : null;
    return new Block(kind, 0, lines, bullet, opens, code);
  }

  private Range range(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    SourceSpan last = spans.get(spans.size() - 1);
    return new Range(
        base + spans.get(0).getInputIndex(), base + last.getInputIndex() + last.getLength());
  }
}
