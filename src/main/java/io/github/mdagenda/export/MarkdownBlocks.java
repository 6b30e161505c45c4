package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the headlines and blocks of Org as GitHub's Markdown. */
record MarkdownBlocks(ExportSources sources, MdexprWriter mdexpr, MarkdownObjects objects) {
  private static final int DEEPEST_HEADING = 6;

  /** Where a backslash keeps a line of text from opening a block. */
  private static final Pattern OPENER =
      Pattern.compile(
          "(?m)^(?:(\\d{1,9})(?=[.)](?:\\s|$))|(?=>|(?:#{1,6}|[-+*])(?:\\s|$)|[-=|: ]+$|[*_ ]{3,}$|~~~|\\[[^\\[\\]]*+\\]:|\\[.\\](?:\\s|$)))");

  String of(List<Element> nodes) {
    return TextBlocks.blocks(
        nodes.stream()
            .map(
                node -> {
                  String caption = objects.of(node.elements("caption")).strip();
                  return TextBlocks.blocks(
                      Stream.of(block(node), caption.isEmpty() ? "" : "*" + caption + "*"));
                }));
  }

  private String block(Element node) {
    return switch (node.type()) {
      case HEADLINE -> TextBlocks.blocks(Stream.of(headline(node), of(node.contents())));
      case PARAGRAPH -> paragraph(node.contents());
      case PLAIN_LIST -> TextBlocks.list(node, objects::of, part -> of(List.of(part)));
      case TABLE -> table(TableRows.of(node));
      case SRC_BLOCK ->
          sources
              .chart(node)
              .map(chart -> fenced("mermaid", MermaidWriter.of(chart)))
              .orElseGet(() -> fenced(node.string("language"), node.value()));
      case EXAMPLE_BLOCK, FIXED_WIDTH -> fenced("", node.value());
      case LATEX_ENVIRONMENT -> fenced("math", node.value());
      case VERSE_BLOCK -> lines(node.contents()).replace("\n", "\\\n");
      case QUOTE_BLOCK -> TextBlocks.prefixed("> ", "> ", of(node.contents()));
      case EXPORT_BLOCK -> raw(node);
      case HORIZONTAL_RULE -> "***";
      case KEYWORD -> node.string("key") + ": " + MarkdownObjects.escape(node.value());
      case FOOTNOTE_DEFINITION ->
          TextBlocks.prefixed(objects.footnote(node) + ": ", "    ", of(node.contents()));
      default -> of(node.contents());
    };
  }

  /** The expression goes on the line below, where it leaves the heading's anchor alone. */
  private String headline(Element node) {
    int level = node.number("level");
    if (level > DEEPEST_HEADING) {
      sources.warn(
          node.place(), "Markdown has six levels of heading, so this one moves up to the sixth");
    }
    Optional<String> expression = mdexpr.expression(node);
    List<Element> title = node.elements("title");
    List<Element> undated =
        title.stream()
            .filter(
                part ->
                    !part.is(ElementType.TIMESTAMP) || !part.string("type").startsWith("active"))
            .toList();
    String state =
        expression.isPresent()
            ? ""
            : TaskBadge.state(node).stream()
                .map(badge -> MarkdownObjects.escape(badge.text()) + " ")
                .collect(joining());
    String words =
        Strings.squeeze(
            state
                + objects.of(
                    expression.isEmpty() || Element.words(undated).isBlank() ? title : undated));
    return ("#".repeat(Math.min(level, DEEPEST_HEADING)) + " " + words)
            .replaceFirst("(?<= )(?=#+$)", "\\\\")
            .stripTrailing()
        + expression.map(task -> "\n" + task).orElse("");
  }

  /** A displayed formula is a block in Markdown, so it splits its paragraph. */
  private String paragraph(List<Element> nodes) {
    List<String> blocks = new ArrayList<>();
    int first = 0;
    for (int at = 0; at < nodes.size(); at++) {
      Element node = nodes.get(at);
      if (node.is(ElementType.LATEX_FRAGMENT)
          && (node.value().startsWith("\\[") || node.value().startsWith("$$"))) {
        blocks.add(lines(nodes.subList(first, at)));
        blocks.add(
            fenced(
                "math", TextBlocks.trimmed(node.value().substring(2, node.value().length() - 2))));
        first = at + 1;
      }
    }
    blocks.add(lines(nodes.subList(first, nodes.size())));
    return TextBlocks.blocks(blocks.stream());
  }

  private String lines(List<Element> nodes) {
    boolean endsWithBreak =
        !nodes.isEmpty() && nodes.get(nodes.size() - 1).is(ElementType.LINE_BREAK);
    String text =
        TextBlocks.trimmed(objects.of(endsWithBreak ? nodes.subList(0, nodes.size() - 1) : nodes));
    return OPENER.matcher(text).replaceAll("$1\\\\");
  }

  /** Markdown's tables have exactly one header row, which also sets the number of columns. */
  private String table(TableRows table) {
    List<List<String>> rows =
        new ArrayList<>(
            table.padded(cell -> Strings.squeeze(objects.of(cell.contents())).replace("|", "\\|")));
    if (rows.isEmpty()) {
      return "";
    }
    List<String> header = new ArrayList<>(rows.get(0));
    header.addAll(Collections.nCopies(table.columns() - header.size(), ""));
    List<String> rule = new ArrayList<>();
    for (String cell : header) {
      String alignment = table.alignment(rule.size());
      rule.add(
          (alignment.equals("center") ? ":" : "-")
              + "-".repeat(Math.max(1, DisplayWidth.of(cell) - 2))
              + (alignment.isEmpty() ? "-" : ":"));
    }
    rows.set(0, header);
    rows.add(1, rule);
    return rows.stream().map(row -> "| " + String.join(" | ", row) + " |").collect(joining("\n"));
  }

  private String raw(Element block) {
    String type = block.string("type");
    if (MarkdownObjects.isForMarkdown(type)) {
      return block.value().stripTrailing();
    }

    sources.warn(
        block.place(),
        "this block is for " + Strings.shorten(type, 20) + " alone, so it is left out");
    return "";
  }

  private static String fenced(String language, String code) {
    String fence = "`".repeat(Math.max(3, MarkdownObjects.longestBackticks(code) + 1));
    return fence
        + language.replace("`", "")
        + "\n"
        + code
        + (code.isEmpty() || code.endsWith("\n") ? "" : "\n")
        + fence;
  }
}
