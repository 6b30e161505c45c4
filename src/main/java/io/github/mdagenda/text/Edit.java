package io.github.mdagenda.text;

/** Replaces one range of a file's text. */
public record Edit(Range range, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Range(offset, offset), text);
  }

  public static Edit delete(Range range) {
    return new Edit(range, "");
  }
}
