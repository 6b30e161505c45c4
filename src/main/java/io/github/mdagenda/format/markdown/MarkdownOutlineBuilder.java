package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.format.markdown.block.Bullet;
import io.github.mdagenda.format.markdown.block.CheckboxFinder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nests a file's headings, list items and tasks, and gives each task its path. */
final class MarkdownOutlineBuilder {
  private final MarkdownFile file;
  private final SourceFile source;
  private final boolean whole;
  private final Deque<OpenNode> open = new ArrayDeque<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<FoundTask> found = new ArrayList<>();

  /** Unless {@code whole}, finds only the tasks and their paths, and builds no node. */
  MarkdownOutlineBuilder(MarkdownFile file, boolean whole) {
    this.file = file;
    this.whole = whole;
    this.source = file.source();
    open.push(new OpenNode(Node.Kind.HEADING, 0, 1, "", null, Integer.MAX_VALUE, List.of()));
    addTasks(file.tasksIn(null), null);
    for (Block block : file.blocks()) {
      List<FoundTask> inBlock = file.tasksIn(block);
      Bullet opened = block.opensBullet() ? block.bullet() : null;
      boolean isNode =
          block.kind() == Block.Kind.HEADING
              || (opened != null
                  && (whole || !inBlock.isEmpty() || opened.range().end() > block.end()));
      addTasks(inBlock, isNode ? openNode(block, inBlock) : null);
    }
    closeEndedBefore(source.text().length());
  }

  List<Node> nodes() {
    return List.copyOf(open.element().children);
  }

  List<Task> tasks() {
    return List.copyOf(tasks);
  }

  /** One for each of {@link #tasks}. */
  List<FoundTask> found() {
    return found;
  }

  private void addTasks(List<FoundTask> inBlock, @Nullable OpenNode own) {
    if (inBlock.isEmpty()) {
      return;
    }
    for (FoundTask one : inBlock) {
      Task task = one.task();
      OpenNode node =
          own != null && own.task == null && one.role() != FoundTask.Role.LINE
              ? own
              : add(Node.Kind.LINE, task.line(), task.title(), null, task.lastLine());
      node.task = task.under(node.path);
      tasks.add(node.task);
      found.add(one);
    }
  }

  private @Nullable OpenNode openNode(Block block, List<FoundTask> inBlock) {
    Checkbox box = file.box(block);
    String title;
    if (!inBlock.isEmpty() && inBlock.get(0).role() == FoundTask.Role.NODE) {
      title = inBlock.get(0).task().title();
    } else if (block.kind() == Block.Kind.LITERAL) {
      title = "";
    } else {
      title =
          file.titles(block, List.of()).between(CheckboxFinder.textStart(block, box), block.end());
    }
    Bullet bullet = block.bullet();
    int line = source.lineOf(block.start());
    if (bullet != null && block.opensBullet()) {
      return add(Node.Kind.LIST_ITEM, line, title, box, source.lineOf(bullet.range().end()));
    }
    // A lone expression above --- is a heading to Markdown, but not to its author.
    return title.isEmpty() && inBlock.isEmpty()
        ? null
        : heading(block.level(), line, title, bullet);
  }

  private OpenNode heading(int level, int line, String title, @Nullable Bullet within) {
    int start = source.lineStart(line);
    int limit =
        within == null
            ? source.text().length()
            : source.lineStart(source.lineOf(within.range().end()) + 1);
    closeEndedBefore(start);
    while (open.element().kind == Node.Kind.HEADING && open.element().level >= level) {
      close(start);
    }
    open.push(
        new OpenNode(
            Node.Kind.HEADING, level, line, title, null, limit, open.element().pathBelow()));
    return open.element();
  }

  private OpenNode add(
      Node.Kind kind, int line, String title, @Nullable Checkbox box, int lastLine) {
    closeEndedBefore(source.lineStart(line));
    while (open.element().kind == Node.Kind.LINE) {
      close(open.element().limit);
    }
    OpenNode parent = open.element();
    int limit = source.lineStart(lastLine + 1);
    open.push(new OpenNode(kind, parent.level + 1, line, title, box, limit, parent.pathBelow()));
    return open.element();
  }

  private void closeEndedBefore(int offset) {
    while (open.element().limit <= offset) {
      close(open.element().limit);
    }
  }

  private void close(int end) {
    OpenNode ended = open.pop();
    if (whole) {
      open.element().children.add(ended.finish(source, end));
    }
  }
}
