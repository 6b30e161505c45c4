package io.github.mdagenda.format;

/**
 * One block of a task's notes.
 *
 * @param depth how many of the notes' list items it is nested in
 * @param text as it is written, with its markup; only code has more than one line
 */
public record Note(Note.Kind kind, int depth, String text) {
  /** How a note is set. */
  public enum Kind {
    PARAGRAPH,
    ITEM,
    CODE
  }
}
