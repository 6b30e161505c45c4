package io.github.mdagenda.export;

import io.github.mdagenda.export.tree.Element;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/**
 * Carries our own charts, checkboxes and colours past the sanitiser, as spans with a number. A
 * document that forges such a span gains nothing but a copy.
 */
final class TrustedHtml {
  private final Map<String, String> markup = new HashMap<>();
  private final Map<String, String> colours = new HashMap<>();

  /** Stores {@code html}, and returns the placeholder that {@link #restore} replaces with it. */
  String keep(String html) {
    String name = "kept-" + markup.size();
    markup.put(name, html);
    return "<span class=\"" + name + "\"></span>";
  }

  /** {@code html} in the colour of {@code node}, if that has one. */
  String coloured(Element node, String html) {
    String colour = node.string("colour");
    if (colour.isEmpty()) {
      return html;
    }
    colours.put("colour-" + colour, colour);
    return "<span class=\"colour-" + colour + "\">" + html + "</span>";
  }

  /**
   * The body of {@code clean}, with the stored markup and colours in place of their placeholders.
   */
  String restore(Document clean) {
    clean
        .select("span[class]")
        .forEach(
            span -> {
              String html = markup.get(span.className());
              String colour = colours.get(span.className());
              if (html != null) {
                span.replaceWith(new DataNode(html));
              } else if (colour != null) {
                span.attr("class", "coloured").attr("style", "color:" + colour);
              }
            });
    return clean.body().html() + "\n";
  }
}
