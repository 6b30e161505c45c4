package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.TitleReader;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The text that each expression of a file applies to, as a library would be given it. */
public final class ExpressionContexts {
  private final SourceFile source;
  private final TreeMap<Integer, Range> expressions = new TreeMap<>();
  private final Map<Range, String> known = new HashMap<>();

  public ExpressionContexts(MarkdownDocument document) {
    this.source = document.source();
    for (Expression expression : document.expressions()) {
      expressions.put(expression.range().end(), expression.range());
    }
  }

  /** The line on which {@code expression}'s context starts, if anything is above it. */
  public Optional<Integer> line(Expression expression) {
    return range(expression).map(range -> source.lineOf(range.start()));
  }

  /** Its line, with bullet or {@code #} and without expressions, or a whole block of code. */
  public Optional<String> text(Expression expression) {
    Block target = expression.target();
    boolean literal = target != null && target.kind() == Block.Kind.LITERAL;
    return range(expression)
        .map(range -> known.computeIfAbsent(range, literal ? source::text : this::prose));
  }

  private Optional<Range> range(Expression expression) {
    Block target = expression.target();
    if (target == null) {
      return Optional.empty();
    }
    Range range =
        target.kind() == Block.Kind.LITERAL
            ? target.range()
            : target.lines().get(expression.targetLine());
    return Optional.of(new Range(source.lineStart(source.lineOf(range.start())), range.end()));
  }

  private String prose(Range line) {
    StringBuilder text = new StringBuilder();
    int at = line.start();
    for (Range expression : expressions.tailMap(at, false).values()) {
      if (expression.start() >= line.end()) {
        break;
      }
      text.append(source.text(), at, Math.max(at, expression.start()));
      at = Math.min(line.end(), expression.end());
    }
    return Strings.shorten(
        text.append(source.text(), at, line.end()).toString().strip(), TitleReader.LONGEST);
  }
}
