package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one block's heading, list item and tasks to the tree. */
final class BlockReader {
  private final SourceFile source;
  private final Block block;
  private final Tree tree;
  private final Problems problems;
  private final Titles titles;
  private final @Nullable Box box;

  /** Where the text starts that no title has taken yet. */
  private int unread;

  private String lastTitle = "";

  BlockReader(
      SourceFile source, Block block, List<Expression> written, Tree tree, Problems problems) {
    this.source = source;
    this.block = block;
    this.tree = tree;
    this.problems = problems;
    this.titles = new Titles(source, block, written);
    this.box = Boxes.of(source, block);
    this.unread = box == null ? block.range().start() : box.offset() + 2;
  }

  /** Reads the block, given the agenda expressions that apply to it, and returns its items. */
  List<Item> read(List<Expression> tasks) {
    List<Item> items = new ArrayList<>(tasks.size());
    Draft own = openOwnNode(tasks);
    for (int i = 0; i < tasks.size(); i++) {
      Draft node = i == 0 && own != null ? own : openLine(tasks, i);
      Item item = item(tasks.get(i), node);
      node.item = item;
      items.add(item);
    }
    return items;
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

  private Draft openLine(List<Expression> tasks, int index) {
    Expression task = tasks.get(index);
    int first = task.targetLine();
    while (first > 0
        && block.lines().get(first - 1).end() > unread
        && titles.wrapsAfter(first - 1)) {
      first--;
    }
    int start = block.lines().get(first).start();
    unread = Math.max(unread, start);
    String title = takeTitle(titleEnd(tasks, index));
    return tree.add(Node.Kind.LINE, source.lineOf(start), title, null, task.range().end());
  }

  /** A title runs to the end of its line, unless another task starts on that line. */
  private int titleEnd(List<Expression> tasks, int index) {
    Expression task = tasks.get(index);
    int end = task.range().end();
    if (end > block.range().end()) {
      return block.range().end();
    }
    int line = block.lineAt(end - 1);
    int nextTask = index + 1 < tasks.size() ? tasks.get(index + 1).targetLine() : Integer.MAX_VALUE;
    while (line < nextTask && titles.wrapsAfter(line)) {
      line++;
    }
    return line >= nextTask ? end : block.lines().get(line).end();
  }

  private String takeTitle(int end) {
    String title = titles.between(unread, end);
    unread = Math.max(unread, end);
    lastTitle = title.isEmpty() ? lastTitle : title;
    return lastTitle;
  }

  private Item item(Expression task, Draft node) {
    Item.Builder item = AgendaExpression.read(task, problems);
    if (box != null && box.mark() == Box.Mark.TICKED) {
      item.status(Item.Status.DONE);
    } else if (box != null && box.mark() == Box.Mark.CANCELLED) {
      item.status(Item.Status.CANCELLED);
    }
    if (node.title.isEmpty()) {
      problems.warning(
          task.range().start(), "this task has no title; write one before the expression");
    }
    return item.build(
        source.path(), node.line, source.lineOf(task.range().end() - 1), node.title, node.path);
  }
}
