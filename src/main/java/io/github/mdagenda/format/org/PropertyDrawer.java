package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.SourceFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The {@code :PROPERTIES:} drawer right below a headline or its planning line.
 *
 * @param firstLine from 1, or 0 when there is no drawer
 * @param lastLine the line of its {@code :END:}
 * @param values by upper-case name, with what {@code :NAME+:} lines add
 */
public record PropertyDrawer(int firstLine, int lastLine, Map<String, String> values) {
  static final PropertyDrawer NONE = new PropertyDrawer(0, 0, Map.of());

  /** The drawer that opens on {@code first} and closes before the line {@code limit}. */
  static PropertyDrawer parse(SourceFile source, int first, int limit) {
    if (first >= limit || !LineChecks.isOnly(source, first, ":PROPERTIES:")) {
      return NONE;
    }
    String text = source.text();
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, StringBuilder> added = new LinkedHashMap<>();
    for (int line = first + 1; line < limit; line++) {
      if (LineChecks.isOnly(source, line, ":END:")) {
        added.forEach(
            (name, more) -> values.put(name, (values.getOrDefault(name, "") + more).strip()));
        return new PropertyDrawer(first, line, Collections.unmodifiableMap(values));
      }
      int start = LineChecks.textStart(source, line);
      int end = LineChecks.skipWord(text, start, source.lineEnd(line));
      if (end - start < 3 || text.charAt(start) != ':' || text.charAt(end - 1) != ':') {
        break;
      }
      String name = text.substring(start + 1, end - 1).toUpperCase(Locale.ROOT);
      String value = text.substring(end, source.lineEnd(line)).strip();
      if (name.endsWith("+")) {
        added
            .computeIfAbsent(name.substring(0, name.length() - 1), key -> new StringBuilder())
            .append(' ')
            .append(value);
      } else {
        values.putIfAbsent(name, value);
      }
    }
    return NONE;
  }
}
