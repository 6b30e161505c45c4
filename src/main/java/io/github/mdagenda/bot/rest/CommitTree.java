package io.github.mdagenda.bot.rest;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.workspace.files.FileTooLargeException;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The files of a commit on a server. One that the checkout has, byte for byte, is not fetched. */
public final class CommitTree implements FileTree {
  private static final String SYMLINK = "120000";
  private static final String EXECUTABLE = "100755";

  /** A file, folder, link or submodule, with git's words for its mode and type. */
  public record Entry(String path, String mode, String type, String sha, long size) {}

  /** The entries of a tree, and whether the server left some out. */
  public record Listing(List<Entry> entries, boolean isTruncated) {}

  /** A server's trees and blobs. */
  public interface Source {
    Listing tree(String sha, boolean isRecursive) throws IOException;

    byte[] blob(String sha) throws IOException;
  }

  private final Source source;
  private final String sha;
  private final FileTree checkout;
  private final Map<String, byte[]> blobs;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Set<String> listedFolders = new HashSet<>();

  private boolean isTruncated;

  /** Prepares, without a request. {@code blobs} is a cache that the trees of a run share. */
  public CommitTree(Source source, String sha, FileTree checkout, Map<String, byte[]> blobs) {
    this.source = source;
    this.sha = sha;
    this.checkout = checkout;
    this.blobs = blobs;
  }

  /** The tree of a revision that an adapter gave out. */
  public static CommitTree of(Revision revision) {
    return (CommitTree) revision.tree();
  }

  public String sha() {
    return sha;
  }

  /** What is directly in {@code folder}, unless the server's listing was cut short. */
  public synchronized List<Entry> entriesOf(String folder) throws IOException {
    load();
    if (isTruncated) {
      throw new ForgeException(
          ForgeException.Kind.FAILED, "The server does not list all the files of " + sha);
    }
    return entries.entrySet().stream()
        .filter(entry -> RelativePaths.parent(entry.getKey()).equals(folder))
        .map(Map.Entry::getValue)
        .toList();
  }

  public boolean isExecutable(String path) throws IOException {
    return entry(path).filter(entry -> entry.mode().equals(EXECUTABLE)).isPresent();
  }

  /**
   * What the server does not list, in a huge tree or a submodule that is asked for, is taken from
   * the checkout.
   */
  @Override
  public synchronized List<String> list(String folder, Predicate<String> skipFolder)
      throws IOException {
    load();
    Set<String> files = new TreeSet<>(isTruncated ? checkout.list(folder, skipFolder) : List.of());
    String prefix = folder.isEmpty() ? "" : folder + "/";
    for (Map.Entry<String, CommitTree.Entry> entry : entries.entrySet()) {
      String path = entry.getKey();
      if (path.startsWith(prefix) && isRegular(entry.getValue())) {
        files.add(path);
      } else if (isSubmodule(entry.getValue()) && prefix.startsWith(path + "/")) {
        files.addAll(checkout.list(folder, skipFolder));
      }
    }
    return List.copyOf(files);
  }

  @Override
  public boolean isFile(String path) throws IOException {
    return isBorrowed(path)
        ? checkout.isFile(path)
        : entry(path).filter(CommitTree::isRegular).isPresent();
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    if (isBorrowed(path)) {
      return checkout.read(path);
    }
    Entry entry = entry(path).filter(CommitTree::isRegular).orElse(null);
    if (entry == null) {
      return Optional.empty();
    }
    if (entry.size() > MAX_FILE_BYTES) {
      throw new FileTooLargeException();
    }
    Optional<byte[]> known =
        Optional.ofNullable(blobs.get(entry.sha())).or(() -> atHand(path, entry.sha()));
    if (known.isPresent()) {
      return known;
    }
    byte[] fetched = source.blob(entry.sha());
    // A commit is made from these bytes, so a short or garbled answer must not pass for the file.
    if (entry.size() > 0 && fetched.length != entry.size()) {
      throw new ForgeException(
          ForgeException.Kind.FAILED,
          "The server sent " + fetched.length + " of the " + entry.size() + " bytes of " + path);
    }
    blobs.put(entry.sha(), fetched);
    return Optional.of(fetched);
  }

  @Override
  public boolean holds(String path, byte[] bytes) throws IOException {
    return isBorrowed(path)
        ? checkout.holds(path, bytes)
        : entry(path).filter(entry -> entry.sha().equals(Hashes.gitBlob(bytes))).isPresent();
  }

  /** A target may be neither in nor in place of a link, a submodule or a folder. */
  @Override
  public boolean mayReach(String document, String target) {
    try {
      for (String at = target;
          !FileTree.isOffLimits(target) && !at.isEmpty();
          at = RelativePaths.parent(at)) {
        Optional<Entry> entry = entry(at);
        if (entry.isPresent()) {
          return at.equals(target) ? isRegular(entry.get()) : entry.get().type().equals("tree");
        }
      }
      return !FileTree.isOffLimits(target);
    } catch (IOException unknown) {
      return false;
    }
  }

  private Optional<byte[]> atHand(String path, String blob) {
    try {
      return checkout.read(path).filter(bytes -> Hashes.gitBlob(bytes).equals(blob));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Whether the path leads through a link or into a submodule, which only the checkout resolves.
   */
  private boolean isBorrowed(String path) throws IOException {
    for (String at = path; !at.isEmpty() && !at.equals("/"); at = RelativePaths.parent(at)) {
      Optional<Entry> entry = entry(at);
      if (entry.isPresent()) {
        return isSubmodule(entry.get()) || entry.get().mode().equals(SYMLINK);
      }
    }
    return false;
  }

  /** Where the listing was cut short, walks down to the path folder by folder. */
  private synchronized Optional<Entry> entry(String path) throws IOException {
    load();
    String folder = RelativePaths.parent(path);
    if (isTruncated
        && !entries.containsKey(path)
        && !path.startsWith("/")
        && !listedFolders.contains(folder)) {
      Optional<Entry> parent = entry(folder).filter(entry -> entry.type().equals("tree"));
      if (parent.isPresent()) {
        add(folder, source.tree(parent.get().sha(), false));
      }
      listedFolders.add(folder);
    }
    return Optional.ofNullable(entries.get(path));
  }

  private void load() throws IOException {
    if (listedFolders.isEmpty()) {
      Listing whole = source.tree(sha, true);
      isTruncated = whole.isTruncated();
      if (isTruncated) {
        add("", source.tree(sha, false));
      }
      add("", whole);
      listedFolders.add("");
    }
  }

  private void add(String folder, Listing tree) {
    tree.entries().forEach(entry -> entries.put(RelativePaths.join(folder, entry.path()), entry));
  }

  private static boolean isRegular(Entry entry) {
    return entry.type().equals("blob") && !entry.mode().equals(SYMLINK);
  }

  private static boolean isSubmodule(Entry entry) {
    return entry.type().equals("commit");
  }
}
