package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** A document as plain text, and its outline. */
final class TextExport {
  private final ExportSources sources;

  private TextExport(ExportSources sources) {
    this.sources = sources;
  }

  static String of(Element root, ExportSources sources) {
    DocumentMetadata metadata = DocumentMetadata.of(root);
    String top =
        metadata.title().isEmpty()
            ? ""
            : underlined(metadata.title(), "=") + "\n" + metadata.byline();
    return printable(
        TextBlocks.blocks(Stream.of(top.strip(), new TextExport(sources).blocks(root.contents()))));
  }

  /** The title, then the headlines, numbered from 0 within each parent as pyorg does. */
  static String outline(Element root) {
    String title = DocumentMetadata.of(root).title();
    StringJoiner lines =
        new StringJoiner("\n").add(title.isEmpty() ? root.place().document().path() : title);
    outline(root, "  ", lines);
    return printable(lines.toString());
  }

  private static void outline(Element parent, String indentation, StringJoiner lines) {
    int number = 0;
    for (Element node : parent.contents()) {
      if (node.is(ElementType.HEADLINE)) {
        lines.add(
            (indentation + number++ + ". " + Strings.squeeze(node.wordsOf("title")))
                .stripTrailing());
        outline(node, indentation + "  ", lines);
      }
    }
  }

  /** Replaces control characters other than tabs and line ends, because terminals obey them. */
  private static String printable(String text) {
    return TextBlocks.file(
        Pattern.compile("[^\\t\\n]++")
            .matcher(text)
            .replaceAll(run -> Matcher.quoteReplacement(Strings.printable(run.group()))));
  }

  private String blocks(List<Element> nodes) {
    return TextBlocks.blocks(
        nodes.stream()
            .map(
                node ->
                    TextBlocks.blocks(Stream.of(block(node), inline(node.elements("caption"))))));
  }

  private String block(Element node) {
    return switch (node.type()) {
      case HEADLINE -> TextBlocks.blocks(Stream.of(headline(node), blocks(node.contents())));
      case PARAGRAPH -> TextBlocks.trimmed(inline(node.contents()));
      case PLAIN_LIST -> TextBlocks.list(node, this::inline, part -> blocks(List.of(part)));
      case TABLE -> table(TableRows.of(node));
      case SRC_BLOCK -> indented(sources.chart(node).map(MermaidWriter::of).orElse(node.value()));
      case EXAMPLE_BLOCK, FIXED_WIDTH, LATEX_ENVIRONMENT -> indented(node.value());
      case VERSE_BLOCK -> indented(inline(node.contents()));
      case QUOTE_BLOCK -> TextBlocks.prefixed("> ", "> ", blocks(node.contents()));
      case EXPORT_BLOCK ->
          node.string("type").equals("HTML")
              ? TextBlocks.trimmed(Jsoup.parseBodyFragment(node.value()).body().wholeText())
              : node.string("type").equals("ASCII") ? node.value().stripTrailing() : "";
      case HORIZONTAL_RULE -> "* * *";
      case FOOTNOTE_DEFINITION ->
          TextBlocks.prefixed("[" + node.number("number") + "] ", "    ", blocks(node.contents()));
      case MACRO, STATISTICS_COOKIE -> object(node);
      default -> blocks(node.contents());
    };
  }

  private String headline(Element node) {
    String state =
        TaskBadge.state(node).stream().map(badge -> badge.text() + " ").collect(joining());
    String number = sources.directives(sources.root()).index() ? node.string("number") + " " : "";
    String title = Strings.squeeze(number + state + inline(node.elements("title")));
    return (underlined(
                title, node.number("level") == 1 ? "=" : node.number("level") == 2 ? "-" : "~")
            + "\n"
            + badges(TaskBadge.details(node)))
        .strip();
  }

  private String table(TableRows table) {
    List<String> lines = new ArrayList<>();
    table
        .padded(cell -> Strings.squeeze(inline(cell.contents())))
        .forEach(row -> lines.add(String.join("  ", row).stripTrailing()));
    if (table.headerRows() > 0) {
      lines.add(
          table.headerRows(),
          "-".repeat(lines.stream().mapToInt(DisplayWidth::of).max().orElse(0)));
    }
    return String.join("\n", lines);
  }

  private String inline(List<Element> nodes) {
    return nodes.stream().map(this::object).collect(joining());
  }

  private String object(Element node) {
    return switch (node.type()) {
      case LINK -> link(node);
      case FOOTNOTE_REFERENCE -> "[" + node.number("number") + "]";
      case SUBSCRIPT, SUPERSCRIPT -> node.words();
      case MACRO -> inline(node.contents()) + badges(TaskBadge.all(node));
      default -> node.contents().isEmpty() ? node.words() : inline(node.contents());
    };
  }

  private String link(Element link) {
    String text = inline(link.contents());
    String address = link.string("address");
    if (address.isEmpty()
        || address.startsWith("#")
        || address.startsWith("data:")
        || address.equals(text)) {
      return text;
    }
    return text.isEmpty() ? address : text + " (" + address + ")";
  }

  private static String badges(List<TaskBadge> badges) {
    return badges.isEmpty()
        ? ""
        : badges.stream().map(TaskBadge::text).collect(joining(", ", "(", ")"));
  }

  private static String underlined(String title, String rule) {
    return title + "\n" + rule.repeat(DisplayWidth.of(title));
  }

  private static String indented(String text) {
    return TextBlocks.prefixed("    ", "    ", text.stripTrailing());
  }
}
