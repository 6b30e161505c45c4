package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import io.github.mdagenda.export.tree.SourcePosition;
import io.github.mdagenda.format.org.Headline;
import io.github.mdagenda.format.org.OrgDocument;
import io.github.mdagenda.format.org.OrgEntry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code #+INCLUDE: "file::*Title" src sh :lines "5-10"} asks for.
 *
 * @param search what follows {@code ::}, or nothing
 * @param words all that follows the file's name
 */
record OrgInclude(String path, String search, List<String> words) {
  private static final Pattern LINES = Pattern.compile("\"?(\\d{0,8})-(\\d{0,8})\"?");

  static OrgInclude of(Element keyword) {
    String value = keyword.value();
    String[] parts =
        (value.startsWith("\"") ? value.substring(1) + "\"" : value + " ")
            .split(value.startsWith("\"") ? "\"" : "\\s", 2);
    String[] target = parts[0].split("::", 2);
    return new OrgInclude(
        RelativePaths.sibling(keyword.place().document().path(), target[0]),
        target.length > 1 ? target[1] : "",
        List.of(parts[1].replaceFirst("\"$", "").strip().split("\\s+")));
  }

  /** Whether the file is to be shown as a block, and not read as a document. */
  boolean isLiteral() {
    return List.of("src", "example", "export").contains(kind());
  }

  int minLevel() {
    return after(":minlevel").matches("\\d{1,2}") ? Integer.parseInt(after(":minlevel")) : 0;
  }

  Element block(SourcePosition place, String text) {
    Range lines = narrow(1, Integer.MAX_VALUE);
    String value =
        text.lines()
            .skip(lines.start() - 1L)
            .limit(lines.end() - (long) lines.start())
            .map(line -> line + "\n")
            .collect(joining());
    String language = after(words.get(0)).startsWith(":") ? "" : after(words.get(0));
    return switch (kind()) {
      case "src" ->
          Element.of(ElementType.SRC_BLOCK, place, value)
              .with("language", language)
              .with("parameters", "");
      case "export" ->
          Element.of(ElementType.EXPORT_BLOCK, place, value)
              .with("type", language.toUpperCase(Locale.ROOT));
      default -> Element.of(ElementType.EXAMPLE_BLOCK, place, value);
    };
  }

  /** The numbers of the lines that are wanted, unless the search finds no headline. */
  Optional<Range> linesOf(Document document) {
    if (search.isEmpty() || !(document instanceof OrgDocument org)) {
      return Optional.of(narrow(1, Integer.MAX_VALUE));
    }
    return org.entries().stream()
        .filter(this::matchesSearch)
        .findFirst()
        .map(
            entry -> {
              Headline found = entry.headline();
              int limit =
                  org.entries().stream()
                      .map(OrgEntry::headline)
                      .filter(next -> next.line() > found.line() && next.level() <= found.level())
                      .mapToInt(Headline::line)
                      .findFirst()
                      .orElse(Integer.MAX_VALUE);
              int head =
                  Math.max(
                      found.line(), Math.max(entry.planning().line(), entry.drawer().lastLine()));
              return narrow(after(":only-contents").equals("t") ? head + 1 : found.line(), limit);
            });
  }

  private boolean matchesSearch(OrgEntry entry) {
    return search.startsWith("#")
        ? search.substring(1).equals(entry.drawer().values().get("CUSTOM_ID"))
        : search.replaceFirst("^\\*", "").equals(entry.headline().title());
  }

  /** Applies {@code :lines}, which counts from {@code first} and leaves its last line out. */
  private Range narrow(int first, int limit) {
    Matcher lines = LINES.matcher(after(":lines"));
    if (!lines.matches()) {
      return new Range(first, limit);
    }
    int from =
        first + (lines.group(1).isEmpty() ? 0 : Math.max(0, Integer.parseInt(lines.group(1)) - 1));
    int to =
        lines.group(2).isEmpty()
            ? limit
            : Math.min(limit, first + Integer.parseInt(lines.group(2)) - 1);
    return new Range(from, Math.max(from, to));
  }

  private String kind() {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  private String after(String word) {
    int at = words.indexOf(word);
    return at >= 0 && at + 1 < words.size() ? words.get(at + 1) : "";
  }
}
