package io.github.mdagenda.workspace.files;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A tree as it would be with some files replaced or added. */
public record OverlayTree(FileTree beneath, Map<String, byte[]> contents) implements FileTree {
  @Override
  public List<String> list(String folder, Predicate<String> skipFolder) throws IOException {
    return beneath.list(folder, skipFolder);
  }

  @Override
  public Optional<String> above(String path) {
    return beneath.above(path);
  }

  @Override
  public boolean isFile(String path) throws IOException {
    return contents.containsKey(path) || beneath.isFile(path);
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    return contents.containsKey(path) ? Optional.of(contents.get(path)) : beneath.read(path);
  }

  @Override
  public boolean mayReach(String document, String target) {
    return beneath.mayReach(document, target);
  }
}
