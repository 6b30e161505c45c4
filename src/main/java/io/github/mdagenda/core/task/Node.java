package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A heading, a list item, or another line that holds a task, with what lies beneath it.
 *
 * @param level a heading's level from 1; for the others, one more than the parent's
 * @param line the title's line
 * @param title the text without bullet, box, keyword, tags, cookie or expression
 * @param range from the start of its first line to the start of the line after all beneath it
 * @param tags its own and inherited Org tags; in Markdown, its task's labels
 * @param properties Org properties, by upper-case name
 */
public record Node(
    Kind kind,
    int level,
    int line,
    String title,
    Range range,
    @Nullable Checkbox box,
    @Nullable Task task,
    List<String> tags,
    Map<String, String> properties,
    List<Node> children) {
  /** How the node is written. */
  public enum Kind {
    HEADING,
    LIST_ITEM,
    LINE
  }

  /** {@code nodes} and everything beneath them, in the order of the file. */
  public static List<Node> flatten(List<Node> nodes) {
    List<Node> all = new ArrayList<>();
    Deque<Iterator<Node>> open = new ArrayDeque<>();
    open.push(nodes.iterator());
    while (!open.isEmpty()) {
      if (open.element().hasNext()) {
        Node node = open.element().next();
        all.add(node);
        if (!node.children.isEmpty()) {
          open.push(node.children.iterator());
        }
      } else {
        open.pop();
      }
    }
    return all;
  }
}
