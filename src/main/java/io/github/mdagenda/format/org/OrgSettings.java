package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.TextScan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a file's {@code #+NAME: value} lines say. They hold for all of it, wherever they stand. */
public final class OrgSettings {
  /** The priority of a task without one, unless {@code #+PRIORITIES} says otherwise. */
  public static final String DEFAULT_PRIORITY = "B";

  private final Map<String, List<String>> lines = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();
  private final TodoKeywords keywords;
  private final List<String> startup;
  private final boolean oddLevels;
  private final String defaultPriority;

  OrgSettings(SourceFile source, BlockIndex blocks, StateKeywords defaults) {
    String text = source.text();
    for (int line = 1; line <= source.lineCount(); line++) {
      int start = LineChecks.textStart(source, line);
      if (text.startsWith("#+", start) && !blocks.isVerbatim(line)) {
        int end = source.lineEnd(line);
        int colon = TextScan.find(text, ':', start, end);
        if (colon < end) {
          lines
              .computeIfAbsent(
                  text.substring(start + 2, colon).toUpperCase(Locale.ROOT),
                  name -> new ArrayList<>())
              .add(text.substring(colon + 1, end).strip());
        }
      }
    }
    keywords = readKeywords(defaults);
    startup = LineChecks.words(String.join(" ", values("STARTUP")).toLowerCase(Locale.ROOT));
    oddLevels = startup.lastIndexOf("odd") > startup.lastIndexOf("oddeven");
    List<String> declared = values("PRIORITIES");
    List<String> priorities = declared.isEmpty() ? List.of() : LineChecks.words(declared.get(0));
    defaultPriority = priorities.size() < 3 ? DEFAULT_PRIORITY : priorities.get(2);
    readProperties(source);
  }

  /** The value of each line with this upper-case name, in the order of the file. */
  public List<String> values(String name) {
    return Collections.unmodifiableList(lines.getOrDefault(name, List.of()));
  }

  public TodoKeywords keywords() {
    return keywords;
  }

  /** The tags that every headline inherits. */
  List<String> fileTags() {
    return LineChecks.split(String.join(" ", values("FILETAGS")), " \t:");
  }

  /** The words of {@code #+STARTUP}, in lower case. Of two that contradict, the later holds. */
  List<String> startup() {
    return startup;
  }

  /** A property of the whole file, from {@code #+PROPERTY} or a drawer at its top. */
  public @Nullable String property(String name) {
    return properties.get(name);
  }

  /** The priority of a headline that has none. */
  public String defaultPriority() {
    return defaultPriority;
  }

  /** The level of a headline with so many stars: under {@code #+STARTUP: odd}, three are 2. */
  public int levelOf(int stars) {
    return oddLevels ? stars / 2 + 1 : stars;
  }

  private TodoKeywords readKeywords(StateKeywords defaults) {
    List<TodoKeywords.Sequence> sequences = new ArrayList<>();
    for (String name : List.of("TYP_TODO", "TODO", "SEQ_TODO")) {
      for (String value : values(name)) {
        // A line that names no keyword must not turn every task into a plain headline.
        if (!value.replace('|', ' ').isBlank()) {
          sequences.add(
              new TodoKeywords.Sequence(name.equals("TYP_TODO"), LineChecks.words(value)));
        }
      }
    }
    return sequences.isEmpty() ? TodoKeywords.of(defaults) : new TodoKeywords(sequences);
  }

  private void readProperties(SourceFile source) {
    for (String value : values("PROPERTY")) {
      int end = LineChecks.skipWord(value, 0, value.length());
      properties.put(
          value.substring(0, end).toUpperCase(Locale.ROOT), value.substring(end).strip());
    }
    int line = 1;
    while (source.text().startsWith("# ", LineChecks.textStart(source, line))) {
      line++;
    }
    properties.putAll(PropertyDrawer.parse(source, line, source.lineCount() + 1).values());
  }
}
