package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where and how lines go beneath a heading, or at the top level of a file.
 *
 * @param line the line of the edited file that the first of them is on
 */
record Insertion(Edit edit, int line) {
  /** After everything beneath {@code parent}, or at the end of the file. */
  static Insertion last(Document document, @Nullable Node parent, String lines, boolean listItem) {
    return at(
        document,
        parent == null ? document.source().text().length() : parent.range().end(),
        lines,
        listItem);
  }

  /** After the text of {@code parent} itself, where no subheading claims them. */
  static Insertion beforeSubheadings(
      Document document, Node parent, String lines, boolean listItem) {
    int end =
        parent.children().stream()
            .filter(child -> child.kind() == Node.Kind.HEADING)
            .mapToInt(child -> child.range().start())
            .findFirst()
            .orElse(parent.range().end());
    return at(document, end, lines, listItem);
  }

  private static Insertion at(Document document, int limit, String lines, boolean listItem) {
    SourceFile source = document.source();
    boolean markdown = document instanceof MarkdownDocument;
    int above = limit == 0 ? 0 : source.lineOf(limit - 1);
    while ((markdown || listItem) && above > 0 && source.line(above).isBlank()) {
      above--;
    }
    int offset = source.lineStart(above + 1);
    String newline = source.newline(Math.max(1, above));
    boolean apart = markdown && above > 0 && !(listItem && endsListItem(document, offset));
    boolean followed =
        markdown && offset < source.text().length() && !source.line(above + 1).isBlank();
    String text =
        (above == source.lineCount() ? newline : "")
            + (apart ? newline : "")
            + (markdown ? lines.replaceFirst("(?<![\\r\\n])[\\r\\n]+\\z", "") : lines)
                .lines()
                .map(line -> line + newline)
                .collect(Collectors.joining())
            + (followed ? newline : "");
    return new Insertion(Edit.insert(offset, text), above + (apart ? 2 : 1));
  }

  private static boolean endsListItem(Document document, int offset) {
    return Node.flatten(document.nodes()).stream()
        .anyMatch(node -> node.kind() == Node.Kind.LIST_ITEM && node.range().end() == offset);
  }
}
