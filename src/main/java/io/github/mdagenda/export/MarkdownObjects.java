package io.github.mdagenda.export;

import io.github.mdagenda.export.tree.Element;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes Org's inline markup as Markdown.
 *
 * @param footnotePrefix keeps the labels of an included file apart from the others
 */
record MarkdownObjects(String footnotePrefix) {
  /** The characters that Markdown or mdexpr would act on where they stand. Others stay readable. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          String.join(
              "|",
              "`",
              "\\\\(?![\\p{L}\\d ])",
              "(?<! )\\*|\\*(?! )",
              "(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])",
              "~(?=[^~]*+~)",
              "<(?=[a-zA-Z/!?]|$)",
              "&(?=#?\\w++;)",
              "\\{(?=[^{}]*?(?:<\\d{4}|TODO|NEXT|DONE))",
              "(?<=\\])\\(|\\[(?=\\^)",
              "\\}(?=\\\\?\\$)|(?<=agenda|todo|draw|write|mdexpr)\\}"));

  static String escape(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }

  /** Whether raw text for this back end of Org's can stand in Markdown. */
  static boolean isForMarkdown(String backEnd) {
    return List.of("md", "markdown", "html").contains(backEnd.toLowerCase(Locale.ROOT));
  }

  static int longestBackticks(String text) {
    return Pattern.compile("`+")
        .matcher(text)
        .results()
        .mapToInt(run -> run.group().length())
        .max()
        .orElse(0);
  }

  String of(List<Element> nodes) {
    StringBuilder markdown = new StringBuilder();
    // What needs escaping depends on its neighbours, so text is gathered across nodes.
    StringBuilder text = new StringBuilder();
    for (Element node : nodes) {
      String markup = markup(node);
      if (markup == null) {
        text.append(node.words());
      } else {
        String before = escape(text.toString());
        markdown
            .append(markup.startsWith("[") ? before.replaceFirst("!$", "\\\\!") : before)
            .append(markup);
        text.setLength(0);
      }
    }
    return markdown.append(escape(text.toString())).toString();
  }

  String footnote(Element node) {
    return "[^" + footnotePrefix + node.number("number") + "]";
  }

  /** The Markdown for {@code node}, or null if it is just text. */
  private @Nullable String markup(Element node) {
    return switch (node.type()) {
      case BOLD -> "**" + of(node.contents()) + "**";
      case ITALIC -> "*" + of(node.contents()) + "*";
      case STRIKE_THROUGH -> "~~" + of(node.contents()) + "~~";
      case UNDERLINE -> within("ins", node);
      case SUBSCRIPT -> node.flag("use-brackets-p") ? within("sub", node) : null;
      case SUPERSCRIPT -> node.flag("use-brackets-p") ? within("sup", node) : null;
      case CODE, VERBATIM, INLINE_SRC_BLOCK -> code(node.value());
      case LINK -> link(node);
      case TARGET, RADIO_TARGET ->
          "<a id=\"" + node.string("anchor") + "\"></a>" + of(node.contents());
      case FOOTNOTE_REFERENCE -> footnote(node);
      case LATEX_FRAGMENT -> formula(node.value());
      case LINE_BREAK -> "\\\n";
      case EXPORT_SNIPPET -> isForMarkdown(node.string("back-end")) ? node.value() : "";
      case MACRO -> of(node.contents());
      default -> null;
    };
  }

  private String link(Element link) {
    String text = of(link.contents());
    String address = link.string("address");
    if (link.string("type").equals("id")) {
      return "[[" + text + "]]";
    }
    if (address.isEmpty()) {
      return text;
    }
    String destination = LinkResolver.inMarkdown(address);
    if (address.matches("https?://.*") && destination.equals(Element.words(link.contents()))) {
      return link.string("format").equals("plain") ? destination : "<" + destination + ">";
    }
    return (link.flag("image") ? "![" : "[")
        + text.replaceAll("(?<!\\\\)[\\[\\]]", "\\\\$0")
        + "]("
        + destination
        + ")";
  }

  /** Writes a formula in GitHub's form with backticks, inside which Markdown is not parsed. */
  private static @Nullable String formula(String tex) {
    int mark =
        tex.startsWith("$$") || tex.startsWith("\\(") || tex.startsWith("\\[")
            ? 2
            : tex.startsWith("$") ? 1 : 0;
    return mark == 0 ? null : "$" + code(tex.substring(mark, tex.length() - mark).strip()) + "$";
  }

  private static String code(String text) {
    String ticks = "`".repeat(longestBackticks(text) + 1);
    String padding = text.startsWith("`") || text.endsWith("`") ? " " : "";
    return ticks + padding + text.replaceAll("\\n\\s*", " ") + padding + ticks;
  }

  private String within(String tag, Element node) {
    return "<" + tag + ">" + of(node.contents()) + "</" + tag + ">";
  }
}
