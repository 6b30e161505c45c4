package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.Html;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.chart.Chart;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.chart.SvgWriter;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.List;
import java.util.stream.Stream;

/** A document as one HTML page that needs no script and no other file but its images. */
final class HtmlExport {
  private final ExportSources sources;
  private final boolean indexed;
  private final TrustedHtml trusted = new TrustedHtml();
  private final HtmlObjects objects = new HtmlObjects(trusted);

  private HtmlExport(ExportSources sources) {
    this.sources = sources;
    this.indexed = sources.directives(sources.root()).index();
  }

  static String of(Element root, ExportSources sources) {
    return new HtmlExport(sources).page(root);
  }

  private String page(Element root) {
    DocumentMetadata metadata = DocumentMetadata.of(root);
    String header =
        metadata.title().isEmpty()
            ? ""
            : "<header><h1>%s</h1><p>%s</p></header>\n"
                .formatted(Html.text(metadata.title()), Html.text(metadata.byline()));
    String contents = indexed ? contents(root) : "";
    String title =
        Stream.concat(Stream.of(metadata.title()), headlines(root).map(HtmlExport::words))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(root.place().document().path());
    String body =
        header
            + (contents.isEmpty()
                ? ""
                : "<nav aria-label=\"Contents\"><strong>Contents</strong>\n"
                    + contents
                    + "</nav>\n")
            + "<main>\n"
            + trusted.restore(HtmlSanitizer.clean(blocks(root.contents())))
            + "</main>\n";
    return Html.page(title, Html.asset(HtmlExport.class, "document.css"), body, "");
  }

  private static String contents(Element parent) {
    String rows =
        headlines(parent)
            .map(
                node ->
                    "<li><a href=\"#%s\">%s%s</a>%s</li>\n"
                        .formatted(
                            Html.text(node.string("anchor")),
                            number(node),
                            Html.text(words(node)),
                            contents(node)))
            .collect(joining());
    return rows.isEmpty() ? "" : "<ol>\n" + rows + "</ol>";
  }

  private static Stream<Element> headlines(Element parent) {
    return parent.contents().stream().filter(node -> node.is(ElementType.HEADLINE));
  }

  private static String words(Element headline) {
    return Strings.squeeze(headline.wordsOf("title"));
  }

  private static String number(Element headline) {
    return "<span class=\"number\">"
        + headline.string("number").replaceFirst("\\.$", "")
        + "</span> ";
  }

  private String blocks(List<Element> nodes) {
    StringBuilder html = new StringBuilder();
    for (Element node : nodes) {
      html.append(block(node));
      if (!node.elements("caption").isEmpty()) {
        html.append(tag("p class=\"caption\"", objects.of(node.elements("caption"))));
      }
    }
    return html.toString();
  }

  private String block(Element node) {
    return switch (node.type()) {
      case HEADLINE -> headline(node) + blocks(node.contents());
      case PARAGRAPH -> text(node).isEmpty() ? "" : tag("p", text(node));
      case PLAIN_LIST ->
          tag(node.string("type").equals("ordered") ? "ol" : "ul", "\n" + blocks(node.contents()));
      case ITEM -> item(node);
      case TABLE -> table(TableRows.of(node));
      case SRC_BLOCK ->
          sources
              .chart(node)
              .map(this::figure)
              .orElseGet(() -> code(node.string("language"), node.value()));
      case EXAMPLE_BLOCK, FIXED_WIDTH, LATEX_ENVIRONMENT -> code("", node.value());
      case VERSE_BLOCK -> tag("p class=\"verse\"", objects.of(node.contents()));
      case QUOTE_BLOCK -> tag("blockquote", blocks(node.contents()));
      case CENTER_BLOCK -> tag("div align=\"center\"", blocks(node.contents()));
      case EXPORT_BLOCK ->
          node.string("type").equals("HTML") ? HtmlSanitizer.disarm(node.value()) : "";
      case HORIZONTAL_RULE -> "<hr>\n";
      case FOOTNOTE_DEFINITION ->
          tag(
              "div class=\"footnote\" id=\"fn:" + node.number("number") + "\"",
              "<sup>" + node.number("number") + "</sup>" + tag("div", blocks(node.contents())));
      case MACRO, STATISTICS_COOKIE -> objects.of(List.of(node));
      default -> blocks(node.contents());
    };
  }

  private String headline(Element node) {
    String title = trusted.coloured(node, objects.of(node.elements("title")).strip());
    String details = HtmlObjects.badges(TaskBadge.details(node));
    String state = HtmlObjects.badges(TaskBadge.state(node));
    String opening =
        "h%s id=\"%s\""
            .formatted(Math.min(6, node.number("level")), Html.text(node.string("anchor")));
    return tag(
            opening, (indexed ? number(node) : "") + (state.isEmpty() ? "" : state + " ") + title)
        + (details.isEmpty() ? "" : tag("p class=\"details\"", details));
  }

  private String item(Element item) {
    String box = item.string("checkbox");
    String tag = objects.of(item.elements("tag"));
    List<Element> contents = item.contents();
    String input = "<input type=\"checkbox\" disabled" + (box.equals("on") ? " checked>" : ">");
    boolean leads = !contents.isEmpty() && contents.get(0).is(ElementType.PARAGRAPH);
    return tag(
        "li"
            + (box.isEmpty() ? "" : " class=\"task\"")
            + (item.string("counter").isEmpty() ? "" : " value=\"" + item.number("counter") + "\""),
        (box.isEmpty() ? "" : trusted.keep(input) + " ")
            + (tag.isEmpty() ? "" : "<strong>" + tag + "</strong>: ")
            + (leads ? text(contents.get(0)) : "")
            + blocks(contents.subList(leads ? 1 : 0, contents.size())));
  }

  private String table(TableRows table) {
    StringBuilder head = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (int row = 0; row < table.rows().size(); row++) {
      boolean header = row < table.headerRows();
      StringBuilder cells = new StringBuilder();
      int column = 0;
      for (Element cell : table.rows().get(row)) {
        String alignment = table.alignment(column++);
        String align = alignment.isEmpty() ? "" : " align=\"" + alignment + "\"";
        cells.append(tag((header ? "th" : "td") + align, text(cell)).strip());
      }
      (header ? head : body).append(tag("tr", cells.toString()));
    }
    return tag(
        "table",
        (head.isEmpty() ? "" : tag("thead", head.toString())) + tag("tbody", body.toString()));
  }

  private String figure(Chart chart) {
    return tag(
        "figure class=\"chart\"",
        (chart.title().isEmpty() ? "" : tag("figcaption", Html.text(chart.title())))
            + trusted.keep(SvgWriter.of(chart))
            + tag(
                "details",
                "<summary>Mermaid</summary>" + code("mermaid", MermaidWriter.of(chart))));
  }

  private String text(Element node) {
    return trusted.coloured(node, objects.of(node.contents()).strip());
  }

  private static String code(String language, String text) {
    String attribute = language.isEmpty() ? "" : " class=\"language-" + Html.text(language) + "\"";
    return tag("pre", "<code" + attribute + ">" + Html.text(text) + "</code>");
  }

  /** An element from its name and attributes, as in {@code p class="a"}. */
  private static String tag(String opening, String html) {
    return "<" + opening + ">" + html + "</" + opening.split(" ", 2)[0] + ">\n";
  }
}
