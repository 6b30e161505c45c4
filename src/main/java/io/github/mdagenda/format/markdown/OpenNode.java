package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node while its end and its children are still being read. */
final class OpenNode {
  final Node.Kind kind;
  final int level;
  final int line;
  final String title;
  final @Nullable Checkbox box;

  /** The offset at which it ends at the latest: the end of its list item or of the file. */
  final int limit;

  /** The titles above it. */
  final List<String> path;

  final List<Node> children = new ArrayList<>();
  @Nullable Task task;
  private @Nullable List<String> pathBelow;

  OpenNode(
      Node.Kind kind,
      int level,
      int line,
      String title,
      @Nullable Checkbox box,
      int limit,
      List<String> path) {
    this.kind = kind;
    this.level = level;
    this.line = line;
    this.title = title;
    this.box = box;
    this.limit = limit;
    this.path = path;
  }

  /** The path that all its children share. */
  List<String> pathBelow() {
    if (pathBelow == null) {
      String[] titles = path.toArray(new String[path.size() + 1]);
      titles[path.size()] = title;
      pathBelow = title.isEmpty() ? path : List.of(titles);
    }
    return pathBelow;
  }

  Node finish(SourceFile source, int end) {
    Range range = new Range(source.lineStart(line), end);
    return new Node(
        kind,
        level,
        line,
        title,
        range,
        box,
        task,
        task == null ? List.of() : task.labels(),
        Map.of(),
        List.copyOf(children));
  }
}
