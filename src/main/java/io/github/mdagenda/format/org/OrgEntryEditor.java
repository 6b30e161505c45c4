package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds lines to an Org entry where Emacs would: properties, and notes of a change of state. */
final class OrgEntryEditor {
  private final SourceFile source;
  private final OrgEntry entry;

  /** What goes after each line. Several additions at one place must be one edit to keep order. */
  private final Map<Integer, List<String>> added = new TreeMap<>();

  private final List<Edit> replaced = new ArrayList<>();

  /** False once the last line of the planning and the properties is a new one, at the margin. */
  private boolean endsInOldLine = true;

  OrgEntryEditor(SourceFile source, OrgEntry entry) {
    this.source = source;
    this.entry = entry;
  }

  /** Sets the planning line's text, less its indentation. An empty one is removed. */
  void planning(String text) {
    int line = entry.planning().line();
    if (line == 0) {
      addAfter(entry.headline().line(), text.isEmpty() ? List.of() : List.of(text));
    } else if (text.isEmpty()) {
      replaced.add(Edit.delete(new Range(source.lineEnd(line - 1), source.lineEnd(line))));
    } else if (!source.line(line).equals(indentation(line) + text)) {
      replace(line, text);
    }
  }

  void property(String name, String value) {
    String key = ":" + name + ":";
    String text = key + " " + value;
    PropertyDrawer drawer = entry.drawer();
    if (drawer.firstLine() == 0) {
      addAfter(endOfMetadata(), List.of(":PROPERTIES:", text, ":END:"));
      endsInOldLine = false;
      return;
    }
    for (int line = drawer.firstLine(); line < drawer.lastLine(); line++) {
      if (source.line(line).stripLeading().regionMatches(true, 0, key, 0, key.length())) {
        replace(line, text);
        return;
      }
    }
    addAfter(drawer.lastLine() - 1, List.of(indentation(drawer.lastLine() - 1) + text));
  }

  /** Logs {@code note} in the drawer called {@code name}, which is made if it is missing. */
  void noteInDrawer(String note, String name, boolean newestFirst) {
    for (ListContainer drawer : entry.section().children()) {
      if (drawer.kind() == ListContainer.Kind.DRAWER
          && source.line(drawer.line()).strip().equalsIgnoreCase(":" + name + ":")) {
        int after = newestFirst ? drawer.line() : lastLineOf(drawer) - 1;
        addAfter(after, List.of(indentation(drawer.line()) + "- " + note));
        return;
      }
    }
    addAfter(endOfMetadata(), List.of(":" + name + ":", "- " + note, ":END:"));
  }

  /** Logs {@code note} above the entry's text, and above or below the notes that are there. */
  void note(String note, boolean newestFirst) {
    int after = endOfMetadata();
    int text = after + 1;
    while (text < source.lineCount() && source.line(text).isBlank()) {
      text++;
    }
    if (newestFirst) {
      after = text - 1;
    } else {
      for (ListContainer item : entry.section().children()) {
        if (item.line() <= Math.max(text, after + 1) && item.title().startsWith("State ")) {
          after = lastLineOf(item);
        }
      }
    }
    addAfter(after, List.of(noteIndentation(text) + "- " + note));
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>(replaced);
    added.forEach(
        (line, lines) -> {
          String newline = source.newline(line);
          edits.add(Edit.insert(source.lineEnd(line), newline + String.join(newline, lines)));
        });
    return edits;
  }

  /** A note lines up with a list that it joins, or else with the lines above it. */
  private String noteIndentation(int text) {
    List<ListContainer> below = entry.section().children();
    boolean joinsList =
        !below.isEmpty()
            && below.get(0).line() == text
            && below.get(0).kind() == ListContainer.Kind.LIST_ITEM;
    if (joinsList) {
      return indentation(text);
    }
    return endsInOldLine ? indentation(endOfMetadata()) : "";
  }

  private int endOfMetadata() {
    return entry.section().line() - 1;
  }

  private int lastLineOf(ListContainer container) {
    return source.lineOf(container.range().end() - 1);
  }

  private void addAfter(int line, List<String> lines) {
    if (!lines.isEmpty()) {
      added.computeIfAbsent(line, key -> new ArrayList<>()).addAll(lines);
    }
  }

  private void replace(int line, String text) {
    int start = source.lineStart(line) + indentation(line).length();
    replaced.add(new Edit(new Range(start, source.lineEnd(line)), text));
  }

  private String indentation(int line) {
    String text = source.line(line);
    return text.substring(0, text.length() - text.stripLeading().length());
  }
}
