package io.github.mdagenda.workspace.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What a checkout's {@code .git} says, read without git, which the container does not have. */
public final class GitCheckout {
  private GitCheckout() {}

  /** The top folder of the repository that holds {@code folder}. */
  public static Optional<Path> top(Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (Files.exists(at.resolve(".git"))) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** Whether {@code folder} is a submodule, or a further worktree, inside another checkout. */
  static boolean isSubmodule(Path folder) {
    Path parent = folder.getParent();
    return parent != null && Files.isRegularFile(folder.resolve(".git")) && top(parent).isPresent();
  }

  /** The commit that is checked out in {@code top}, if that can be told. */
  public static Optional<String> head(Path top) {
    try {
      Path git = gitFolder(top);
      String head = Files.readString(git.resolve("HEAD")).strip();
      if (!head.startsWith("ref: ")) {
        return Optional.of(head);
      }
      return resolve(commonFolder(git), head.substring("ref: ".length()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The checkout's own folder of git, which for a worktree or submodule is elsewhere. */
  static Path gitFolder(Path top) throws IOException {
    Path git = top.resolve(".git");
    return Files.isRegularFile(git)
        ? top.resolve(Files.readString(git).replace("gitdir:", "").strip())
        : git;
  }

  /** The folder that all worktrees share, with the branches and the configuration. */
  static Path commonFolder(Path git) throws IOException {
    Path common = git.resolve("commondir");
    return Files.exists(common) ? git.resolve(Files.readString(common).strip()) : git;
  }

  private static Optional<String> resolve(Path git, String ref) throws IOException {
    Path loose = FileNames.resolve(git, ref);
    if (Files.isRegularFile(loose)) {
      return Optional.of(Files.readString(loose).strip());
    }
    return Files.readAllLines(git.resolve("packed-refs")).stream()
        .filter(line -> line.endsWith(" " + ref))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .findFirst();
  }
}
