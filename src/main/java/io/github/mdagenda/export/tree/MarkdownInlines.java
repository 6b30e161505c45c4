package io.github.mdagenda.export.tree;

import static java.util.stream.Collectors.joining;

import io.github.mdagenda.format.markdown.CommonMarkParser;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Turns the markup within a Markdown block into org-element's objects. */
record MarkdownInlines(MarkdownDocument document, ExpressionMasks masks) {
  private static final Map<Class<?>, ElementType> EMPHASIS =
      Map.of(
          StrongEmphasis.class, ElementType.BOLD,
          Emphasis.class, ElementType.ITALIC,
          Strikethrough.class, ElementType.STRIKE_THROUGH);

  List<Element> of(Node block) {
    return of(block, 0, false);
  }

  SourcePosition place(Node node) {
    return new SourcePosition(document, CommonMarkParser.range(node).start());
  }

  private List<Element> of(Node parent, int depth, boolean inLink) {
    if (depth >= Element.MAX_DEPTH) {
      String words =
          CommonMarkParser.flatten(parent).stream()
              .map(node -> node instanceof Text text ? text.getLiteral() : "")
              .collect(joining());
      return text(place(parent), words, true);
    }
    List<Element> objects = new ArrayList<>();
    for (Node node : CommonMarkParser.children(parent)) {
      objects.addAll(
          node instanceof Text text
              ? text(place(node), text.getLiteral(), inLink)
              : List.of(object(node, depth + 1, inLink)));
    }
    return objects;
  }

  private Element object(Node node, int depth, boolean inLink) {
    SourcePosition place = place(node);
    if (node instanceof Code code) {
      return Element.of(ElementType.CODE, place, code.getLiteral());
    }
    if (node instanceof Link link) {
      String format =
          document.source().text().startsWith("<", place.offset()) ? "angle" : "bracket";
      return LinkSyntax.markdown(place, link.getDestination(), format, false)
          .with("tooltip", link.getTitle())
          .containing(of(node, depth, true));
    }
    if (node instanceof Image image) {
      return LinkSyntax.markdown(place, image.getDestination(), "bracket", true)
          .with("tooltip", image.getTitle())
          .containing(of(node, depth, true));
    }
    if (node instanceof HtmlInline html) {
      return Element.of(ElementType.EXPORT_SNIPPET, place, ExpressionMasks.strip(html.getLiteral()))
          .with("back-end", "html");
    }
    if (node instanceof FootnoteReference note) {
      return Element.of(ElementType.FOOTNOTE_REFERENCE, place)
          .with("label", note.getLabel())
          .with("type", "standard");
    }
    if (node instanceof SoftLineBreak) {
      return Element.text(place, "\n");
    }
    return node instanceof HardLineBreak
        ? Element.of(ElementType.LINE_BREAK, place)
        : Element.of(Objects.requireNonNull(EMPHASIS.get(node.getClass())), place)
            .containing(of(node, depth, inLink));
  }

  private List<Element> text(SourcePosition place, String masked, boolean inLink) {
    return masks.split(
        masked, text -> inLink ? List.of(Element.text(place, text)) : linked(place, text));
  }

  /** Bare web addresses are links, as on GitHub. */
  private static List<Element> linked(SourcePosition place, String text) {
    List<Element> parts = new ArrayList<>();
    int plain = 0;
    for (int at = text.indexOf("http");
        at >= 0;
        at = text.indexOf("http", Math.max(at + 1, plain))) {
      int end = LinkSyntax.endOfPlain(text, at);
      if (end > at) {
        parts.add(Element.text(place, text.substring(plain, at)));
        parts.add(LinkSyntax.markdown(place, text.substring(at, end), "plain", false));
        plain = end;
      }
    }
    parts.add(Element.text(place, text.substring(plain)));
    parts.removeIf(part -> part.is(ElementType.PLAIN_TEXT) && part.value().isEmpty());
    return parts;
  }
}
