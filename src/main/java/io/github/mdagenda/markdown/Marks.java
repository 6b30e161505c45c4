package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Offsets;
import io.github.mdagenda.text.SourceFile;

/**
 * Where a file has braces, and where it may have another tool's date. The blocks without either,
 * which are most, need not be looked into.
 */
record Marks(Offsets braces, Offsets fields) {
  static Marks in(SourceFile source) {
    String text = source.text();
    Marks marks = new Marks(new Offsets(32), new Offsets(1));
    for (int at : source.signs()) {
      if (text.charAt(at) == '{' || text.charAt(at) == '}') {
        marks.braces.add(at);
      } else if (Hints.mayBeField(text, at)) {
        marks.fields.add(at);
      }
    }
    return marks;
  }
}
