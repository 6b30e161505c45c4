package io.github.mdagenda.format.org;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the prose of a headline's own text. */
final class OrgNotes {
  /** Comments, keywords, fixed-width text, clocks, planning, and a timestamp on its own. */
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "[#:](?!\\S)|#\\+|%%\\(|(?:CLOCK|SCHEDULED|DEADLINE|CLOSED):"
              + "|(?:-{0,2}[<\\[]\\d{4}-[^<>\\[\\]]{5,80}[>\\]]){1,2}\\s*+$");

  private OrgNotes() {}

  /** The lines of {@code section} that are outside its lists, drawers and blocks. */
  static List<Range> of(SourceFile source, BlockIndex blocks, ListContainer section) {
    List<Range> notes = new ArrayList<>();
    int at = section.range().start();
    for (ListContainer child : section.children()) {
      addProse(source, blocks, new Range(at, child.range().start()), notes);
      at = child.range().end();
    }
    addProse(source, blocks, new Range(at, section.range().end()), notes);
    return notes;
  }

  private static void addProse(
      SourceFile source, BlockIndex blocks, Range stretch, List<Range> notes) {
    int line = source.lineOf(stretch.start());
    for (int at = stretch.start(); at < stretch.end(); at = source.lineStart(++line)) {
      Range text = new Range(LineChecks.textStart(source, line), source.lineEnd(line));
      if (text.start() < text.end()
          && !blocks.contains(line)
          && !NOT_PROSE.matcher(source.text(text)).lookingAt()) {
        notes.add(text);
      }
    }
  }
}
