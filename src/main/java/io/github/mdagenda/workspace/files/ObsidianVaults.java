package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the statuses that the Tasks plugin has in the Obsidian vault around a file. */
public final class ObsidianVaults {
  private static final String SETTINGS = ".obsidian/plugins/obsidian-tasks-plugin/data.json";

  private final FileTree tree;
  private final ReadOptions outside;
  private final Map<String, ReadOptions> byFolder = new HashMap<>();

  /** By the folder as a file's path spells it, which takes no work to find. */
  private final Map<String, ReadOptions> byParent = new ConcurrentHashMap<>();

  private final List<Diagnostic> problems = new ArrayList<>();

  /** Looks in {@code tree}. A file that is in no vault is read with {@code outside}. */
  public ObsidianVaults(FileTree tree, ReadOptions outside) {
    this.tree = tree;
    this.outside = outside;
  }

  /** Whether the file at {@code path} changes how the documents of its vault are read. */
  public static boolean isSettings(String path) {
    return ("/" + path).endsWith("/" + SETTINGS);
  }

  /** The options for the file at {@code path}, with the statuses of the nearest vault. */
  public ReadOptions optionsFor(String path) throws IOException {
    ReadOptions options = byParent.get(RelativePaths.parent(path));
    if (options == null) {
      options = optionsAbove(path);
      byParent.put(RelativePaths.parent(path), options);
    }
    return options;
  }

  private synchronized ReadOptions optionsAbove(String path) throws IOException {
    String folder = tree.above(path).orElse(null);
    if (folder == null) {
      return outside;
    }
    ReadOptions options = byFolder.get(folder);
    if (options == null) {
      String settings = RelativePaths.normalize(RelativePaths.join(folder, SETTINGS));
      options = tree.isFile(settings) ? read(settings) : optionsAbove(folder);
      byFolder.put(folder, options);
    }
    return options;
  }

  /** A warning for each file of settings that could not be used. */
  public synchronized List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  private ReadOptions read(String settings) throws IOException {
    try {
      String json = SourceFile.decode(settings, tree.read(settings).orElse(new byte[0])).text();
      return outside.withClosedBoxes(ObsidianTasksSettings.closedBoxes(json));
    } catch (ObsidianTasksSettings.MalformedSettingsException e) {
      return without(settings, e.getMessage());
    } catch (FileSystemException e) {
      return without(settings, FileTree.reasonOf(e));
    }
  }

  private ReadOptions without(String settings, @Nullable String why) {
    problems.add(
        Diagnostic.ofFile(
            settings,
            Severity.WARNING,
            "cannot read the vault's statuses, so custom ones such as [>] count as open: " + why));
    return outside;
  }
}
