package io.github.mdagenda.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads the markup within a line of Markdown, with Obsidian's wikilinks and comments. */
final class MarkdownPhrases {
  /** Deeper markup is left out, so that a line of asterisks cannot fill the stack. */
  private static final int DEEPEST = 50;

  /** A no-break space, which keeps a line from being read as a link's definition. */
  private static final String LEAD = "\u00a0";

  /** A wikilink with its page and alias, or else a footnote's mark or a comment. */
  private static final Pattern WIKILINK_OR_HIDDEN =
      Pattern.compile("!?\\[\\[([^\\[\\]|]++)(?:\\|([^\\[\\]]++))?]]|\\[\\^[\\w-]++]|%%.*?%%");

  /** Only HTML's own names are markup: the brackets of {@code List<String>} are meant as text. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)<!--|</|<[^\\s>]++\\s[^=>]*+=|<(?:a|abbr|b|big|br|center|cite|code|del|details|div|em|font|h[1-6]|hr|i|img|ins"
              + "|kbd|li|mark|ol|p|pre|q|s|samp|script|small|span|strike|strong|style|sub|summary|sup|table|td|th|time|tr|tt|u|ul|var|wbr)[\\s/>]");

  private final Parser parser;

  /**
   * {@code references} gives the target of a link by reference with some text, or null if it is
   * none.
   */
  MarkdownPhrases(BiFunction<LinkInfo, String, @Nullable String> references) {
    parser =
        Parser.builder()
            .enabledBlockTypes(Set.of())
            .extensions(List.of(StrikethroughExtension.create()))
            .linkProcessor(
                (link, scanner, context) ->
                    resolve(
                        link.destination() == null
                            ? references.apply(link, link.text(scanner))
                            : null,
                        link,
                        scanner))
            .build();
  }

  List<Phrase> read(String line) {
    List<Phrase> phrases = new ArrayList<>();
    addChildren(parser.parse(LEAD + line).getFirstChild(), Phrase.PLAIN, 0, phrases);
    return phrases;
  }

  private static @Nullable LinkResult resolve(
      @Nullable String target, LinkInfo link, Scanner scanner) {
    if (target == null) {
      return LinkResult.none();
    }
    return link.marker() == null
        ? LinkResult.wrapTextIn(new Link(target, null), scanner.position())
        : LinkResult.wrapTextIn(new Image(target, null), scanner.position()).includeMarker();
  }

  private static void addChildren(Node parent, Phrase look, int depth, List<Phrase> phrases) {
    for (Node node = parent.getFirstChild();
        node != null && depth < DEEPEST;
        node = node.getNext()) {
      if (node instanceof Text text) {
        addText(look.saying(text.getLiteral()), phrases);
      } else if (node instanceof Code code) {
        phrases.add(look.with(Phrase.Style.CODE).saying(code.getLiteral()));
      } else if (node instanceof HtmlInline html) {
        phrases.add(look.saying(shown(html.getLiteral())));
      } else if (node.getFirstChild() != null) {
        addChildren(node, inside(node, look), depth + 1, phrases);
      } else {
        phrases.add(inside(node, look).saying(standIn(node)));
      }
    }
  }

  private static String standIn(Node empty) {
    if (empty instanceof Link link) {
      return link.getDestination();
    }
    return empty instanceof Image ? "image" : " ";
  }

  private static String shown(String html) {
    if (html.regionMatches(true, 0, "<br", 0, 3)) {
      return " ";
    }
    return TAG.matcher(html).lookingAt() ? "" : html;
  }

  private static Phrase inside(Node node, Phrase look) {
    if (node instanceof Link link) {
      return look.linkedTo(link.getDestination());
    } else if (node instanceof Image image && look.target().isEmpty()) {
      return look.linkedTo(image.getDestination());
    } else if (node instanceof StrongEmphasis) {
      return look.with(Phrase.Style.STRONG);
    } else if (node instanceof Emphasis) {
      return look.with(Phrase.Style.EMPHASIS);
    }
    return node instanceof Strikethrough ? look.with(Phrase.Style.STRUCK) : look;
  }

  private static void addText(Phrase whole, List<Phrase> phrases) {
    String text = whole.text();
    Matcher found = WIKILINK_OR_HIDDEN.matcher(text);
    int at = 0;
    for (; found.find(); at = found.end()) {
      phrases.addAll(BareAddresses.link(whole.saying(text.substring(at, found.start()))));
      String page = found.group(1);
      if (page != null) {
        String name = page.replaceFirst("^#", "").replace("#", " › ");
        phrases.add(
            whole
                .saying(Objects.requireNonNullElse(found.group(2), name))
                .linkedTo(Phrase.WIKI + page));
      }
    }
    phrases.addAll(BareAddresses.link(whole.saying(text.substring(at))));
  }
}
