package io.github.mdagenda.workspace.config;

import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.workspace.files.FileTree;
import io.github.mdagenda.workspace.files.Folder;
import io.github.mdagenda.workspace.files.Glob;
import java.util.ArrayList;
import java.util.List;

/** Whose a configuration file is, which decides what its paths may name and what they mean. */
sealed interface ConfigScope {
  boolean mayName(String path);

  /** {@code path}, a file, folder or glob, as seen from where the command runs. */
  String resolve(String path);

  /** The globs that exclude what {@code glob} covers, as seen from where the command runs. */
  List<String> exclusions(String glob);

  /**
   * The user's own file, which may name anything.
   *
   * @param home what {@code ~} stands for
   */
  record User(String home) implements ConfigScope {
    @Override
    public boolean mayName(String path) {
      return true;
    }

    @Override
    public String resolve(String path) {
      return path.equals("~") || path.startsWith("~/") ? home + path.substring(1) : path;
    }

    @Override
    public List<String> exclusions(String glob) {
      return List.of(resolve(glob));
    }
  }

  /**
   * A repository's file, which a stranger may have written. Its paths start at the top.
   *
   * @param top confined to the repository
   * @param folder where the command runs, from the top
   */
  record Checkout(Folder top, String folder) implements ConfigScope {
    @Override
    public boolean mayName(String path) {
      Glob glob = new Glob(path);
      return !path.startsWith("~") && staysInside(glob.text()) && staysInside(glob.base());
    }

    @Override
    public String resolve(String path) {
      // Left in, link/.. would lead to the folder above the link's target.
      String normal = RelativePaths.normalize(path);
      String seen =
          (normal + "/").startsWith(folder + "/")
              ? normal.substring(folder.length()).replaceFirst("^/", "")
              : RelativePaths.normalize(up() + normal);
      return seen.isEmpty() ? "." : seen;
    }

    /** A file below the working folder has two names: from there, and by way of the top. */
    @Override
    public List<String> exclusions(String glob) {
      // Excluding names no file. As in .gitignore, a leading slash is the top.
      String rest = RelativePaths.normalize("./" + glob);
      List<String> globs = new ArrayList<>(List.of(up() + (rest.isEmpty() ? "." : rest)));
      for (String segment : folder.isEmpty() ? List.<String>of() : List.of(folder.split("/"))) {
        if (rest.startsWith("**") || rest.isEmpty()) {
          break;
        }
        String[] parts = rest.split("/", 2);
        if (!new Glob(parts[0]).covers(segment)) {
          return globs;
        }
        rest = parts.length == 2 ? parts[1] : "";
      }
      if (!folder.isEmpty()) {
        globs.add(rest.isEmpty() ? "." : rest);
      }
      return globs;
    }

    /** Whether {@code path} is inside the repository, also once links are followed. */
    private boolean staysInside(String path) {
      return path.isEmpty() || (!FileTree.isOffLimits(path) && top.mayReach("", path));
    }

    private String up() {
      return "../".repeat(folder.isEmpty() ? 0 : folder.split("/", -1).length);
    }
  }
}
