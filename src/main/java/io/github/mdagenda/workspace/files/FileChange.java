package io.github.mdagenda.workspace.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A file whose content should become another. */
public final class FileChange {
  private final String path;
  private final byte[] before;
  private final byte[] after;

  private FileChange(String path, byte[] before, byte[] after) {
    this.path = path;
    this.before = before;
    this.after = after;
  }

  /** The files of {@code wanted} that {@code tree} lacks or has with other bytes. */
  public static List<FileChange> between(FileTree tree, Map<String, byte[]> wanted)
      throws IOException {
    List<FileChange> changes = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : new TreeMap<>(wanted).entrySet()) {
      Optional<byte[]> before = tree.read(file.getKey());
      if (before.isEmpty() || !Arrays.equals(before.get(), file.getValue())) {
        changes.add(new FileChange(file.getKey(), before.orElse(new byte[0]), file.getValue()));
      }
    }
    return changes;
  }

  public String path() {
    return path;
  }

  /** The file's present content; empty for a new file. */
  public byte[] before() {
    return before.clone();
  }

  public byte[] after() {
    return after.clone();
  }
}
