package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.SourceFile;
import java.util.List;

/** Finds the end of the commonest blocks of HTML, for {@link SimpleBlockScanner}. */
final class SimpleHtml {
  /** Some of the tags whose block runs to the next blank line. */
  private static final List<String> TAGS = List.of("div", "p", "table", "center", "h1", "h2", "h3");

  /** These are read by {@link DetailsElement}, which a list can end too. */
  private static final List<String> DETAILS = List.of("details", "summary");

  private SimpleHtml() {}

  /** The last line of the block that starts on {@code first}, or 0 if that is not plain to see. */
  static int lastLine(SourceFile source, int first) {
    String opening = source.line(first);
    boolean isComment = opening.startsWith("<!--");
    boolean isDetails = opensWith(opening, DETAILS);
    if (!isComment && !isDetails && !opensWith(opening, TAGS)) {
      return 0;
    }
    for (int line = first; line <= source.lineCount(); line++) {
      String text = source.line(line);
      if (text.isBlank()) {
        return text.isEmpty() && !isComment ? line - 1 : 0;
      }
      if (isComment && text.contains("-->")) {
        return line;
      }
      if (isDetails && !text.startsWith("<")) {
        return 0;
      }
    }
    return 0;
  }

  private static boolean opensWith(String line, List<String> tags) {
    int name = line.startsWith("</") ? 2 : 1;
    for (String tag : tags) {
      int end = name + tag.length();
      if (line.startsWith(tag, name) && (line.startsWith(">", end) || line.startsWith(" ", end))) {
        return true;
      }
    }
    return false;
  }
}
