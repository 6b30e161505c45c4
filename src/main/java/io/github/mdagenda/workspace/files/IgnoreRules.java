package io.github.mdagenda.workspace.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** The rules of one {@code .gitignore}, on top of those of the folders above it. */
record IgnoreRules(Path folder, IgnoreNode rules, @Nullable IgnoreRules outer) {
  /** The rules that hold in {@code folder} before its own file is read. */
  static @Nullable IgnoreRules above(Path folder) throws IOException {
    Optional<Path> top = GitCheckout.top(folder);
    if (top.isEmpty()) {
      return null;
    }
    return top.get().equals(folder)
        ? read(folder, folder.resolve(".git/info/exclude"), null)
        : within(requireNonNull(folder.getParent()), above(folder.getParent()));
  }

  static @Nullable IgnoreRules within(Path folder, @Nullable IgnoreRules outer) throws IOException {
    return read(folder, folder.resolve(".gitignore"), outer);
  }

  boolean ignores(Path path, boolean isFolder) {
    Boolean verdict = rules.checkIgnored(FileNames.relative(folder, path), isFolder);
    return verdict != null ? verdict : outer != null && outer.ignores(path, isFolder);
  }

  private static @Nullable IgnoreRules read(Path folder, Path file, @Nullable IgnoreRules outer)
      throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return outer;
    }
    String text = SourceFile.decode("", Files.readAllBytes(file)).text();
    // git writes an exclude file of comments into every clone; JGit need not load for that.
    if (text.lines().allMatch(line -> line.isBlank() || line.startsWith("#"))) {
      return outer;
    }
    IgnoreNode rules = new IgnoreNode();
    rules.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return new IgnoreRules(folder, rules, outer);
  }
}
