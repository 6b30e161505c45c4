package io.github.mdagenda.markdown;

import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.text.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nests nodes as they are met, in the order of the file. */
final class Tree {
  private final SourceFile source;
  private final Deque<Draft> open = new ArrayDeque<>();

  Tree(SourceFile source) {
    this.source = source;
    open.push(new Draft(Node.Kind.HEADING, 0, 1, "", null, Integer.MAX_VALUE, List.of()));
  }

  Draft heading(int level, int line, String title, @Nullable Bullet within) {
    int start = source.lineStart(line);
    int limit = within == null ? source.text().length() : endOfLine(within.range().end());
    closeEndedBefore(start);
    while (open.element().kind == Node.Kind.HEADING && open.element().level >= level) {
      close(start);
    }
    return push(
        new Draft(Node.Kind.HEADING, level, line, title, null, limit, open.element().pathBelow()));
  }

  /** Adds a list item or a task line, which ends with the line that {@code end} is on. */
  Draft add(Node.Kind kind, int line, String title, @Nullable Box box, int end) {
    closeEndedBefore(source.lineStart(line));
    while (open.element().kind == Node.Kind.LINE) {
      close(open.element().limit);
    }
    Draft parent = open.element();
    return push(
        new Draft(kind, parent.level + 1, line, title, box, endOfLine(end), parent.pathBelow()));
  }

  List<Node> finish() {
    closeEndedBefore(source.text().length());
    return List.copyOf(open.element().children);
  }

  private Draft push(Draft draft) {
    open.push(draft);
    return draft;
  }

  private void closeEndedBefore(int offset) {
    while (open.element().limit <= offset) {
      close(open.element().limit);
    }
  }

  private void close(int end) {
    Node node = open.pop().finish(source, end);
    open.element().children.add(node);
  }

  private int endOfLine(int offset) {
    return source.lineStart(source.lineOf(offset) + 1);
  }
}
