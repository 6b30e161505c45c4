package io.github.mdagenda.export.tree;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import io.github.mdagenda.format.markdown.block.FrontMatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;

/** Reads a Markdown file as a run of headlines and blocks. */
public final class MarkdownTree {
  private static final Pattern SETTING =
      Pattern.compile("(?m)^(@?[\\w-]++)[ \\t]*+[:=][ \\t]*+(\\S.*)");
  private static final Pattern BOX = Pattern.compile("\\[([ xX/-])\\](?:\\s+|$)");

  private final SourceFile source;
  private final String masked;
  private final ExpressionMasks masks;
  private final MarkdownInlines inlines;

  private MarkdownTree(MarkdownDocument document, List<Range> directives) {
    this.source = document.source();
    this.masks = new ExpressionMasks(document, directives);
    this.masked = masks.text();
    this.inlines = new MarkdownInlines(document, masks);
  }

  /** Reads the file. Its front matter and the lines in {@code directives} become keywords. */
  public static List<Element> read(MarkdownDocument document, List<Range> directives) {
    SourceFile source = document.source();
    List<Element> flat = new ArrayList<>();
    for (Range range :
        Stream.concat(Stream.of(new Range(0, FrontMatter.end(source))), directives.stream())
            .toList()) {
      for (Matcher setting = SETTING.matcher(source.text(range).strip()); setting.find(); ) {
        String key = setting.group(1);
        String value = setting.group(2).strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
        flat.add(
            Element.of(ElementType.KEYWORD, new SourcePosition(document, range.start()), value)
                .with("key", key.startsWith("@") ? key : key.toUpperCase(Locale.ROOT)));
      }
    }
    MarkdownTree tree = new MarkdownTree(document, directives);
    flat.addAll(tree.blocks(CommonMarkParser.parse(source, tree.masked), 0));
    return flat;
  }

  private List<Element> blocks(Node parent, int depth) {
    if (depth >= Element.MAX_DEPTH * 2) {
      return List.of(
          Element.of(
              ElementType.EXAMPLE_BLOCK,
              inlines.place(parent),
              source.text(CommonMarkParser.range(parent))));
    }
    List<Element> blocks = new ArrayList<>();
    CommonMarkParser.children(parent).forEach(node -> blocks.addAll(block(node, depth + 1)));
    return blocks;
  }

  private List<Element> block(Node node, int depth) {
    SourcePosition place = inlines.place(node);
    if (node instanceof Paragraph) {
      return paragraphs(inlines.of(node));
    }
    if (node instanceof Heading heading) {
      return heading(heading, place);
    }
    if (node instanceof HtmlBlock html) {
      return masks.split(
          html.getLiteral() + "\n",
          raw -> List.of(Element.of(ElementType.EXPORT_BLOCK, place, raw).with("type", "HTML")));
    }
    if (node instanceof ListBlock list) {
      return List.of(list(list, depth));
    }
    if (node instanceof TableBlock) {
      return table(node);
    }
    if (node instanceof BlockQuote) {
      return List.of(Element.of(ElementType.QUOTE_BLOCK, place).containing(blocks(node, depth)));
    }
    if (node instanceof FootnoteDefinition note) {
      return List.of(
          Element.of(ElementType.FOOTNOTE_DEFINITION, place)
              .with("label", note.getLabel())
              .containing(blocks(node, depth)));
    }
    if (node instanceof FencedCodeBlock code) {
      String[] info = code.getInfo().split("\\s+", 2);
      return List.of(
          Element.of(ElementType.SRC_BLOCK, place, code.getLiteral())
              .with("language", info[0])
              .with("parameters", info.length > 1 ? info[1] : ""));
    }
    if (node instanceof IndentedCodeBlock code) {
      return List.of(Element.of(ElementType.EXAMPLE_BLOCK, place, code.getLiteral()));
    }
    return node instanceof ThematicBreak
        ? List.of(Element.of(ElementType.HORIZONTAL_RULE, place))
        : List.of();
  }

  /** An include is a block, so it splits the paragraph that it is written in. */
  private static List<Element> paragraphs(List<Element> objects) {
    List<Element> blocks = new ArrayList<>();
    int first = 0;
    for (int at = 0; at <= objects.size(); at++) {
      if (at == objects.size() || objects.get(at).is(ElementType.KEYWORD)) {
        if (at > first) {
          blocks.add(
              Element.of(ElementType.PARAGRAPH, objects.get(first).place())
                  .containing(objects.subList(first, at)));
        }
        blocks.addAll(objects.subList(at, Math.min(at + 1, objects.size())));
        first = at + 1;
      }
    }
    return blocks;
  }

  private List<Element> heading(Heading heading, SourcePosition place) {
    String written = ExpressionMasks.strip(slice(heading));
    boolean underlined = !written.stripLeading().matches("(?s)#{1,6}(?:\\s.*)?");
    String raw =
        Strings.squeeze(written.replaceAll(underlined ? "\\n.*$" : "^\\s*#+|\\s#+\\s*$", ""));
    List<Element> title = inlines.of(heading);
    List<Element> blocks = new ArrayList<>();
    if (raw.isEmpty() && underlined) {
      // A lone expression above --- is a heading to Markdown, but not to its author.
      blocks.addAll(paragraphs(title));
      blocks.add(Element.of(ElementType.HORIZONTAL_RULE, place));
      return blocks;
    }
    Element headline =
        TaskProperties.headline(
            place,
            heading.getLevel(),
            raw,
            title.stream().filter(node -> !node.is(ElementType.KEYWORD)).toList());
    blocks.add(
        masks
            .taskOfHeading(place.line())
            .map(task -> TaskProperties.task(headline, task))
            .orElse(headline));
    title.stream().filter(node -> node.is(ElementType.KEYWORD)).forEach(blocks::add);
    return blocks;
  }

  private Element list(ListBlock list, int depth) {
    List<Element> items = new ArrayList<>();
    for (Node item : CommonMarkParser.children(list)) {
      Integer counter =
          items.isEmpty() && list instanceof OrderedList ordered
              ? ordered.getMarkerStartNumber()
              : null;
      items.add(
          Element.of(ElementType.ITEM, inlines.place(item))
              .with("bullet", slice(item).stripLeading().split("\\s", 2)[0] + " ")
              .with("counter", Objects.equals(counter, 1) ? null : counter)
              .with("checkbox", takeBox(item))
              .containing(blocks(item, depth + 1)));
    }
    return Element.of(ElementType.PLAIN_LIST, inlines.place(list))
        .with("type", list instanceof OrderedList ? "ordered" : "unordered")
        .containing(items);
  }

  /** Removes the checkbox from the text of a list item, and returns its state. */
  private @Nullable String takeBox(Node item) {
    if (item.getFirstChild() instanceof Paragraph paragraph
        && paragraph.getFirstChild() instanceof Text text
        && slice(text).stripLeading().startsWith("[")) {
      Matcher box = BOX.matcher(text.getLiteral());
      if (box.lookingAt()) {
        text.setLiteral(text.getLiteral().substring(box.end()));
        return box.group(1).isBlank() ? "off" : box.group(1).equalsIgnoreCase("x") ? "on" : "trans";
      }
    }
    return null;
  }

  /** The table, and after it the lines of expressions alone that Markdown took for rows. */
  private List<Element> table(Node table) {
    List<Element> rows = new ArrayList<>();
    List<String> alignments = new ArrayList<>();
    List<Element> blocks = new ArrayList<>();
    for (Node part : CommonMarkParser.children(table)) {
      for (Node row : CommonMarkParser.children(part)) {
        Element standard =
            Element.of(ElementType.TABLE_ROW, inlines.place(row)).with("type", "standard");
        List<Node> cells = CommonMarkParser.children(row);
        if (ExpressionMasks.strip(slice(row)).isBlank()) {
          blocks.addAll(paragraphs(inlines.of(row.getFirstChild())));
        } else {
          rows.add(
              standard.containing(
                  cells.stream()
                      .map(
                          cell ->
                              Element.of(ElementType.TABLE_CELL, standard.place())
                                  .containing(inlines.of(cell)))
                      .toList()));
        }
        if (part instanceof TableHead) {
          rows.add(standard.with("type", "rule"));
          cells.forEach(
              cell ->
                  alignments.add(
                      Objects.toString(((TableCell) cell).getAlignment(), "")
                          .toLowerCase(Locale.ROOT)));
        }
      }
    }
    blocks.add(
        0,
        Element.of(ElementType.TABLE, inlines.place(table))
            .with("alignments", alignments)
            .containing(rows));
    return blocks;
  }

  private String slice(Node node) {
    Range range = CommonMarkParser.range(node);
    return masked.substring(range.start(), range.end());
  }
}
