package io.github.mdagenda.export.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.format.org.OrgDocument;
import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes link nodes. Beside org-element's properties each has {@code image}, and the {@code address}
 * that a browser would follow, which is empty for Org's links within a document.
 */
final class LinkSyntax {
  private static final List<String> PLAIN =
      List.of("https://", "http://", "ftp://", "mailto:", "file:");
  private static final Pattern SCHEME =
      Pattern.compile("([a-zA-Z][\\w+.-]*+):(\\S.*)", Pattern.DOTALL);
  private static final Pattern PATH = Pattern.compile("(?:\\.{0,2}|~)/");
  private static final Pattern IMAGE =
      Pattern.compile("(?i)^data:|\\.(?:png|jpe?g|gif|svg|webp|avif)$");

  private LinkSyntax() {}

  /** Where a bare address that starts at {@code start} ends; without one, {@code start}. */
  static int endOfPlain(String text, int start) {
    String scheme =
        PLAIN.stream().filter(one -> text.startsWith(one, start)).findFirst().orElse(null);
    if (scheme == null) {
      return start;
    }
    int end = start;
    int open = 0;
    for (int at = start + scheme.length(); at < text.length(); at++) {
      char c = text.charAt(at);
      open += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (open < 0 || Character.isWhitespace(c) || "<>[]\"".indexOf(c) >= 0) {
        break;
      }
      end = Character.isLetterOrDigit(c) || "/)=".indexOf(c) >= 0 ? at + 1 : end;
    }
    return end;
  }

  static Element markdown(SourcePosition place, String address, String format, boolean image) {
    Matcher scheme = SCHEME.matcher(address);
    Element link =
        scheme.matches()
            ? link(place, scheme.group(1), scheme.group(2))
            : address.startsWith("#")
                ? link(place, "custom-id", address.substring(1))
                : link(place, "file", address);
    return link.with("raw-link", address)
        .with("format", format)
        .with("address", address)
        .with("image", image);
  }

  static Element org(
      SourcePosition place, String written, String format, List<Element> description) {
    String raw = unabbreviated(place.document(), written);
    Matcher scheme = SCHEME.matcher(raw);
    Element link;
    if (raw.startsWith("file:") || PATH.matcher(raw).lookingAt()) {
      String path = raw.replaceFirst("^file:", "").split("::", 2)[0];
      link =
          link(place, "file", path)
              .with("address", path.replace("%", "%25").replace("#", "%23").replace("?", "%3F"));
    } else if (scheme.matches()) {
      link =
          link(place, scheme.group(1), scheme.group(2))
              .with(
                  "address",
                  scheme.group(1).equals("id")
                      ? ""
                      : raw.replaceFirst("^doi:", "https://doi.org/"));
    } else {
      link =
          (raw.startsWith("#")
                  ? link(place, "custom-id", raw.substring(1))
                  : link(place, "fuzzy", raw))
              .with("address", "");
    }
    boolean image = description.isEmpty() && IMAGE.matcher(link.string("address")).find();
    return link.with("raw-link", raw)
        .with("format", format)
        .with("image", image)
        .containing(description);
  }

  private static Element link(SourcePosition place, String type, String path) {
    return Element.of(ElementType.LINK, place).with("type", type).with("path", path);
  }

  /** Applies the file's {@code #+LINK} lines. */
  private static String unabbreviated(Document document, String link) {
    String[] parts = link.split("::?", 2);
    String tag = parts.length > 1 ? parts[1] : "";
    for (String line :
        document instanceof OrgDocument org ? org.settings().values("LINK") : List.<String>of()) {
      String[] rule = line.split("\\s+", 2);
      if (rule.length == 2 && rule[0].equals(parts[0])) {
        String template =
            rule[1].contains("%s") || rule[1].contains("%h") ? rule[1] : rule[1] + "%s";
        return template
            .replace("%h", URLEncoder.encode(tag, UTF_8).replace("+", "%20"))
            .replace("%s", tag);
      }
    }
    return link;
  }
}
