package io.github.mdagenda.outline;

/**
 * A checkbox.
 *
 * @param offset where the character between the brackets is
 */
public record Box(Mark mark, int offset) {
  /** What is between the brackets. */
  public enum Mark {
    OPEN,
    /** Obsidian's {@code [/]} and Org's {@code [-]}: begun, and still open. */
    STARTED,
    TICKED,
    /** Obsidian's {@code [-]}. */
    CANCELLED
  }

  public boolean isTicked() {
    return mark == Mark.TICKED;
  }
}
