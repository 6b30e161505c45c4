package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.MarkdownNotation;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.expression.Library;
import io.github.mdagenda.format.markdown.expression.MalformedExpressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tasks that are written as <code>Title {TODO &lt;2026-02-10&gt; agenda}$</code>. */
public final class MdexprNotation implements MarkdownNotation {
  @Override
  public Set<Notation> names() {
    return Set.of(Notation.MDEXPR);
  }

  @Override
  public List<String> triggers() {
    return List.of();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A file has each block once.
  public List<FoundTask> read(MarkdownFile file, Offsets triggered) {
    List<FoundTask> tasks = new ArrayList<>();
    List<Expression> applied = new ArrayList<>();
    Block block = null;
    for (Expression expression : file.expressions()) {
      Block target = expression.target();
      if (!expression.is(Library.AGENDA)) {
        continue;
      }
      if (target == null || target.kind() == Block.Kind.LITERAL) {
        file.problems()
            .error(
                expression.range().start(),
                "this task has no title; write one before the expression or on the line above");
        continue;
      }
      if (block != null && target != block) {
        new MdexprBlockReader(file, block).read(applied, tasks);
        applied.clear();
      }
      block = target;
      applied.add(expression);
    }
    if (block != null) {
      new MdexprBlockReader(file, block).read(applied, tasks);
    }
    return tasks;
  }

  @Override
  public boolean looksLikeTask(String line) {
    return line.contains("agenda}$")
        || (line.contains("}$") && MalformedExpressions.isPlainlyTask(line));
  }
}
