package io.github.mdagenda.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;

/**
 * What the agenda page and exported documents share: escaping, and a page skeleton that loads no
 * outside script.
 */
public final class Html {
  private Html() {}

  /** {@code text} for an element's content or a quoted attribute. */
  public static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A style sheet or script that lies beside {@code owner} in the jar. */
  public static String asset(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      // Browsers hash a script after they have turned CRLF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A whole page in light and dark. Its policy lets no script run but {@code script}, if any. */
  public static String page(String title, String style, String body, String script) {
    return opening(title, style, script) + body + closing(script);
  }

  /**
   * What comes before the body of a {@link #page}, for one that is too long to hold in one piece.
   */
  public static String opening(String title, String style, String script) {
    String policy =
        "default-src 'none'; img-src * data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"
            + (script.isEmpty() ? "" : "; script-src 'sha256-" + sha256(script) + "'");
    return """
        <!doctype html>
        <html>
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="%s">
        <title>%s</title>
        <style>
        %s%s</style>
        </head>
        <body>
        """
        .formatted(policy, text(title), asset(Html.class, "theme.css"), style);
  }

  /** What comes after that body. */
  public static String closing(String script) {
    return (script.isEmpty() ? "" : "<script>" + script + "</script>\n") + "</body>\n</html>\n";
  }

  private static String sha256(String text) {
    return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Hashes.of(64, text)));
  }
}
