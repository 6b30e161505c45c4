package io.github.mdagenda.export;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbers headlines and names their anchors as GitHub does, for Org's links to lead to. */
final class HeadlineAnchors {
  private final Map<String, Integer> uses = new HashMap<>();

  /**
   * The anchors, by each name that a link can use: {@code *Title}, {@code #custom}, {@code id:…}.
   */
  private final Map<String, String> anchors = new HashMap<>();

  Element mark(Element root) {
    return mark(root, "");
  }

  /** The address of the headline or target that {@code link} names. */
  Optional<String> find(Element link) {
    String name = link.string("raw-link");
    return Optional.ofNullable(anchors.getOrDefault(name, anchors.get("*" + name)))
        .map(anchor -> "#" + anchor);
  }

  private static String slug(String words) {
    return words
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  private Element mark(Element parent, String number) {
    AtomicInteger headlines = new AtomicInteger();
    return parent.mapChildren(
        node -> {
          if (node.is(ElementType.TARGET) || node.is(ElementType.RADIO_TARGET)) {
            return List.of(node.with("anchor", anchor(node.value(), List.of(node.value()))));
          }
          if (!node.is(ElementType.HEADLINE)) {
            return List.of(mark(node, number));
          }
          String title = node.string("raw-value").replaceAll("\\[\\d*(?:%|/\\d*)\\]", "");
          List<String> names =
              List.of(
                  "*" + Strings.squeeze(title),
                  "#" + node.string("CUSTOM_ID"),
                  "id:" + node.string("ID"));
          Element named =
              node.with("anchor", anchor(ColourMarkup.without(node.wordsOf("title")), names));
          // A heading within a quote or list is no part of the outline.
          boolean inOutline = parent.is(ElementType.HEADLINE) || parent.is(ElementType.ORG_DATA);
          String own = inOutline ? number + headlines.incrementAndGet() + "." : "";
          return List.of(mark(named.with("number", own), own));
        });
  }

  private String anchor(String words, List<String> names) {
    String slug = slug(words).isEmpty() ? "section" : slug(words);
    int use = uses.merge(slug, 1, Integer::sum);
    String anchor = use == 1 ? slug : slug + "-" + (use - 1);
    names.forEach(name -> anchors.putIfAbsent(name, anchor));
    return anchor;
  }
}
