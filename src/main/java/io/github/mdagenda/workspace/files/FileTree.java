package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.text.RelativePaths;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Files by slash-separated path: a folder on disk, or a commit on GitHub. */
public interface FileTree {
  /** The largest file that is read. */
  int MAX_FILE_BYTES = 16 * 1024 * 1024;

  /** The files below {@code folder}, at any depth, without entering folders that are skipped. */
  List<String> list(String folder, Predicate<String> skipFolder) throws IOException;

  boolean isFile(String path) throws IOException;

  /** The folder that holds {@code path}, unless that is the top. */
  default Optional<String> above(String path) {
    return path.isEmpty() || path.startsWith("/")
        ? Optional.empty()
        : Optional.of(RelativePaths.parent(path));
  }

  /** The file's bytes, or nothing if there is no such file. */
  Optional<byte[]> read(String path) throws IOException;

  /** Whether the file has exactly these {@code bytes}. */
  default boolean holds(String path, byte[] bytes) throws IOException {
    return Arrays.equals(read(path).orElse(null), bytes);
  }

  /**
   * Whether a document may name {@code target} as an include or an export: it is inside the
   * repository that holds the document, and not in {@code .git} or {@code .github/workflows}.
   */
  boolean mayReach(String document, String target);

  /** Why a file could not be read, for a message. The JDK gives no reason for a denied access. */
  static String reasonOf(FileSystemException failure) {
    return Objects.requireNonNullElse(failure.getReason(), "permission denied");
  }

  /** Whether a path from the top of a repository leaves it or touches what runs code. */
  static boolean isOffLimits(String path) {
    String segments = "/" + path.toLowerCase(Locale.ROOT).replace('\\', '/') + "/";
    return path.isEmpty()
        || path.startsWith("/")
        || segments.contains("/../")
        || segments.contains("/.git/")
        || Stream.of("github", "gitea", "forgejo")
            .anyMatch(server -> segments.contains("/." + server + "/workflows/"));
  }
}
