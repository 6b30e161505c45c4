package io.github.mdagenda.markdown;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Flattens commonmark-java's tree into the blocks that hold text. */
final class Blocks {
  /** Parses no inlines, which is several times faster. Table rows stay lines of a paragraph. */
  private static final Parser PARSER =
      Parser.builder()
          .includeSourceSpans(IncludeSourceSpans.BLOCKS)
          .inlineParserFactory(context -> (lines, node) -> {})
          .build();

  private final int base;
  private final List<Block> blocks = new ArrayList<>();
  private @Nullable Bullet bullet;

  private Blocks(int base) {
    this.base = base;
  }

  static List<Block> of(SourceFile source) {
    Blocks walk = new Blocks(FrontMatter.end(source));
    Node node = PARSER.parse(source.text().substring(walk.base)).getFirstChild();
    while (node != null) {
      walk.enter(node);
      node = node.getFirstChild() != null ? node.getFirstChild() : walk.leave(node);
    }
    return walk.blocks;
  }

  private void enter(Node node) {
    if (node instanceof ListItem) {
      bullet = new Bullet(range(node), range(node.getParent()), bullet);
    } else if (node.getFirstChild() == null && !node.getSourceSpans().isEmpty()) {
      blocks.add(leaf(node));
    }
  }

  /** Climbs out of {@code finished} and returns the node that comes next. */
  private @Nullable Node leave(Node finished) {
    for (Node node = finished; node != null; node = node.getParent()) {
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
