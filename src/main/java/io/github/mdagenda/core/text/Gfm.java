package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Puts users' text into GitHub's Markdown so that it stays text. */
public final class Gfm {
  /**
   * GitHub links mentions and references after it has parsed, so only an invisible character inside
   * them prevents a link.
   */
  private static final String ZERO_WIDTH_SPACE = "&#8203;";

  /** The places where a mention, an issue reference, an address or an emoji code is joined. */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?<=@)(?=\\w)|(?<=#)(?=\\d)|(?i:(?<=gh-))(?=\\d)|(?<=:)(?=//|\\w+:)|(?i:(?<=www))(?=\\.)");

  private Gfm() {}

  /** {@code text} for use within a line: a table cell, a link's text, a list item. */
  public static String text(String text) {
    return Arrays.stream(JOINT.split(Strings.printable(text), -1))
        .map(Gfm::escape)
        .collect(joining(ZERO_WIDTH_SPACE));
  }

  public static String link(String text, String url) {
    return "[" + text(text) + "](" + url(url) + ")";
  }

  /** A path inside an address, with everything but its slashes percent-encoded. */
  public static String path(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static String url(String url) {
    StringBuilder safe = new StringBuilder();
    for (byte b : url.getBytes(UTF_8)) {
      boolean plain = b > ' ' && "()<>|\\\"`[]".indexOf(b) < 0;
      safe.append(
          plain ? String.valueOf((char) b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return safe.toString();
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '\\', '`', '*', '_', '[', ']', '|', '~' -> escaped.append('\\').append(c);
        // GitHub looks for math after it has parsed, when a backslash is gone.
        case '$' -> escaped.append("<span>$</span>");
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
