package io.github.mdagenda.edit.upkeep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.export.chart.Chart;
import io.github.mdagenda.export.chart.DocumentDirectives;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.chart.Palette;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reports malformed charts, and keeps the Mermaid blocks of {@code draw} expressions. */
final class ChartUpdater {
  private final MarkdownDocument document;
  private final SourceFile source;
  private final List<Block> blocks;
  private final RewriteCollector rewrites;

  private ChartUpdater(MarkdownDocument document, RewriteCollector rewrites) {
    this.document = document;
    this.source = document.source();
    this.blocks = document.blocks();
    this.rewrites = rewrites;
  }

  static void update(Documents documents, RewriteCollector rewrites) {
    for (Document document : documents.all()) {
      if (document instanceof MarkdownDocument markdown && mayHaveCharts(markdown)) {
        new ChartUpdater(markdown, rewrites).update();
      }
    }
  }

  private static boolean mayHaveCharts(MarkdownDocument document) {
    return document.uses(Library.DRAW) || document.source().text().contains("uml-");
  }

  private void update() {
    // The drawing goes below every expression on the chart, or a later one would apply to it.
    Map<Block, Block> lastExpression = new HashMap<>();
    Set<Block> drawn = new HashSet<>();
    for (Expression expression : document.expressions()) {
      Block target = expression.target();
      Block.Code code =
          target == null || expression.block().kind() == Block.Kind.HTML ? null : target.code();
      if (target != null && code != null && Chart.Kind.of(code.info()).isPresent()) {
        lastExpression.put(target, expression.block());
        if (expression.is(Library.DRAW)) {
          drawn.add(target);
        }
      } else if (expression.is(Library.DRAW)) {
        report(
            expression.range(),
            "{draw}$ belongs on the line under a uml-usecase, uml-activity, uml-class or uml-object block");
      }
    }
    Palette palette = DocumentDirectives.of(source, blocks).palette();
    for (Block block : blocks) {
      Block.Code code = block.code();
      Chart chart =
          code == null ? null : Chart.read(code.info(), code.text(), palette).orElse(null);
      if (chart != null) {
        chart.diagnostics(source, source.lineOf(block.range().start())).forEach(rewrites::report);
        if (drawn.contains(block) && !chart.hasErrors()) {
          draw(MermaidWriter.of(chart), requireNonNull(lastExpression.get(block)));
        }
      }
    }
  }

  private void draw(String mermaid, Block above) {
    int index =
        Collections.binarySearch(
                blocks, above, Comparator.comparingInt(block -> block.range().start()))
            + 1;
    Block below = index < blocks.size() ? blocks.get(index) : null;
    Block.Code old = below == null ? null : below.code();
    String fenced = "```mermaid\n" + mermaid + "```";
    if (below == null
        || old == null
        || !old.info().equals("mermaid")
        || !old.text().contains(MermaidWriter.SIGNATURE)) {
      int end = source.lineEnd(source.lineOf(above.range().end()));
      rewrites.edit(source, Edit.insert(end, indent("\n\n" + fenced, above)));
    } else if (!isClosed(below, old)) {
      report(
          below.range(),
          "this drawing has lost its closing fence or gained other text; delete it, and it is drawn again");
    } else if (!old.text().equals(mermaid)) {
      rewrites.edit(
          source,
          new Edit(new Range(textStart(below), below.range().end()), indent(fenced, below)));
    }
  }

  /** A fence that was left open takes in the prose after it, which must not be replaced. */
  private boolean isClosed(Block block, Block.Code code) {
    String last = source.text(block.lines().get(block.lines().size() - 1)).strip();
    return (last.startsWith("```") || last.startsWith("~~~"))
        && code.text()
            .stripTrailing()
            .lines()
            .noneMatch(line -> line.isBlank() || line.contains("```") || line.contains("~~~"));
  }

  /** {@code text} with the line ends, indentation and quote marks of {@code model}. */
  private String indent(String text, Block model) {
    int line = source.lineOf(model.range().start());
    String prefix =
        source.text(new Range(source.lineStart(line), textStart(model))).replaceAll("[^>\\s]", " ");
    String newline = source.newline(line);
    List<String> lines = text.lines().toList();
    return lines.get(0)
        + lines.stream()
            .skip(1)
            .map(next -> newline + (prefix + next).stripTrailing())
            .collect(joining());
  }

  private int textStart(Block block) {
    String first = source.text(block.lines().get(0));
    return block.range().start() + first.length() - first.stripLeading().length();
  }

  private void report(Range range, String message) {
    rewrites.report(source.diagnostic(Severity.ERROR, range.start(), message));
  }
}
