package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.FrontMatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** commonmark-java with GitHub's extensions, set up so that its offsets are the file's. */
public final class CommonMarkParser {
  private CommonMarkParser() {}

  /** Parses {@code text}, which is as long as that of {@code source}, less its front matter. */
  public static Node parse(SourceFile source, String text) {
    int start = FrontMatter.end(source);
    String body = "\n".repeat(start) + text.substring(start);
    List<Extension> extensions =
        new ArrayList<>(List.of(StrikethroughExtension.create(), FootnotesExtension.create()));
    Parser.Builder parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .extensions(extensions);
    Parser withoutTables = parser.build();
    try {
      return parser.extensions(List.of(TablesExtension.create())).build().parse(body);
    } catch (IllegalArgumentException tableOfAMillionCells) {
      return withoutTables.parse(body);
    }
  }

  /** Where {@code node} is written. */
  public static Range range(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    if (spans.isEmpty()) {
      return node.getParent() == null ? new Range(0, 0) : range(node.getParent());
    }
    SourceSpan last = spans.get(spans.size() - 1);
    return new Range(spans.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
  }

  public static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** {@code root} and all below it, in order, however deep they nest. */
  public static List<Node> flatten(Node root) {
    List<Node> all = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      all.add(node);
      Stream.iterate(node.getLastChild(), Objects::nonNull, Node::getPrevious)
          .forEach(waiting::push);
    }
    return all;
  }
}
