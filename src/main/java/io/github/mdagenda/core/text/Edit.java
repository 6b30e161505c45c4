package io.github.mdagenda.core.text;

import java.util.Comparator;
import java.util.List;

/** Replaces one range of a file's text. */
public record Edit(Range range, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Range(offset, offset), text);
  }

  /** {@code text} after {@code edits}, which must not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int kept = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(one -> one.range.start())).toList()) {
      result.append(text, kept, edit.range.start()).append(edit.replacement);
      kept = edit.range.end();
    }
    return result.append(text, kept, text.length()).toString();
  }

  public static Edit delete(Range range) {
    return new Edit(range, "");
  }
}
