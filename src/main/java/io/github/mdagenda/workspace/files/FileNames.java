package io.github.mdagenda.workspace.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Converts between names and paths. Under {@code LANG=C} Java cannot turn a non-ASCII name into a
 * path or back, but it can do both through a URI, whose escapes stand for bytes.
 */
public final class FileNames {
  private static final boolean UNICODE =
      "UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding"))
          || File.separatorChar == '\\';

  private FileNames() {}

  /** The path that {@code name} means, seen from the absolute {@code folder}. */
  public static Path resolve(Path folder, String name) {
    if (UNICODE || isAscii(name)) {
      return folder.resolve(name);
    }
    String escaped = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
    String from =
        name.startsWith("/") ? "file://" : folder.toUri().toString().replaceFirst("/?$", "/");
    return Path.of(URI.create(from + escaped));
  }

  /** The last segment of {@code path}. */
  static String last(Path path) {
    String name = String.valueOf(path.getFileName());
    return UNICODE || (name.indexOf('?') < 0 && isAscii(name))
        ? name
        : path.toUri().getPath().replaceFirst("/$", "").replaceFirst(".*/", "");
  }

  /** The name of the absolute {@code path} as seen from the absolute {@code folder}. */
  public static String relative(Path folder, Path path) {
    return UNICODE || !path.startsWith(folder)
        ? folder.relativize(path).toString().replace(File.separatorChar, '/')
        : folder.toUri().relativize(path.toUri()).getPath().replaceFirst("/$", "");
  }

  private static boolean isAscii(String name) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(name);
  }
}
