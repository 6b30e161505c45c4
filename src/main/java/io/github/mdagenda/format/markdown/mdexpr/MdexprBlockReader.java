package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.FoundTask;
import io.github.mdagenda.format.markdown.MarkdownFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import io.github.mdagenda.format.markdown.block.TitleLines;
import io.github.mdagenda.format.markdown.block.TitleReader;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shares out the text of one block as the titles of the expressions that apply to it. */
final class MdexprBlockReader {
  private final MarkdownFile file;
  private final SourceFile source;
  private final Block block;
  private final @Nullable Checkbox box;
  private final TitleReader titles;

  /** Where the text starts that no title has taken yet. */
  private int unread;

  private String lastTitle = "";

  MdexprBlockReader(MarkdownFile file, Block block) {
    this.file = file;
    this.source = file.source();
    this.block = block;
    this.titles = file.titles(block, List.of());
    this.box = file.box(block);
    this.unread = CheckboxFinder.textStart(block, box);
  }

  /** Adds a task to {@code tasks} for each of {@code expressions}. */
  void read(List<Expression> expressions, List<FoundTask> tasks) {
    boolean isNode = block.opensBullet() || block.kind() == Block.Kind.HEADING;
    List<MdexprSyntax> read = new ArrayList<>(expressions.size());
    int[] lastLines = new int[expressions.size()];
    int openBehindBox = 0;
    for (int i = 0; i < expressions.size(); i++) {
      Expression expression = expressions.get(i);
      Range line = block.lines().get(isNode && i == 0 ? 0 : firstLine(expression));
      Checkbox strayBox = !(isNode && i == 0) && line.start() >= unread ? skipBullet(line) : null;
      Checkbox itsBox = strayBox == null ? box : strayBox;
      String title = takeTitle(titleEnd(expressions, i));
      Task task =
          file.complete(
              AgendaExpression.read(expression, file.problems()),
              itsBox,
              line.start(),
              title,
              expression.range());
      lastLines[i] = Math.max(task.lastLine(), source.lineOf(unread));
      openBehindBox += strayBox == null && !task.isDone() ? 1 : 0;
      read.add(new MdexprSyntax(source, task, expression, itsBox));
    }
    for (int i = 0; i < read.size(); i++) {
      MdexprSyntax syntax = read.get(i);
      boolean sharesBox = openBehindBox > 1 && Objects.equals(syntax.box(), box);
      tasks.add(
          new FoundTask(
              syntax.task(),
              sharesBox
                  ? new MdexprSyntax(source, syntax.task(), syntax.expression(), null)
                  : syntax,
              block,
              isNode && i == 0 ? FoundTask.Role.NODE : FoundTask.Role.LINE,
              lastLines[i]));
    }
  }

  /** The index of the line on which a task's title starts, before a formatter wrapped it. */
  private int firstLine(Expression task) {
    int first = task.targetLine();
    while (first > 0
        && block.lines().get(first - 1).end() > unread
        && titles.wrapsAfter(first - 1)) {
      first--;
    }
    return first;
  }

  /**
   * Starts the next title on {@code line}, after any bullet and box that Markdown took for text.
   */
  private @Nullable Checkbox skipBullet(Range line) {
    Range rest = CheckboxFinder.afterBullet(source.text(), line);
    Checkbox stray = rest.equals(line) ? null : CheckboxFinder.at(source.text(), rest);
    unread = stray == null ? rest.start() : stray.offset() + 2;
    return stray;
  }

  /** A title runs to the end of its line, unless another task starts on that line. */
  private int titleEnd(List<Expression> tasks, int index) {
    int end = tasks.get(index).range().end();
    if (end > block.end()) {
      return block.end();
    }
    int nextTask = index + 1 < tasks.size() ? tasks.get(index + 1).targetLine() : Integer.MAX_VALUE;
    int line = block.lineAt(end - 1);
    // Where a formatter has run two tasks together, the words between them are the second's.
    if (index + 1 < tasks.size() && titles.lastWrappedLine(line, nextTask) >= nextTask) {
      return end;
    }
    return block
        .lines()
        .get(new TitleLines(source, block, titles).last(unread, end, nextTask - 1))
        .end();
  }

  private String takeTitle(int end) {
    String title = titles.between(unread, end);
    unread = Math.max(unread, end);
    lastTitle = title.isEmpty() ? lastTitle : title;
    return lastTitle;
  }
}
