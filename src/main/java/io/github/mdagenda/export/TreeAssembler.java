package io.github.mdagenda.export;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.export.tree.Element;
import io.github.mdagenda.export.tree.ElementType;
import io.github.mdagenda.export.tree.MarkdownTree;
import io.github.mdagenda.export.tree.OrgTree;
import io.github.mdagenda.export.tree.SectionNester;
import io.github.mdagenda.export.tree.SourcePosition;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.org.OrgDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Builds one tree from a document and all that it includes. */
final class TreeAssembler {
  private final ExportSources sources;
  private final Function<MarkdownDocument, List<Element>> markdown;

  /** The level of the latest headline, beneath which an Org include is put. */
  private int level;

  /** How many nodes enclose the include that is being expanded. */
  private int depth;

  TreeAssembler(ExportSources sources) {
    this(sources, document -> MarkdownTree.read(document, sources.directives(document).lines()));
  }

  /** Reads Markdown files with {@code markdown}. */
  TreeAssembler(ExportSources sources, Function<MarkdownDocument, List<Element>> markdown) {
    this.sources = sources;
    this.markdown = markdown;
  }

  Element tree(Document document) {
    List<Element> flat = read(document, 1, Integer.MAX_VALUE);
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Element node : flat) {
      if (node.is(ElementType.KEYWORD)) {
        values.computeIfAbsent(node.string("key"), key -> new ArrayList<>()).add(node.value());
      }
    }
    Map<String, Object> keywords = new LinkedHashMap<>();
    values.forEach((key, all) -> keywords.put(key, all.size() == 1 ? all.get(0) : all));
    Element root =
        Element.of(ElementType.ORG_DATA, new SourcePosition(document, 0))
            .with("keywords", keywords);
    for (String name : DocumentMetadata.NAMES) {
      List<String> lines = values.get(name.toUpperCase(Locale.ROOT));
      root =
          lines == null ? root : root.with(name, markedUp(root.place(), String.join(" ", lines)));
    }
    return root.containing(
        SectionNester.nest(root.containing(flat).mapChildren(this::expand).contents()));
  }

  private static List<Element> markedUp(SourcePosition place, String text) {
    return place.document() instanceof OrgDocument
        ? OrgTree.objects(place, text)
        : List.of(Element.text(place, text));
  }

  private List<Element> read(Document document, int first, int limit) {
    return document instanceof OrgDocument org
        ? OrgTree.read(
            org,
            sources.directives(org).lines(),
            first,
            Math.min(limit, org.source().lineCount() + 1))
        : markdown.apply((MarkdownDocument) document);
  }

  private List<Element> expand(Element node) {
    level = node.is(ElementType.HEADLINE) ? node.number("level") : level;
    if (!node.is(ElementType.KEYWORD) || !node.string("key").equals("INCLUDE")) {
      depth++;
      Element expanded = node.mapChildren(this::expand);
      depth--;
      return List.of(expanded);
    }
    if (depth > Element.MAX_DEPTH) {
      return sources
          .<List<Element>>refuse(node.place(), "this", "it is nested too deep")
          .orElse(List.of());
    }
    if (node.place().document() instanceof OrgDocument) {
      return include(OrgInclude.of(node), node.place()).orElse(List.of());
    }
    String path = node.string("path");
    return path.isEmpty()
        ? List.of(node)
        : sources
            .include(node.place(), path, part -> expandAll(read(part, 1, Integer.MAX_VALUE)))
            .orElse(List.of());
  }

  private List<Element> expandAll(List<Element> nodes) {
    int outer = level;
    List<Element> expanded = new ArrayList<>();
    nodes.forEach(node -> expanded.addAll(expand(node)));
    level = outer;
    return expanded;
  }

  private Optional<List<Element>> include(OrgInclude include, SourcePosition place) {
    if (include.isLiteral()) {
      return sources
          .read(place, include.path())
          .map(file -> List.of(include.block(place, ExportSources.withLineFeeds(file))));
    }
    int top = include.minLevel() > 0 ? include.minLevel() : level + 1;
    return sources
        .include(
            place,
            include.path(),
            part ->
                include
                    .linesOf(part)
                    .or(
                        () ->
                            sources.refuse(
                                place, include.path(), "it has no headline " + include.search()))
                    .map(
                        lines ->
                            expandAll(startingAt(top, read(part, lines.start(), lines.end())))))
        .flatMap(found -> found);
  }

  /** Shifts the headlines so that the highest has the level {@code top}. */
  private static List<Element> startingAt(int top, List<Element> flat) {
    int shift =
        top
            - flat.stream()
                .filter(node -> node.is(ElementType.HEADLINE))
                .mapToInt(node -> node.number("level"))
                .min()
                .orElse(top);
    return flat.stream()
        .map(
            node ->
                node.is(ElementType.HEADLINE)
                    ? node.with("level", node.number("level") + shift)
                    : node)
        .toList();
  }
}
