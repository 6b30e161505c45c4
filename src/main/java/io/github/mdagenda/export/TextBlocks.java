package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How plain text and Markdown both set out blocks and lists. No block ends with a line end. */
final class TextBlocks {
  private TextBlocks() {}

  /** The blocks that are not empty, with a blank line between them. */
  static String blocks(Stream<String> blocks) {
    return blocks.filter(block -> !block.isBlank()).collect(joining("\n\n"));
  }

  static String file(String text) {
    return text.isEmpty() ? "" : text + "\n";
  }

  /** {@code text} with {@code first} before its first line and {@code rest} before the others. */
  static String prefixed(String first, String rest, String text) {
    String[] lines = text.split("\n", -1);
    return IntStream.range(0, lines.length)
        .mapToObj(
            i ->
                lines[i].isEmpty()
                    ? (i == 0 ? first : rest).stripTrailing()
                    : (i == 0 ? first : rest) + lines[i])
        .collect(joining("\n"));
  }

  static String list(
      Element list, Function<List<Element>, String> inline, Function<Element, String> block) {
    StringJoiner items = new StringJoiner("\n");
    int number = 0;
    for (Element item : list.contents()) {
      number = item.string("counter").isEmpty() ? number + 1 : item.number("counter");
      String bullet = list.string("type").equals("ordered") ? number + ". " : "- ";
      StringBuilder text = new StringBuilder();
      if (!item.string("checkbox").isEmpty()) {
        text.append(item.string("checkbox").equals("on") ? "[x] " : "[ ] ");
      }
      if (!item.elements("tag").isEmpty()) {
        Element term = Element.of(ElementType.BOLD, item.place()).containing(item.elements("tag"));
        text.append(inline.apply(List.of(term))).append(": ");
      }
      boolean first = true;
      for (Element part : item.contents()) {
        String written = block.apply(part);
        if (!written.isBlank()) {
          boolean leads = first && (text.isEmpty() || part.is(ElementType.PARAGRAPH));
          boolean close = part.is(ElementType.PLAIN_LIST) && written.matches("(?s)(?:-|1\\.) .+");
          text.append(leads ? "" : close ? "\n" : "\n\n").append(written);
          first = false;
        }
      }
      items.add(prefixed(bullet, " ".repeat(bullet.length()), text.toString().stripTrailing()));
    }
    return items.toString();
  }

  /**
   * {@code text} from {@code start} on, after {@code edits}. Of two that overlap, the first counts.
   */
  static String edited(String text, int start, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int at = start;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(one -> one.range().start())).toList()) {
      if (edit.range().start() >= at) {
        edited.append(text, at, edit.range().start()).append(edit.replacement());
        at = edit.range().end();
      }
    }
    return edited.append(text, at, text.length()).toString();
  }

  /** The lines of {@code text} without the blanks around them, and without empty ones. */
  static String trimmed(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(joining("\n"));
  }
}
