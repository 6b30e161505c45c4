package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one block's heading, list item and tasks to the tree. */
final class BlockReader {
  private final SourceFile source;
  private final Block block;
  private final Tree tree;
  private final Problems problems;
  private final @Nullable Box box;
  private final Titles titles;

  /** Where the text starts that no title has taken yet. */
  private int unread;

  private String lastTitle = "";

  /** Reads {@code block}, whose titles leave out the ranges {@code syntax}. */
  BlockReader(SourceFile source, Block block, List<Range> syntax, Tree tree, Problems problems) {
    this.source = source;
    this.block = block;
    this.tree = tree;
    this.problems = problems;
    this.titles = new Titles(source, block, syntax);
    this.box = Boxes.of(source, block);
    this.unread = box == null ? block.range().start() : box.offset() + 2;
  }

  /** Reads the block, given the agenda expressions that apply to it, and adds its tasks. */
  void read(List<Expression> expressions, List<Task> tasks) {
    Draft own = openOwnNode(expressions);
    for (int i = 0; i < expressions.size(); i++) {
      Expression expression = expressions.get(i);
      Box itsBox = box;
      Draft node = i == 0 ? own : null;
      if (node == null) {
        Range line = block.lines().get(firstLine(expression));
        Box strayBox = line.start() >= unread ? skipBullet(line) : null;
        itsBox = strayBox == null ? box : strayBox;
        node =
            tree.add(
                Node.Kind.LINE,
                source.lineOf(line.start()),
                takeTitle(titleEnd(expressions, i)),
                null,
                expression.range().end());
      }
      Item item =
          finish(AgendaExpression.read(expression, problems), itsBox, node, expression.range());
      tasks.add(new Task(item, block, itsBox, expression, List.of()));
    }
  }

  /** Reads the first block of {@code bullet}, which has dates in another tool's notation. */
  Task read(Bullet bullet, Prose prose, List<Field> fields) {
    Box anyBox = Boxes.ofAnyStatus(source, block);
    unread = anyBox == null ? unread : anyBox.offset() + 2;
    Field last = fields.get(fields.size() - 1);
    int end =
        last.notation() == Notation.LOGSEQ
            ? Logseq.titleEnd(prose)
            : block
                .lines()
                .get(lastWrappedLine(block.lineAt(last.range().end() - 1), Integer.MAX_VALUE))
                .end();
    String title = FieldItem.withoutTags(takeTitle(end));
    Draft node =
        tree.add(
            Node.Kind.LIST_ITEM,
            source.lineOf(block.range().start()),
            title,
            box,
            bullet.range().end());
    Item.Builder item =
        new FieldItem(fields, problems)
            .read(new Prose(prose.base(), prose.slice(prose.base(), end)), anyBox);
    return new Task(
        finish(item, anyBox, node, last.range()), block, anyBox, null, List.copyOf(fields));
  }

  private @Nullable Draft openOwnNode(List<Expression> tasks) {
    Bullet bullet = block.bullet();
    int line = source.lineOf(block.range().start());
    if (bullet != null && block.opensBullet()) {
      return tree.add(Node.Kind.LIST_ITEM, line, ownTitle(tasks), box, bullet.range().end());
    }
    if (block.kind() != Block.Kind.HEADING) {
      return null;
    }
    // A lone expression above --- is a heading to Markdown, but not to its author.
    String title = ownTitle(tasks);
    return title.isEmpty() && tasks.isEmpty()
        ? null
        : tree.heading(block.level(), line, title, bullet);
  }

  private String ownTitle(List<Expression> tasks) {
    if (block.kind() == Block.Kind.LITERAL) {
      return "";
    }
    return takeTitle(tasks.isEmpty() ? block.range().end() : titleEnd(tasks, 0));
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
  private @Nullable Box skipBullet(Range line) {
    Range rest = Boxes.afterBullet(source.text(), line);
    Box stray = rest.equals(line) ? null : Boxes.at(source.text(), rest);
    unread = stray == null ? rest.start() : stray.offset() + 2;
    return stray;
  }

  /** A title runs to the end of its line, unless another task starts on that line. */
  private int titleEnd(List<Expression> tasks, int index) {
    int end = tasks.get(index).range().end();
    if (end > block.range().end()) {
      return block.range().end();
    }
    int nextTask = index + 1 < tasks.size() ? tasks.get(index + 1).targetLine() : Integer.MAX_VALUE;
    int line = lastWrappedLine(block.lineAt(end - 1), nextTask);
    return line >= nextTask ? end : block.lines().get(line).end();
  }

  private int lastWrappedLine(int first, int limit) {
    int line = first;
    while (line < limit && titles.wrapsAfter(line)) {
      line++;
    }
    return line;
  }

  private String takeTitle(int end) {
    String title = titles.between(unread, end);
    unread = Math.max(unread, end);
    lastTitle = title.isEmpty() ? lastTitle : title;
    return lastTitle;
  }

  /** Completes the item of {@code node}, whose syntax ends with {@code last}. */
  private Item finish(Item.Builder builder, @Nullable Box itsBox, Draft node, Range last) {
    if (itsBox != null && itsBox.mark() == Box.Mark.TICKED) {
      builder.status(Item.Status.DONE);
    } else if (itsBox != null && itsBox.mark() == Box.Mark.CANCELLED) {
      builder.status(Item.Status.CANCELLED);
    }
    if (node.title.isEmpty()) {
      problems.warning(last.start(), "this task has no title; write one before it");
    }
    Item item =
        builder.build(
            source.path(), node.line, source.lineOf(last.end() - 1), node.title, node.path);
    node.item = item;
    return item;
  }
}
