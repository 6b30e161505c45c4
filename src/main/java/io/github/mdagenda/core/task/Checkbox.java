package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;

/**
 * A checkbox.
 *
 * @param offset where the character between the brackets is
 */
public record Checkbox(Mark mark, int offset) {
  /** What is between the brackets. */
  public enum Mark {
    OPEN,
    /** Obsidian's {@code [/]} and Org's {@code [-]}: begun, and still open. */
    STARTED,
    TICKED,
    /** Obsidian's {@code [-]}. */
    CANCELLED
  }

  /** The edit that ticks this box. */
  public Edit tick() {
    return new Edit(new Range(offset, offset + 1), "x");
  }

  public boolean isTicked() {
    return mark == Mark.TICKED;
  }
}
