package io.github.mdagenda.export;

import io.github.mdagenda.export.chart.ColouredText;
import io.github.mdagenda.export.chart.Palette;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns {@code @color-NAME} into a {@code colour} property: at the end of a heading, paragraph or
 * cell for all of it, and elsewhere for the word before.
 */
record ColourMarkup(ExportSources sources) {
  private static final Pattern WORD = Pattern.compile("(?<!\\S)(\\S+?)@color-([\\w-]++)(?!\\.\\w)");

  Element apply(Element node) {
    Element coloured = node;
    if (node.is(ElementType.HEADLINE)) {
      Element title = whole(node.containing(node.elements("title")));
      coloured = title.with("title", title.contents()).containing(node.contents());
    } else if (node.is(ElementType.PARAGRAPH) || node.is(ElementType.TABLE_CELL)) {
      coloured = whole(node);
    }
    return coloured.mapChildren(
        child -> child.is(ElementType.PLAIN_TEXT) ? words(child) : List.of(apply(child)));
  }

  /** Removes the colour markup from a title, so that its anchor does not contain it. */
  static String without(String words) {
    return words.replaceAll("\\s?@color-[\\w-]+", "");
  }

  private Element whole(Element node) {
    List<Element> parts = new ArrayList<>(node.contents());
    int last = parts.size() - 1;
    while (last >= 0
        && (parts.get(last).is(ElementType.MACRO)
            || (parts.get(last).is(ElementType.PLAIN_TEXT) && parts.get(last).value().isBlank()))) {
      last--;
    }
    if (last < 0 || !parts.get(last).is(ElementType.PLAIN_TEXT)) {
      return node;
    }
    Element end = parts.get(last);
    ColouredText label =
        palette(end).label(end.value().stripTrailing(), why -> sources.warn(end.place(), why));
    if (label.colour().isEmpty()) {
      return node;
    }
    parts.set(last, Element.text(end.place(), label.text() + " "));
    return node.containing(parts).with("colour", label.colour());
  }

  private List<Element> words(Element text) {
    List<Element> parts = new ArrayList<>();
    String value = text.value();
    int at = 0;
    for (Matcher word = WORD.matcher(value); word.find(); ) {
      ColouredText label =
          palette(text).label(word.group(), why -> sources.warn(text.place(), why));
      if (!label.colour().isEmpty()) {
        parts.add(Element.text(text.place(), value.substring(at, word.start())));
        parts.add(Element.text(text.place(), label.text()).with("colour", label.colour()));
        at = word.end();
      }
    }
    parts.add(Element.text(text.place(), value.substring(at)));
    return parts;
  }

  private Palette palette(Element node) {
    return sources.directives(node.place().document()).palette();
  }
}
