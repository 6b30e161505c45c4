package io.github.mdagenda.bot.post;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Gfm;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.format.Phrase;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what people link to into addresses that work from an issue, and that do no harm there. */
final class LinkTargets {
  private static final int LONGEST = 2000;
  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\w!#$%&'()*+,./:;=?@~-]+|%(?!\\p{XDigit}{2})");
  private static final Pattern CONVERSATION =
      Pattern.compile("(?i)/(?:issues|pulls?|discussions)/+\\d");

  private final Documents documents;
  private final LineLinks links;
  private @Nullable Map<String, String> pathsByPage;

  LinkTargets(Documents documents, LineLinks links) {
    this.documents = documents;
    this.links = links;
  }

  /** The address of {@code target}, which is written in {@code file}; empty if it gets no link. */
  String of(String file, String target) {
    if (target.isEmpty() || target.length() > LONGEST) {
      return "";
    }
    if (target.startsWith(Phrase.WIKI)) {
      return page(file, target.substring(Phrase.WIKI.length()));
    }
    try {
      URI uri =
          absolute(file, ILLEGAL.matcher(target).replaceAll(found -> Gfm.path(found.group())));
      return switch (String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT)) {
        case "mailto" -> uri.toString();
        case "http", "https" -> uri.getAuthority() == null ? "" : withoutBacklink(uri);
        default -> "";
      };
    } catch (URISyntaxException noAddress) {
      return "";
    }
  }

  private URI absolute(String file, String target) throws URISyntaxException {
    if (target.startsWith("//")) {
      return new URI("https:" + target);
    }
    boolean isFromRoot = target.startsWith("/");
    String base = links.toFile(isFromRoot ? "" : file);
    if (base == null) {
      return new URI(target);
    }
    return target.startsWith("?")
        ? new URI(base + target)
        : new URI(base).resolve(new URI(isFromRoot ? "." + target : target));
  }

  /**
   * A link to an issue leaves a note in that issue. github.com has a host that avoids this. On
   * other servers, only leaving out the link does.
   */
  private String withoutBacklink(URI uri) throws URISyntaxException {
    String root = Objects.requireNonNullElse(links.toFile(""), "");
    String path = RelativePaths.normalize(uri.getPath());
    URI files = new URI(root);
    boolean isFile = !root.isEmpty() && path.startsWith(files.getPath());
    if (isFile || !CONVERSATION.matcher(path).find()) {
      return uri.toString();
    }
    if (host(uri).equals("github.com")) {
      return uri.toString().replaceFirst("^[^/]*//[^/]*", "https://redirect.github.com");
    }
    return host(uri).equals(host(files)) ? "" : uri.toString();
  }

  private static String host(URI uri) {
    return String.valueOf(uri.getAuthority())
        .toLowerCase(Locale.ROOT)
        .replaceAll("^(?:.*@)?(?:www\\.)?|\\.?(?::\\d*)?$", "");
  }

  /** A wikilink names a file by the end of its path, and perhaps a heading in it. */
  private String page(String file, String target) {
    String[] parts = target.toLowerCase(Locale.ROOT).split("#", 2);
    String path =
        parts[0].isBlank() ? file : pathsByPage().get(parts[0].strip().replaceFirst("\\.md$", ""));
    String address = path == null ? null : links.toFile(path);
    if (address == null) {
      return "";
    }
    return parts.length == 1 || parts[1].startsWith("^")
        ? address
        : address
            + "#"
            + Gfm.path(parts[1].strip().replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'));
  }

  private Map<String, String> pathsByPage() {
    if (pathsByPage == null) {
      pathsByPage = new HashMap<>();
      for (Document document : documents.all()) {
        String page = "/" + document.path().toLowerCase(Locale.ROOT).replaceFirst("\\.md$", "");
        for (int slash = 0; slash >= 0; slash = page.indexOf('/', slash + 1)) {
          pathsByPage.merge(
              page.substring(slash + 1),
              document.path(),
              (one, other) -> other.length() < one.length() ? other : one);
        }
      }
    }
    return pathsByPage;
  }
}
