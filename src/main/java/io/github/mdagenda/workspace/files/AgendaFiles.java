package io.github.mdagenda.workspace.files;

import java.io.IOException;
import java.util.List;

/** Finds the JSON agendas of other runs, which are read only when a path or glob names them. */
public final class AgendaFiles {
  private AgendaFiles() {}

  /** The files that {@code path} names, sorted. A glob may name none. */
  public static List<String> matching(FileTree tree, String path) throws IOException {
    if (tree.isFile(path)) {
      return List.of(path);
    }
    Glob glob = new Glob(path);
    return tree.list(glob.base(), folder -> false).stream()
        .filter(file -> isAgenda(file) && glob.covers(file))
        .sorted()
        .toList();
  }

  /** Whether a path or glob is meant for agendas and not for documents. */
  public static boolean isAgenda(String path) {
    return path.regionMatches(true, path.length() - 5, ".json", 0, 5);
  }
}
