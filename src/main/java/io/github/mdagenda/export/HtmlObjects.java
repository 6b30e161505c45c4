package io.github.mdagenda.export;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.text.Html;
import io.github.mdagenda.export.tree.Element;
import java.util.List;

/** Writes the markup within a block as HTML. */
record HtmlObjects(TrustedHtml trusted) {
  String of(List<Element> nodes) {
    return nodes.stream().map(this::of).collect(joining());
  }

  static String badges(List<TaskBadge> badges) {
    return badges.stream()
        .map(badge -> span("badge " + badge.kind(), badge.text()))
        .collect(joining(" "));
  }

  private String of(Element node) {
    return switch (node.type()) {
      case BOLD -> within("strong", node);
      case ITALIC -> within("em", node);
      case UNDERLINE -> within("u", node);
      case STRIKE_THROUGH -> within("del", node);
      case SUBSCRIPT -> script("sub", node);
      case SUPERSCRIPT -> script("sup", node);
      case CODE, VERBATIM, INLINE_SRC_BLOCK -> "<code>" + Html.text(node.value()) + "</code>";
      case LINK -> link(node);
      case TARGET, RADIO_TARGET ->
          "<span id=\"%s\">%s</span>"
              .formatted(Html.text(node.string("anchor")), of(node.contents()));
      case FOOTNOTE_REFERENCE ->
          "<sup><a href=\"#fn:%1$s\">%1$s</a></sup>".formatted(node.number("number"));
      case TIMESTAMP -> span("timestamp", node.string("raw-value"));
      case STATISTICS_COOKIE -> span("badge", node.value().substring(1, node.value().length() - 1));
      case LATEX_FRAGMENT -> span("math", node.value());
      case LINE_BREAK -> "<br>\n";
      case EXPORT_SNIPPET ->
          node.string("back-end").equals("html") ? HtmlSanitizer.disarm(node.value()) : "";
      case MACRO -> of(node.contents()) + badges(TaskBadge.all(node));
      default -> trusted.coloured(node, Html.text(node.words()));
    };
  }

  private String link(Element link) {
    String address = Html.text(link.string("address"));
    String tooltip =
        link.string("tooltip").isEmpty()
            ? ""
            : " title=\"" + Html.text(link.string("tooltip")) + "\"";
    if (address.isEmpty()) {
      return of(link.contents());
    }
    return link.flag("image")
        ? "<img src=\"%s\" alt=\"%s\"%s>"
            .formatted(address, Html.text(Element.words(link.contents())), tooltip)
        : "<a href=\"" + address + "\"" + tooltip + ">" + of(link.contents()) + "</a>";
  }

  /**
   * A subscript or superscript without braces stays text: it is usually part of a snake_case name.
   */
  private String script(String name, Element node) {
    return node.flag("use-brackets-p") ? within(name, node) : Html.text(node.words());
  }

  private String within(String name, Element node) {
    return "<" + name + ">" + of(node.contents()) + "</" + name + ">";
  }

  private static String span(String kind, String text) {
    return "<span class=\"" + kind + "\">" + Html.text(text) + "</span>";
  }
}
