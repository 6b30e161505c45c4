package io.github.mdagenda.export;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.export.tree.SourcePosition;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides where links and images lead in the exported file, and which may be followed at all. */
final class LinkResolver {
  private static final Pattern SCHEME = Pattern.compile("([a-zA-Z][\\w+.-]*+):");
  private static final Pattern IMAGE_DATA =
      Pattern.compile("(?i)data:image/(?:png|jpe?g|gif|webp|avif|svg\\+xml)[;,]");
  private static final Set<String> FOR_LINKS = Set.of("http", "https", "ftp", "mailto", "tel");
  private static final Set<String> FOR_IMAGES = Set.of("http", "https");

  private LinkResolver() {}

  /** Whether following {@code address} can run nothing. */
  static boolean isSafe(String address, boolean image) {
    // Browsers pass over blanks and controls in a scheme.
    String bare = address.replaceAll("[\\x00-\\x20]", "");
    Matcher scheme = SCHEME.matcher(bare);
    return !scheme.lookingAt()
        || (image ? FOR_IMAGES : FOR_LINKS).contains(scheme.group(1).toLowerCase(Locale.ROOT))
        || (image && IMAGE_DATA.matcher(bare).lookingAt());
  }

  /** {@code address} as seen from the exported file's folder, or the attachment that it names. */
  static Optional<String> resolve(String address, SourcePosition place, ExportSources sources) {
    if (address.startsWith(Attachments.SCHEME)) {
      String key = Attachments.key(address);
      Optional<String> image =
          sources
              .attachments(place.document())
              .find(key)
              .filter(value -> SCHEME.matcher(value).lookingAt() && isSafe(value, true));
      if (image.isEmpty()) {
        sources.warn(place, "the attachments have no image " + Strings.shorten(key, 40));
      }
      return image;
    }
    String folder = RelativePaths.between(folderOf(sources.root()), folderOf(place.document()));
    boolean relative =
        !address.isEmpty()
            && "/#?".indexOf(address.charAt(0)) < 0
            && !SCHEME.matcher(address).lookingAt();
    if (!relative || folder.isEmpty()) {
      return Optional.of(address);
    }
    String[] parts = address.split("(?=[#?])", 2);
    return Optional.of(
        RelativePaths.normalize(Gfm.path(folder) + parts[0]) + (parts.length > 1 ? parts[1] : ""));
  }

  /** {@code address} as the destination of a link in Markdown. */
  static String inMarkdown(String address) {
    return Pattern.compile("[\\x00-\\x20()<>\\\\|]|&(?=#?\\w+;)")
        .matcher(address)
        .replaceAll(
            found ->
                found.group().equals("&")
                    ? "&amp;"
                    : "%%%02X".formatted((int) found.group().charAt(0)));
  }

  private static String folderOf(Document document) {
    return document.path().substring(0, document.path().lastIndexOf('/') + 1);
  }
}
