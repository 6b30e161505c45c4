package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.rest.CommitTree;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;

/** The objects of one commit, in git's pack format. */
final class GitPack {
  private static final String FOLDER = "40000";
  private static final String FILE = "100644";
  private static final int SHA1_DIGITS = 40;

  /** A kind of object, by git's word for it and its number in a pack. */
  private record Type(String word, int number) {
    static final Type COMMIT = new Type("commit", 1);
    static final Type TREE = new Type("tree", 2);
    static final Type BLOB = new Type("blob", 3);
  }

  private record Child(String mode, String sha) {}

  private final ByteArrayOutputStream objects = new ByteArrayOutputStream();
  private final Set<String> names = new HashSet<>();
  private final CommitTree base;
  private final boolean isSha1;
  private final String name;

  /**
   * Packs {@code commit}, whose {@code signature} is a name, an address and a time in git's form.
   */
  GitPack(NewCommit commit, String signature) throws IOException {
    this.base = CommitTree.of(commit.base());
    this.isSha1 = commit.base().commit().length() == SHA1_DIGITS;
    StringBuilder text = new StringBuilder("tree " + tree("", commit.changes()) + "\n");
    commit.parents().forEach(parent -> text.append("parent ").append(parent).append('\n'));
    text.append("author %s\ncommitter %1$s\n\n%s\n".formatted(signature, commit.message()));
    this.name = add(Type.COMMIT, text.toString().getBytes(UTF_8));
  }

  /** The commit's name. */
  String name() {
    return name;
  }

  String objectFormat() {
    return isSha1 ? "sha1" : "sha256";
  }

  byte[] bytes() {
    ByteArrayOutputStream pack = new ByteArrayOutputStream();
    pack.writeBytes(
        ByteBuffer.allocate(12).put("PACK".getBytes(UTF_8)).putInt(2).putInt(names.size()).array());
    pack.writeBytes(objects.toByteArray());
    pack.writeBytes(digest().digest(pack.toByteArray()));
    return pack.toByteArray();
  }

  /** Adds the tree of {@code folder} with the {@code changes} below it, and returns its name. */
  private String tree(String folder, List<FileChange> changes) throws IOException {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    Map<String, Child> children = new HashMap<>();
    for (CommitTree.Entry entry : base.entriesOf(folder)) {
      children.put(
          entry.path().substring(prefix.length()),
          new Child(entry.mode().replaceFirst("^0", ""), entry.sha()));
    }
    for (Map.Entry<String, List<FileChange>> below :
        changes.stream()
            .collect(
                Collectors.groupingBy(
                    change -> change.path().substring(prefix.length()).replaceFirst("(?s)/.*", "")))
            .entrySet()) {
      String path = prefix + below.getKey();
      FileChange first = below.getValue().get(0);
      children.put(
          below.getKey(),
          first.path().equals(path)
              ? new Child(
                  children.getOrDefault(below.getKey(), new Child(FILE, "")).mode(),
                  add(Type.BLOB, first.after()))
              : new Child(FOLDER, tree(path, below.getValue())));
    }
    return add(Type.TREE, encode(children));
  }

  /** Git sorts by bytes, as if a folder's name ended in a slash. */
  private static byte[] encode(Map<String, Child> children) {
    ByteArrayOutputStream tree = new ByteArrayOutputStream();
    children.entrySet().stream()
        .sorted(
            Comparator.comparing(
                child ->
                    (child.getKey() + (child.getValue().mode().equals(FOLDER) ? "/" : ""))
                        .getBytes(UTF_8),
                Arrays::compareUnsigned))
        .forEach(
            child -> {
              tree.writeBytes(
                  (child.getValue().mode() + " " + child.getKey() + "\0").getBytes(UTF_8));
              tree.writeBytes(HexFormat.of().parseHex(child.getValue().sha()));
            });
    return tree.toByteArray();
  }

  /** An object is its type and size, seven bits to a byte, and then its content through zlib. */
  private String add(Type type, byte[] content) throws IOException {
    MessageDigest digest = digest();
    digest.update((type.word() + " " + content.length + "\0").getBytes(UTF_8));
    String sha = HexFormat.of().formatHex(digest.digest(content));
    if (names.add(sha)) {
      int head = type.number() << 4 | (content.length & 0x0f);
      for (int rest = content.length >> 4; rest > 0; rest >>= 7) {
        objects.write(head | 0x80);
        head = rest & 0x7f;
      }
      objects.write(head);
      try (OutputStream zipped = new DeflaterOutputStream(objects)) {
        zipped.write(content);
      }
    }
    return sha;
  }

  private MessageDigest digest() {
    try {
      return MessageDigest.getInstance(isSha1 ? "SHA-1" : "SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-1 and SHA-256", e);
    }
  }
}
