package io.github.mdagenda.bot.github;

import io.github.mdagenda.bot.forge.ForgeException;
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
import org.kohsuke.github.GHTree;
import org.kohsuke.github.GHTreeEntry;

/** The files of a commit on GitHub. One that the checkout has, byte for byte, is not fetched. */
final class CommitTree implements FileTree {
  private static final String SYMLINK = "120000";
  private static final String EXECUTABLE = "100755";

  private final GitHubApi api;
  private final String sha;
  private final FileTree checkout;
  private final Map<String, byte[]> blobs;
  private final Map<String, GHTreeEntry> entries = new TreeMap<>();
  private final Set<String> listedFolders = new HashSet<>();

  private boolean isTruncated;

  /** Prepares, without a request. {@code blobs} is a cache that the trees of a run share. */
  CommitTree(GitHubApi api, String sha, FileTree checkout, Map<String, byte[]> blobs) {
    this.api = api;
    this.sha = sha;
    this.checkout = checkout;
    this.blobs = blobs;
  }

  String sha() {
    return sha;
  }

  boolean isExecutable(String path) throws IOException {
    return entry(path).filter(entry -> entry.getMode().equals(EXECUTABLE)).isPresent();
  }

  /**
   * What GitHub does not list, in a huge tree or a submodule that is asked for, is taken from the
   * checkout.
   */
  @Override
  public synchronized List<String> list(String folder, Predicate<String> skipFolder)
      throws IOException {
    load();
    Set<String> files = new TreeSet<>(isTruncated ? checkout.list(folder, skipFolder) : List.of());
    String prefix = folder.isEmpty() ? "" : folder + "/";
    for (Map.Entry<String, GHTreeEntry> entry : entries.entrySet()) {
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
    GHTreeEntry entry = entry(path).filter(CommitTree::isRegular).orElse(null);
    if (entry == null) {
      return Optional.empty();
    }
    if (entry.getSize() > MAX_FILE_BYTES) {
      throw new FileTooLargeException();
    }
    Optional<byte[]> known =
        Optional.ofNullable(blobs.get(entry.getSha())).or(() -> atHand(path, entry.getSha()));
    if (known.isPresent()) {
      return known;
    }
    byte[] fetched =
        api.call(repository -> repository.getBlob(entry.getSha()).read().readAllBytes());
    // A commit is made from these bytes, so a short or garbled answer must not pass for the file.
    if (entry.getSize() > 0 && fetched.length != entry.getSize()) {
      throw new ForgeException(
          ForgeException.Kind.FAILED,
          "GitHub sent " + fetched.length + " of the " + entry.getSize() + " bytes of " + path);
    }
    blobs.put(entry.getSha(), fetched);
    return Optional.of(fetched);
  }

  @Override
  public boolean holds(String path, byte[] bytes) throws IOException {
    return isBorrowed(path)
        ? checkout.holds(path, bytes)
        : entry(path).filter(entry -> entry.getSha().equals(Hashes.gitBlob(bytes))).isPresent();
  }

  /** A target may be neither in nor in place of a link, a submodule or a folder. */
  @Override
  public boolean mayReach(String document, String target) {
    try {
      for (String at = target;
          !FileTree.isOffLimits(target) && !at.isEmpty();
          at = RelativePaths.parent(at)) {
        Optional<GHTreeEntry> entry = entry(at);
        if (entry.isPresent()) {
          return at.equals(target) ? isRegular(entry.get()) : entry.get().getType().equals("tree");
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
      Optional<GHTreeEntry> entry = entry(at);
      if (entry.isPresent()) {
        return isSubmodule(entry.get()) || entry.get().getMode().equals(SYMLINK);
      }
    }
    return false;
  }

  /** Where the listing was cut short, walks down to the path folder by folder. */
  private synchronized Optional<GHTreeEntry> entry(String path) throws IOException {
    load();
    String folder = RelativePaths.parent(path);
    if (isTruncated
        && !entries.containsKey(path)
        && !path.startsWith("/")
        && !listedFolders.contains(folder)) {
      Optional<GHTreeEntry> parent = entry(folder).filter(entry -> entry.getType().equals("tree"));
      if (parent.isPresent()) {
        add(folder, api.call(repository -> repository.getTree(parent.get().getSha())));
      }
      listedFolders.add(folder);
    }
    return Optional.ofNullable(entries.get(path));
  }

  private void load() throws IOException {
    if (listedFolders.isEmpty()) {
      GHTree whole = api.call(repository -> repository.getTreeRecursive(sha, 1));
      isTruncated = whole.isTruncated();
      if (isTruncated) {
        add("", api.call(repository -> repository.getTree(sha)));
      }
      add("", whole);
      listedFolders.add("");
    }
  }

  private void add(String folder, GHTree tree) {
    tree.getTree()
        .forEach(entry -> entries.put(RelativePaths.join(folder, entry.getPath()), entry));
  }

  private static boolean isRegular(GHTreeEntry entry) {
    return entry.getType().equals("blob") && !entry.getMode().equals(SYMLINK);
  }

  private static boolean isSubmodule(GHTreeEntry entry) {
    return entry.getType().equals("commit");
  }
}
