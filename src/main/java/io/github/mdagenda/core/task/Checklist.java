package io.github.mdagenda.core.task;

/**
 * How far a checklist with a progress marker or cookie has come.
 *
 * @param line the line of its heading or list item
 */
public record Checklist(String file, int line, String title, int done, int total) {
  /** Rounded down, so that 100 means finished. */
  public int percent() {
    return total == 0 ? 0 : (int) (100L * done / total);
  }

  /** Ten cells, such as {@code ▓▓▓▓▓░░░░░}. */
  public String bar() {
    return "▓".repeat(percent() / 10) + "░".repeat(10 - percent() / 10);
  }
}
