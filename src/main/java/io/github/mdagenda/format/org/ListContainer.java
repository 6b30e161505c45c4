package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Checkbox;
import io.github.mdagenda.core.text.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of text that can hold lists: all that is below a headline and above the next, or a list
 * item, drawer or block in it. A statistics cookie counts the checkboxes of its nearest container.
 *
 * @param title a list item's first line, without bullet, box or cookie
 * @param range from the start of its first line to the start of the line after its last
 * @param cookies those in its own text
 */
public record ListContainer(
    Kind kind,
    int line,
    String title,
    Range range,
    @Nullable Checkbox box,
    List<Range> cookies,
    List<ListContainer> children) {
  /** How the container is written. */
  public enum Kind {
    SECTION,
    LIST_ITEM,
    DRAWER,
    BLOCK
  }
}
