package io.github.mdagenda.workspace.files;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.text.RelativePaths;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Files on disk, named from one folder. Listing leaves out submodules and what git ignores, and
 * follows no link.
 */
public final class Folder implements FileTree {
  private final Path base;
  private final boolean confined;

  private Folder(Path base, boolean confined) {
    this.base = base;
    this.confined = confined;
  }

  /** For a person's own commands, which may name any file. */
  public static Folder open(Path base) throws IOException {
    return new Folder(base.toRealPath(), false);
  }

  /** For unattended runs: nothing outside {@code base} is read, even through a link. */
  public static Folder confined(Path base) throws IOException {
    return new Folder(base.toRealPath(), true);
  }

  public Path resolve(String path) {
    return FileNames.resolve(base, path);
  }

  /** The shortest name of {@code path}: relative if it is below this folder. */
  public String nameOf(String path) {
    Path absolute = resolve(path).normalize();
    return absolute.startsWith(base)
        ? FileNames.relative(base, absolute)
        : RelativePaths.normalize(path);
  }

  @Override
  public List<String> list(String folder, Predicate<String> skipFolder) throws IOException {
    List<String> files = new ArrayList<>();
    if (Files.isDirectory(resolve(folder))) {
      Path start = permitted(folder);
      walk(start, folder, IgnoreRules.above(start), skipFolder, files);
    }
    return files;
  }

  /** A person may work in a folder deep inside a vault, so this leads above the base. */
  @Override
  public Optional<String> above(String path) {
    Path parent = resolve(path).normalize().getParent();
    if (parent != null && parent.startsWith(base)) {
      return Optional.of(FileNames.relative(base, parent));
    }
    return parent == null || confined ? Optional.empty() : Optional.of(parent.toUri().getPath());
  }

  @Override
  public boolean isFile(String path) {
    return Files.isRegularFile(resolve(path));
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    Path file = resolve(path);
    BasicFileAttributes attributes = attributesOf(file);
    if (attributes == null || !attributes.isRegularFile()) {
      return Optional.empty();
    }
    file = confined ? permitted(path) : file;
    if (attributes.size() > MAX_FILE_BYTES) {
      throw new FileTooLargeException();
    }
    return Optional.of(Files.readAllBytes(file));
  }

  @Override
  public boolean mayReach(String document, String target) {
    try {
      Path folder = real(resolve(RelativePaths.parent(document)));
      Path top =
          confined ? base : GitCheckout.top(folder).orElse(folder.startsWith(base) ? base : folder);
      Path reached = real(resolve(target));
      return reached.startsWith(top) && !FileTree.isOffLimits(FileNames.relative(top, reached));
    } catch (IOException | InvalidPathException unreachable) {
      return false;
    }
  }

  /** Replaces or creates a file in one step, so that an interruption leaves the old or the new. */
  public void write(String path, byte[] content) throws IOException {
    Path file = real(resolve(path));
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(path);
    }
    if (Files.isDirectory(file)) {
      throw new FileSystemException(path, null, "it is a folder");
    }
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    Path temporary = folder.resolve(".mdagenda-" + UUID.randomUUID() + ".tmp");
    try {
      Files.createFile(temporary);
      if (Files.exists(file)) {
        copyModeAndOwner(file, temporary);
      }
      Files.write(temporary, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Writes a file that was read as {@code before}, unless another program has changed it since. */
  public void replace(String path, byte[] before, byte[] after) throws IOException {
    if (!Arrays.equals(before, read(path).orElse(new byte[0]))) {
      throw new IOException(path + " was changed by another program meanwhile");
    }
    write(path, after);
  }

  /** Adds to the end of a file, or creates it. If that fails part way, the part is taken back. */
  public void append(String path, byte[] content) throws IOException {
    Path file = resolve(path);
    boolean existed = Files.exists(file);
    if (!existed) {
      Files.createDirectories(requireNonNull(file.getParent()));
    }
    try (FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.DSYNC)) {
      long size = channel.size();
      try {
        Channels.newOutputStream(channel).write(content);
      } catch (IOException e) {
        channel.truncate(size);
        if (!existed) {
          Files.delete(file.toRealPath());
        }
        throw new IOException(path + ": " + e.getMessage(), e);
      }
    }
  }

  private static void copyModeAndOwner(Path from, Path to) throws IOException {
    PosixFileAttributeView copy = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (copy != null) {
      PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
      copy.setPermissions(original.permissions());
      // Only root can give a file away, and only root must.
      if (copy.getOwner().getName().equals("root")) {
        copy.setOwner(original.owner());
        copy.setGroup(original.group());
      }
    }
  }

  private void walk(
      Path folder,
      String name,
      @Nullable IgnoreRules outer,
      Predicate<String> skipFolder,
      List<String> files)
      throws IOException {
    IgnoreRules rules = IgnoreRules.within(folder, outer);
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        BasicFileAttributes attributes =
            Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        String childName = RelativePaths.join(name, FileNames.last(child));
        if (rules != null && rules.ignores(child, attributes.isDirectory())) {
          continue;
        }
        if (attributes.isRegularFile()) {
          files.add(childName);
        } else if (attributes.isDirectory()
            && !child.endsWith(".git")
            && !GitCheckout.isSubmodule(child)
            && !skipFolder.test(childName)) {
          walk(child, childName, rules, skipFolder, files);
        }
      }
    }
  }

  private static @Nullable BasicFileAttributes attributesOf(Path file) {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException missing) {
      return null;
    }
  }

  private Path permitted(String path) throws IOException {
    Path real = resolve(path).toRealPath();
    if (confined
        && !real.equals(base)
        && (!real.startsWith(base) || real.startsWith(base.resolve(".git")))) {
      throw new FileSystemException(path, null, "it leads out of the repository");
    }
    return real;
  }

  /** {@code path} with its links resolved, as far as it exists. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName()).normalize();
  }
}
