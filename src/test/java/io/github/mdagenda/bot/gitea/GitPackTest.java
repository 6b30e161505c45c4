package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mdagenda.bot.forge.NewCommit;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.rest.CommitTree;
import io.github.mdagenda.workspace.files.FileChange;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hashes are those that git 2.39 gave the same files and commits. */
class GitPackTest {
  private static final String PARENT = "6c3fbb6ea6d8d4dc428269a28e481d6a81179159";
  private static final String OLD = "ac204ecab2a56bf39586483bf46affedf7dfdae8";
  private static final List<CommitTree.Entry> ENTRIES =
      List.of(
          new CommitTree.Entry(
              "a", "040000", "tree", "80a1cb7a4d9af8ddf6e5f2b07777f2b594a7b34a", 0),
          new CommitTree.Entry("a/b.md", "100644", "blob", OLD, 4),
          new CommitTree.Entry("a.md", "100755", "blob", OLD, 4),
          new CommitTree.Entry("a0.md", "100644", "blob", OLD, 4),
          new CommitTree.Entry(
              "größe", "040000", "tree", "b93fa2d63af7f878266a42e39533164ceb9efe38", 0),
          new CommitTree.Entry("größe/x.md", "100644", "blob", OLD, 4));

  @TempDir Path checkout;

  @Test
  void aCommitIsNamedAsGitWouldNameItAndItsPackHoldsEachNewObjectOnce()
      throws IOException, NoSuchAlgorithmException {
    GitPack pack = pack(false);
    byte[] bytes = pack.bytes();
    int end = bytes.length - 20;

    assertThat(pack.name()).isEqualTo("e0e5fe921bc7cbb2f808ef3335351d7b73cac929");
    assertThat(bytes)
        .startsWith("PACK\0\0\0\2\0\0\0\5".getBytes(UTF_8))
        .endsWith(MessageDigest.getInstance("SHA-1").digest(Arrays.copyOf(bytes, end)));
  }

  @Test
  void nothingIsPackedFromAListingThatWasCutShortSinceItWouldDeleteFiles() {
    assertThatThrownBy(() -> pack(true))
        .hasMessage("The server does not list all the files of " + PARENT);
  }

  private GitPack pack(boolean isTruncated) throws IOException {
    CommitTree.Source source =
        new CommitTree.Source() {
          @Override
          public CommitTree.Listing tree(String sha, boolean isRecursive) {
            return new CommitTree.Listing(sha.equals(PARENT) ? ENTRIES : List.of(), isTruncated);
          }

          @Override
          public byte[] blob(String sha) {
            return "Old\n".getBytes(UTF_8);
          }
        };
    CommitTree tree = new CommitTree(source, PARENT, Folder.confined(checkout), new HashMap<>());
    byte[] text = "New\r\n".getBytes(UTF_8);
    return new GitPack(
        new NewCommit(
            new Revision(PARENT, List.of("First"), tree),
            List.of(PARENT),
            "Tick “it”",
            FileChange.between(tree, Map.of("a.md", text, "a/c/d.md", text))),
        "bot <bot@example.invalid> 1770724800 +0000");
  }
}
