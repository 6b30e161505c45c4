package io.github.mdagenda.export;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.chart.Chart;
import io.github.mdagenda.export.chart.MermaidWriter;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The tree as readers get it: without comments, clocks and drawers, with footnotes at the end, and
 * with links that lead somewhere safe.
 */
final class PresentedTree {
  private static final Set<ElementType> UNSEEN =
      EnumSet.of(
          ElementType.PLANNING,
          ElementType.PROPERTY_DRAWER,
          ElementType.DRAWER,
          ElementType.CLOCK,
          ElementType.DIARY_SEXP,
          ElementType.BABEL_CALL,
          ElementType.COMMENT,
          ElementType.COMMENT_BLOCK,
          ElementType.FOOTNOTE_DEFINITION);

  private final ExportSources sources;
  private final HeadlineAnchors anchors = new HeadlineAnchors();
  private final Map<String, Element> definitions = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Element> footnotes = new ArrayList<>();
  private final Set<String> filesWithCharts = new HashSet<>();
  private final Set<String> unknownMacros = new HashSet<>();

  private PresentedTree(ExportSources sources) {
    this.sources = sources;
  }

  /** Headlines gain {@code anchor} and {@code number}, and footnotes {@code number}. */
  static Element of(Element root, ExportSources sources) {
    return new PresentedTree(sources).convert(root);
  }

  private Element convert(Element root) {
    for (Element node : root.flatten()) {
      if (node.is(ElementType.FOOTNOTE_DEFINITION)
          || (node.is(ElementType.FOOTNOTE_REFERENCE) && !node.contents().isEmpty())) {
        definitions.putIfAbsent(key(node), node);
      }
    }
    Element body = root.mapChildren(this::prune);
    List<Element> contents = new ArrayList<>(anchors.mark(body).mapChildren(this::link).contents());
    // A footnote can refer to another, which lengthens the list.
    for (int i = 0; i < footnotes.size(); i++) {
      contents.add(footnotes.get(i).mapChildren(this::prune).mapChildren(this::link));
    }
    return body.containing(contents);
  }

  private List<Element> prune(Element node) {
    if (node.strings("tags").contains("noexport")
        && node.place().document() instanceof OrgDocument) {
      sources.warn(
          node.place(), "this tree is tagged noexport, so it is left out with any tasks in it");
      return List.of();
    }
    if (UNSEEN.contains(node.type())
        || node.flag("commentedp")
        || isDrawing(node)
        || (node.is(ElementType.KEYWORD) && !node.string("key").startsWith("@"))) {
      return List.of();
    }
    if (node.is(ElementType.FOOTNOTE_REFERENCE)) {
      return List.of(node);
    }
    Element pruned = node.mapChildren(this::prune);
    boolean needsContents = node.is(ElementType.SECTION) || node.flag("footnote-section-p");
    return needsContents && pruned.contents().isEmpty() ? List.of() : List.of(pruned);
  }

  /** Whether {@code update} drew this block from a chart, which the export draws anew. */
  private boolean isDrawing(Element node) {
    String file = node.place().document().path();
    if (node.is(ElementType.SRC_BLOCK) && Chart.Kind.of(node.string("language")).isPresent()) {
      filesWithCharts.add(file);
    }
    return node.string("language").equals("mermaid")
        && node.value().contains(MermaidWriter.SIGNATURE)
        && filesWithCharts.contains(file);
  }

  private List<Element> link(Element node) {
    if (node.is(ElementType.FOOTNOTE_REFERENCE)) {
      return List.of(footnote(node));
    }
    if (node.is(ElementType.MACRO)
        && Element.words(node.contents()).equals(node.value())
        && unknownMacros.add(node.string("key"))) {
      sources.warn(
          node.place(), "this macro has no #+MACRO line of plain text, so it stays as written");
    }
    Element linked = node.mapChildren(this::link);
    return List.of(node.is(ElementType.LINK) ? address(linked) : linked);
  }

  /** Gives a link its text and its address, which is empty if it leads nowhere. */
  private Element address(Element link) {
    String written = link.string("address");
    boolean image = link.flag("image");
    Optional<String> address =
        written.isEmpty()
            ? anchors.find(link)
            : LinkResolver.resolve(written, link.place(), sources);
    if (address.filter(found -> !LinkResolver.isSafe(found, image)).isPresent()) {
      sources.warn(
          link.place(),
          "this kind of address is not followed, so only its text is kept: "
              + Strings.shorten(written, 40));
      address = Optional.empty();
    }
    String name =
        written.isEmpty()
            ? link.string("path").replaceFirst("^\\*", "")
            : link.string("type").equals("file") ? link.string("path") : link.string("raw-link");
    return (link.contents().isEmpty() && !image
            ? link.containing(List.of(Element.text(link.place(), name)))
            : link)
        .with("address", address.orElse(""));
  }

  private Element footnote(Element reference) {
    String key = key(reference);
    Element definition = reference.contents().isEmpty() ? definitions.get(key) : reference;
    if (definition == null) {
      sources.warn(reference.place(), "this footnote has no definition");
      return Element.text(reference.place(), "[fn:" + reference.string("label") + "]");
    }
    Integer number = reference.string("label").isEmpty() ? null : numbers.get(key);
    if (number == null) {
      number = footnotes.size() + 1;
      numbers.put(key, number);
      List<Element> text =
          definition.is(ElementType.FOOTNOTE_DEFINITION)
              ? definition.contents()
              : List.of(
                  Element.of(ElementType.PARAGRAPH, definition.place())
                      .containing(definition.contents()));
      footnotes.add(
          Element.of(ElementType.FOOTNOTE_DEFINITION, definition.place())
              .with("number", number)
              .containing(text));
    }
    return reference.with("number", number).containing(List.of());
  }

  private static String key(Element footnote) {
    return footnote.place().document().path()
        + "\n"
        + footnote.string("label").toLowerCase(Locale.ROOT);
  }
}
