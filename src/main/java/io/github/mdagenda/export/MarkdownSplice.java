package io.github.mdagenda.export;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.chart.Chart;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.tree.SourcePosition;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.FrontMatter;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/** A Markdown file's own text, with its includes, charts and attached images put in. */
final class MarkdownSplice {
  private final ExportSources sources;
  private final MdexprWriter mdexpr;
  private final Function<Document, String> included;
  private final Set<String> seen = new HashSet<>();

  /** The meaning of each link or footnote label. Markdown uses the first definition in a file. */
  private final Map<String, String> labels = new HashMap<>();

  /** Gets the text of an included file from {@code included}. */
  MarkdownSplice(ExportSources sources, MdexprWriter mdexpr, Function<Document, String> included) {
    this.sources = sources;
    this.mdexpr = mdexpr;
    this.included = included;
  }

  String text(MarkdownDocument document) {
    SourceFile source = document.source();
    boolean isRoot = document.path().equals(sources.root().path());
    boolean first = seen.add(document.path());
    mdexpr.count(first ? document.tasks().size() : 0);
    List<Edit> edits = new ArrayList<>();
    charts(document, edits);
    for (Node node : CommonMarkParser.flatten(CommonMarkParser.parse(source, source.text()))) {
      relink(document, node, edits);
    }
    for (Expression expression : document.expressions()) {
      if (!isRoot && (expression.is(Library.AGENDA) || MdexprWriter.declaresAgenda(expression))) {
        // A task counts once, however often it is included.
        edits.add(
            new Edit(
                expression.range(),
                first && expression.is(Library.AGENDA) ? mdexpr.moved(expression) : ""));
      }
    }
    for (Include include : document.includes()) {
      sources
          .include(new SourcePosition(document, include.range().start()), include.path(), included)
          .ifPresent(text -> edits.add(asBlock(source, include.range(), text)));
    }
    // The link in an include goes with the include, which starts first.
    return TextBlocks.edited(source.text(), isRoot ? 0 : FrontMatter.end(source), edits);
  }

  /** Each chart becomes Mermaid, in place of its source and of any drawing kept under it. */
  private void charts(MarkdownDocument document, List<Edit> edits) {
    SourceFile source = document.source();
    List<Block> blocks = document.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      Block.Code code = block.code();
      if (code == null) {
        continue;
      }
      SourcePosition fence = new SourcePosition(document, block.range().start());
      Chart chart = sources.chart(fence, code.info(), code.text()).orElse(null);
      if (chart == null) {
        continue;
      }
      edits.add(asBlock(source, block.range(), "```mermaid\n" + MermaidWriter.of(chart) + "```"));
      for (Expression expression : document.expressions()) {
        if (expression.is(Library.DRAW) && block.equals(expression.target())) {
          edits.add(Edit.delete(expression.range()));
          int below = blocks.indexOf(expression.block()) + 1;
          Block.Code drawing = below < blocks.size() ? blocks.get(below).code() : null;
          if (drawing != null && drawing.text().contains(MermaidWriter.SIGNATURE)) {
            edits.add(Edit.delete(blocks.get(below).range()));
          }
        }
      }
    }
  }

  private void relink(MarkdownDocument document, Node node, List<Edit> edits) {
    String address = destinationOf(node);
    if (address.isEmpty() && !(node instanceof FootnoteDefinition)) {
      return;
    }
    Range range = CommonMarkParser.range(node);
    SourcePosition place = new SourcePosition(document, range.start());
    String written = document.source().text(range);
    String resolved = LinkResolver.resolve(address, place, sources).orElse(address);
    Matcher destination =
        Pattern.compile("(?:\\]\\(|\\]:)\\s*<?(" + Pattern.quote(address) + ")").matcher(written);
    MatchResult last =
        resolved.equals(address)
            ? null
            : destination.results().reduce((earlier, later) -> later).orElse(null);
    if (last != null) {
      Range old = new Range(range.start() + last.start(1), range.start() + last.end(1));
      edits.add(new Edit(old, LinkResolver.inMarkdown(resolved)));
    }
    if (node instanceof LinkReferenceDefinition definition) {
      define(place, definition.getLabel(), resolved);
    } else if (node instanceof FootnoteDefinition footnote) {
      define(place, "^" + footnote.getLabel(), written);
    }
  }

  private static String destinationOf(Node node) {
    if (node instanceof Link link) {
      return link.getDestination();
    }
    if (node instanceof Image image) {
      return image.getDestination();
    }
    return node instanceof LinkReferenceDefinition definition ? definition.getDestination() : "";
  }

  private void define(SourcePosition place, String label, String meaning) {
    if (!labels.computeIfAbsent(label.toLowerCase(Locale.ROOT), key -> meaning).equals(meaning)) {
      sources.warn(
          place,
          "[%s] is defined twice in the exported file, where only one counts; rename it"
              .formatted(Strings.shorten(label, 40)));
    }
  }

  /** Puts {@code text} in place of {@code range}, apart from its neighbours but in their list. */
  private static Edit asBlock(SourceFile source, Range range, String text) {
    int line = source.lineOf(range.start());
    int last = source.lineOf(range.end());
    String before = source.text(new Range(source.lineStart(line), range.start()));
    Matcher containers = Pattern.compile("(?:[>\\s]|(?:[-+*]|\\d+[.)])\\s)*+").matcher(before);
    String marks = containers.lookingAt() ? containers.group() : "";
    String prefix = marks.replaceAll("[^>\\s]", " ");
    boolean afterText = marks.length() < before.length();
    boolean belowText = marks.equals(prefix) && line > 1 && hasText(source.line(line - 1));
    boolean beforeText = hasText(source.text(new Range(range.end(), source.lineEnd(last))));
    boolean aboveText = last < source.lineCount() && hasText(source.line(last + 1));
    String block =
        (afterText ? "\n\n" : belowText ? "\n" : "")
            + text.replaceFirst("^\\n+", "").stripTrailing()
            + (beforeText ? "\n\n" : aboveText ? "\n" : "");
    return new Edit(
        range,
        TextBlocks.prefixed("", prefix, block)
            + (beforeText && !prefix.isEmpty()
                ? prefix.substring(prefix.stripTrailing().length())
                : ""));
  }

  private static boolean hasText(String line) {
    return !line.replace('>', ' ').isBlank();
  }
}
