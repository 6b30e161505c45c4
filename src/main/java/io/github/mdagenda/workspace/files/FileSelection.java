package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.text.Batches;
import io.github.mdagenda.core.text.RelativePaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Which files are read: those that the paths and globs cover, less the excluded ones. */
public final class FileSelection {
  private static final Set<String> OTHER_PEOPLES_CODE =
      Set.of("node_modules", "vendor", "third_party");

  /** Where Obsidian and Logseq keep deleted notes and earlier versions. */
  private static final List<String> OLD_COPIES =
      List.of("/.trash", "/logseq/bak", "/logseq/version-files", "/logseq/.recycle");

  private static final List<String> TEMPLATES = List.of("issue_template", "pull_request_template");
  private static final List<String> EXTENSIONS = List.of(".md", ".markdown", ".org");

  private final List<Glob> included;
  private final List<Glob> excluded;

  /** With no {@code paths}, selects everything below the top of the tree. */
  public FileSelection(List<String> paths, List<String> exclude) {
    this.included = (paths.isEmpty() ? List.of("") : paths).stream().map(Glob::new).toList();
    this.excluded = exclude.stream().map(Glob::new).toList();
  }

  /**
   * The selected files of {@code tree}, sorted.
   *
   * @param unmatched is told of each path or glob that covers no file
   */
  List<String> in(FileTree tree, Consumer<Glob> unmatched) throws IOException {
    List<String> files = new ArrayList<>();
    for (Glob glob : included) {
      List<String> found =
          tree.isFile(glob.text())
              ? List.of(glob.text())
              : matching(glob, tree.list(glob.base(), FileSelection::isSkipped));
      if (found.isEmpty()) {
        unmatched.accept(glob);
      }
      files.addAll(found);
    }
    files.removeIf(this::isExcluded);
    files.sort(null);
    return included.size() == 1 ? files : List.copyOf(new LinkedHashSet<>(files));
  }

  /** Whether a file at {@code path} would be read, if there were one. */
  public boolean covers(String path) {
    return !isExcluded(path)
        && included.stream().anyMatch(glob -> path.equals(glob.text()) || finds(glob, path));
  }

  /** Whether {@code path} is left out only because it lies among deleted notes or backups. */
  public boolean discards(String path) {
    return OLD_COPIES.stream().anyMatch(folder -> ("/" + path).contains(folder + "/"))
        && !covers(path)
        && !isExcluded(path)
        && included.stream().anyMatch(glob -> glob.covers(path));
  }

  /** Whether {@code path} is named like a Markdown or Org file. */
  public static boolean isDocument(String path) {
    return EXTENSIONS.contains(
        path.substring(Math.max(0, path.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
  }

  private static List<String> matching(Glob glob, List<String> paths) {
    return Batches.flatMap(
        paths.size(),
        (from, to) -> paths.subList(from, to).stream().filter(path -> finds(glob, path)).toList());
  }

  private boolean isExcluded(String path) {
    for (Glob glob : excluded) {
      if (glob.covers(path)) {
        return true;
      }
    }
    return false;
  }

  /** The usual exclusions hold below the folder that a glob names, not for that folder itself. */
  private static boolean finds(Glob glob, String path) {
    if (!isDocument(path) || !glob.covers(path)) {
      return false;
    }
    for (String at = path; at.length() > glob.base().length(); at = RelativePaths.parent(at)) {
      if (isSkipped(at)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSkipped(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    String fromTop = "/" + path;
    for (String folder : OLD_COPIES) {
      if (fromTop.endsWith(folder)) {
        return true;
      }
    }
    return OTHER_PEOPLES_CODE.contains(name)
        || TEMPLATES.contains(name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.')));
  }
}
