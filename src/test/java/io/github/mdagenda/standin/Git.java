package io.github.mdagenda.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stand-in's git objects and branches. */
public final class Git {
  /** A file in a tree. */
  public record Leaf(String mode, String blob) {}

  /** A commit. */
  public record Commit(String tree, List<String> parents, String message) {}

  public final Map<String, String> branches = new HashMap<>();
  public final Set<String> protectedBranches = new HashSet<>();
  public final Map<String, Commit> commits = new HashMap<>();

  /** How many entries a recursive listing holds at most. */
  public int treeLimit = 100_000;

  private final Map<String, byte[]> blobs = new HashMap<>();
  private final Map<String, SortedMap<String, Leaf>> trees = new HashMap<>();

  /** Commits to {@code branch}, which starts from main if it is new. Null content deletes. */
  public String push(String branch, Map<String, byte[]> files, String mode) {
    String parent = branches.getOrDefault(branch, branches.get("main"));
    SortedMap<String, Leaf> tree = new TreeMap<>(parent == null ? Map.of() : leaves(parent));
    files.forEach(
        (path, bytes) ->
            tree.compute(path, (key, old) -> bytes == null ? null : new Leaf(mode, blob(bytes))));
    String commit =
        commit(
            new Commit(
                tree(tree),
                parent == null ? List.of() : List.of(parent),
                "Edit " + commits.size()));
    branches.put(branch, commit);
    return commit;
  }

  public SortedMap<String, Leaf> leaves(String commit) {
    return trees.get(commits.get(commit).tree);
  }

  public Map<String, byte[]> files(String commit) {
    Map<String, byte[]> files = new TreeMap<>();
    leaves(commit).forEach((path, leaf) -> files.put(path, blobs.get(leaf.blob)));
    return files;
  }

  /** The commit and those before it, the nearest first. */
  public List<String> ancestry(String commit) {
    Set<String> found = new LinkedHashSet<>();
    for (Deque<String> next = new ArrayDeque<>(List.of(commit)); !next.isEmpty(); ) {
      String one = next.remove();
      if (found.add(one)) {
        next.addAll(commits.get(one).parents);
      }
    }
    return List.copyOf(found);
  }

  String blob(byte[] bytes) {
    String sha = sha1("blob " + bytes.length + "\0", bytes);
    blobs.put(sha, bytes);
    return sha;
  }

  Object blobJson(String sha) {
    Reply.require(blobs.containsKey(sha), 404, "Not Found");
    return Map.of(
        "sha",
        sha,
        "encoding",
        "base64",
        "content",
        Base64.getMimeEncoder().encodeToString(blobs.get(sha)));
  }

  /** Without a base tree, every other file is dropped, as on GitHub. */
  String createTree(JsonNode fields) {
    Reply.require(
        !fields.has("base_tree") || trees.containsKey(fields.get("base_tree").asText()),
        422,
        "Invalid tree info");
    SortedMap<String, Leaf> tree =
        new TreeMap<>(trees.getOrDefault(fields.path("base_tree").asText(), new TreeMap<>()));
    for (JsonNode entry : fields.get("tree")) {
      Reply.require(
          !entry.get("path").asText().startsWith(".github/workflows/"),
          403,
          "Resource not accessible by integration");
      String sha =
          entry.hasNonNull("content")
              ? blob(entry.get("content").asText().getBytes(UTF_8))
              : entry.get("sha").asText();
      Reply.require(blobs.containsKey(sha), 422, "Invalid tree info");
      tree.put(entry.get("path").asText(), new Leaf(entry.get("mode").asText(), sha));
    }
    return tree(tree);
  }

  Object treeJson(String sha, boolean recursive) {
    Reply.require(trees.containsKey(sha), 404, "Not Found");
    List<Object> entries = new ArrayList<>();
    list("", trees.get(sha), recursive, entries);
    int shown = recursive ? Math.min(entries.size(), treeLimit) : entries.size();
    return Map.of(
        "sha", sha, "tree", entries.subList(0, shown), "truncated", shown < entries.size());
  }

  String commit(Commit commit) {
    Reply.require(
        trees.containsKey(commit.tree) && commits.keySet().containsAll(commit.parents),
        422,
        "Object does not exist");
    String sha = sha1(commit.toString(), new byte[0]);
    commits.put(sha, commit);
    return sha;
  }

  Object commitJson(String sha) {
    Reply.require(commits.containsKey(sha), 422, "No commit found for SHA: " + sha);
    Commit commit = commits.get(sha);
    return Map.of(
        "sha",
        sha,
        "commit",
        Map.of("message", commit.message, "tree", Map.of("sha", commit.tree)),
        "files",
        List.of());
  }

  void advance(String branch, JsonNode fields) {
    String sha = fields.get("sha").asText();
    Reply.require(branches.containsKey(branch), 422, "Reference does not exist");
    if (fields.path("force").asBoolean()) {
      throw new AssertionError("forced " + branch);
    }
    Reply.require(
        ancestry(sha).contains(branches.get(branch)), 422, "Update is not a fast forward");
    Reply.require(
        !protectedBranches.contains(branch), 422, "Changes must be made through a pull request.");
    branches.put(branch, sha);
  }

  private void list(
      String prefix, SortedMap<String, Leaf> tree, boolean recursive, List<Object> entries) {
    SortedMap<String, SortedMap<String, Leaf>> folders = new TreeMap<>();
    tree.forEach(
        (path, leaf) -> {
          String[] parts = path.split("/", 2);
          if (parts.length == 2) {
            folders.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts[1], leaf);
          } else {
            entries.add(
                Map.of(
                    "path",
                    prefix + path,
                    "mode",
                    leaf.mode,
                    "type",
                    "blob",
                    "sha",
                    leaf.blob,
                    "size",
                    blobs.get(leaf.blob).length));
          }
        });
    folders.forEach(
        (name, inner) -> {
          entries.add(
              Map.of("path", prefix + name, "mode", "040000", "type", "tree", "sha", tree(inner)));
          if (recursive) {
            list(prefix + name + "/", inner, true, entries);
          }
        });
  }

  private String tree(SortedMap<String, Leaf> tree) {
    String sha = sha1(tree.toString(), new byte[0]);
    trees.put(sha, tree);
    return sha;
  }

  private static String sha1(String head, byte[] bytes) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(head.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest.digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
