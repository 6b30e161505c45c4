package io.github.mdagenda.edit.move;

import io.github.mdagenda.core.text.RelativePaths;
import java.util.regex.Pattern;

/** The absolute folders that text moves between, with forward slashes. */
public record Relocation(String from, String to) {
  private static final Pattern NOT_RELATIVE = Pattern.compile("[a-zA-Z][\\w+.-]*:|[/#?~{$]|\\z");

  /** The path that leads from the new folder to where {@code path} led from the old one. */
  String path(String path) {
    if (from.equals(to) || NOT_RELATIVE.matcher(path).lookingAt()) {
      return path;
    }
    String target = RelativePaths.normalize(from + "/" + path) + "/";
    String way = RelativePaths.between(RelativePaths.join(to, ""), target);
    String folder = way.isEmpty() ? "./" : way;
    return path.endsWith("/") ? folder : folder.substring(0, folder.length() - 1);
  }

  /** Like {@link #path}, but for a URL, in which the folders' names are percent-encoded. */
  String url(String path) {
    return new Relocation(escaped(from), escaped(to)).path(path);
  }

  private static String escaped(String folder) {
    return Pattern.compile("[ %#?()<>\"']")
        .matcher(folder)
        .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
  }
}
