package io.github.mdagenda.export;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Leaves in HTML only what formats text: no script, style, form, frame or unsafe address. */
final class HtmlSanitizer {
  /**
   * Tags whose content is not parsed as HTML, so that an unclosed one hides the rest of the page.
   */
  private static final Pattern GREEDY =
      Pattern.compile(
          "(?i)<(/?)(script|style|title|textarea|xmp|iframe|noembed|noframes|noscript|plaintext|template|select)(?![\\w-])");

  private static final Safelist SAFE =
      Safelist.simpleText()
          .addTags(
              "a abbr blockquote br caption cite code dd del details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr img ins kbd li mark ol p picture pre q s samp small source span strike sub summary sup table tbody td tfoot th thead tr tt ul var"
                  .split(" "))
          .addAttributes(":all", "align", "class", "dir", "id", "lang", "title")
          .addAttributes("a", "href", "name")
          .addAttributes("details", "open")
          .addAttributes("img", "alt", "height", "src", "width")
          .addAttributes("li", "value")
          .addAttributes("ol", "start")
          .addAttributes("source", "media", "srcset")
          .addAttributes("td", "colspan", "rowspan")
          .addAttributes("th", "colspan", "rowspan");

  private HtmlSanitizer() {}

  /** Escapes each tag in {@code raw}, such as {@code <script>}, that lacks its start or end tag. */
  static String disarm(String raw) {
    Set<String> tags = new HashSet<>();
    GREEDY.matcher(raw).results().forEach(tag -> tags.add(tag.group().toLowerCase(Locale.ROOT)));
    return GREEDY
        .matcher(raw)
        .replaceAll(
            tag -> {
              String name = tag.group(2).toLowerCase(Locale.ROOT);
              return tags.containsAll(List.of("<" + name, "</" + name)) && !name.equals("plaintext")
                  ? "$0"
                  : "&lt;$1$2";
            });
  }

  /** Removes the unsafe attributes of one tag. An unsafe tag is dropped or escaped. */
  static String tag(String written, String name, String attributes) {
    String bare = name.replace("/", "").toLowerCase(Locale.ROOT);
    if (!SAFE.isSafeTag(bare)) {
      return Tag.isKnownTag(bare) && !GREEDY.matcher(written).lookingAt()
          ? ""
          : "&lt;" + written.substring(1);
    }
    Element parsed = Jsoup.parseBodyFragment("<span" + attributes + ">").body().child(0);
    Attributes kept = new Attributes();
    for (Attribute attribute : parsed.attributes()) {
      if (SAFE.isSafeAttribute(bare, parsed, attribute) && !isUnsafeAddress(attribute)) {
        kept.put(attribute.getKey(), attribute.getValue());
      }
    }
    return kept.size() == parsed.attributesSize() ? written : "<" + name + kept.html() + ">";
  }

  private static boolean isUnsafeAddress(Attribute attribute) {
    boolean image = attribute.getKey().startsWith("src");
    return (image || attribute.getKey().equals("href"))
        && !LinkResolver.isSafe(attribute.getValue(), image);
  }

  /** Parses a whole body, since a tag that one piece of raw HTML opens may close in another. */
  static Document clean(String body) {
    Document clean = new Cleaner(SAFE).clean(Jsoup.parseBodyFragment(body));
    clean.outputSettings().prettyPrint(false);
    for (Element tag : clean.getAllElements()) {
      tag.attributes().asList().stream()
          .filter(HtmlSanitizer::isUnsafeAddress)
          .forEach(attribute -> tag.removeAttr(attribute.getKey()));
    }
    return clean;
  }
}
