package io.github.mdagenda.export.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what has an opening and a closing line: blocks, drawers and LaTeX environments. */
final class OrgBlocks {
  /** The comma that keeps a line of code from being read as Org. */
  private static final Pattern ESCAPE = Pattern.compile("(?m)^([ \\t]*+),(?=,*+(?:\\*|#\\+))");

  private OrgBlocks() {}

  /** Reads the lines from {@code first} to {@code last}. {@code inside} reads between them. */
  static Element read(
      OrgLineClassifier lines, int first, int last, Supplier<List<Element>> inside) {
    SourcePosition place = lines.place(first);
    String[] words = Arrays.copyOf(lines.text(first).split("\\s+", 3), 3);
    Arrays.setAll(words, i -> Objects.toString(words[i], ""));
    String opening = words[0];
    if (opening.startsWith("\\")) {
      return Element.of(ElementType.LATEX_ENVIRONMENT, place, text(lines, first, last + 1));
    }
    if (opening.equalsIgnoreCase(":PROPERTIES:")
        && IntStream.range(1, first)
            .allMatch(line -> lines.type(line, first) == ElementType.COMMENT)) {
      return properties(lines, first, last);
    }
    if (opening.startsWith(":")) {
      return Element.of(ElementType.DRAWER, place)
          .with("drawer-name", opening.substring(1, opening.length() - 1))
          .containing(inside.get());
    }
    String name = opening.substring("#+begin".length()).toLowerCase(Locale.ROOT);
    String value = ESCAPE.matcher(text(lines, first + 1, last)).replaceAll("$1");
    return switch (name) {
      case "_src" ->
          Element.of(ElementType.SRC_BLOCK, place, value)
              .with("language", words[1])
              .with("parameters", words[2]);
      case "_example" -> Element.of(ElementType.EXAMPLE_BLOCK, place, value);
      case "_comment" -> Element.of(ElementType.COMMENT_BLOCK, place, value);
      case "_export" ->
          Element.of(ElementType.EXPORT_BLOCK, place, value)
              .with("type", words[1].toUpperCase(Locale.ROOT));
      case "_verse" ->
          Element.of(ElementType.VERSE_BLOCK, place).containing(OrgObjects.read(place, value));
      case "_quote" -> Element.of(ElementType.QUOTE_BLOCK, place).containing(inside.get());
      case "_center" -> Element.of(ElementType.CENTER_BLOCK, place).containing(inside.get());
      case ":" ->
          Element.of(ElementType.DYNAMIC_BLOCK, place)
              .with("block-name", words[1])
              .containing(inside.get());
      default ->
          Element.of(ElementType.SPECIAL_BLOCK, place)
              .with("type", name.substring(1))
              .containing(inside.get());
    };
  }

  /** The property drawer of a headline, or of the file. */
  static Element properties(OrgLineClassifier lines, int first, int last) {
    List<Element> properties = new ArrayList<>();
    for (int line = first + 1; line < last; line++) {
      String[] parts = (lines.text(line) + " ").split("\\s", 2);
      properties.add(
          Element.of(ElementType.NODE_PROPERTY, lines.place(line))
              .with("key", parts[0].replaceAll("^:|:$", ""))
              .with("value", parts[1].strip()));
    }
    return Element.of(ElementType.PROPERTY_DRAWER, lines.place(first)).containing(properties);
  }

  /** The lines, each with its line end, less the indentation that they share. */
  private static String text(OrgLineClassifier lines, int first, int limit) {
    List<String> written = IntStream.range(first, limit).mapToObj(lines.source()::line).toList();
    int shared =
        written.stream()
            .filter(text -> !text.isBlank())
            .mapToInt(text -> text.length() - text.stripLeading().length())
            .min()
            .orElse(0);
    StringBuilder text = new StringBuilder();
    written.forEach(
        line -> text.append(line, Math.min(shared, line.length()), line.length()).append('\n'));
    return text.toString();
  }
}
