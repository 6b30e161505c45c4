package io.github.mdagenda.bot.forge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The part of {@link ForgeContract} that is about commits, pull requests and checks. */
interface GitContract {
  String BRANCH = "mdagenda/agenda";
  String PLAIN = "100644";

  ForgeFixture server();

  @Test
  default void aTreeOfMoreThanAThousandFilesIsListedWholeAndReadByteForByte() throws IOException {
    Map<String, byte[]> files =
        new HashMap<>(
            Map.of("empty.md", new byte[0], "größe/日本 #1?.md", new byte[] {0, -1, -2, '\r', '\n'}));
    IntStream.range(0, 1100)
        .forEach(n -> files.put("notes/" + n % 7 + "/" + n + ".md", bytes("Note " + n % 3)));
    commit("main", "README.md", "First\n");
    String commit = server().commit("main", files, PLAIN);
    GitReader git = server().connect().git();
    Revision revision = git.revision(commit).orElseThrow();

    assertThat(git.tip("main")).contains(commit);
    assertThat(git.tip("mai")).isEmpty();
    assertThat(git.revision("1".repeat(commit.length()))).isEmpty();
    assertThat(revision.messages()).hasSizeGreaterThan(1);
    assertThat(revision.tree().list("", folder -> false)).containsAll(files.keySet());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      assertThat(revision.tree().read(file.getKey()).orElseThrow()).isEqualTo(file.getValue());
      assertThat(revision.tree().holds(file.getKey(), file.getValue())).isTrue();
    }
    assertThat(revision.tree().read("missing.md")).isEmpty();
  }

  @Test
  default void aCommitChangesItsFilesAndKeepsEveryOtherByteAndMode() throws IOException {
    byte[] old = bytes("Old\n");
    // Git sorts the folder "a" between these files.
    server()
        .commit(
            "main",
            Map.of(
                "a.md",
                old,
                "a-b.md",
                old,
                "a0.md",
                old,
                "a/b/deep.md",
                old,
                "a/kept.md",
                old,
                "größe/日本.md",
                old,
                "größe/\"q\\\".md",
                old,
                " blank .md",
                old),
            PLAIN);
    server().commit("main", Map.of("run.md", old, "a/run.sh", old), "100755");
    server().commit("main", Map.of("a/link.md", bytes("kept.md")), "120000");
    String base =
        server()
            .commit("main", Map.of("a/library", bytes("1".repeat(tip("main").length()))), "160000");
    Map<String, byte[]> wanted =
        Map.of(
            "a.md",
            bytes("\ufeffOne\r\nTwo\r\n"),
            "a/b/deep.md",
            bytes("Long\n".repeat(50_000)),
            "größe/日本.md",
            new byte[] {'x', -23, '\n'},
            "run.md",
            bytes("No line end"),
            "new/er/same.md",
            bytes("No line end"));

    Forge forge = server().connect();
    String made = forge.effects().push("main", update(forge, base, wanted));

    assertThat(tip("main")).isEqualTo(made);
    assertThat(server().parents(made)).containsExactly(base);
    assertThat(forge.git().revision(made).orElseThrow().message().strip())
        .isEqualTo("Tick “it”\n\nReceipt: 1");
    Map<String, String> modes = new HashMap<>(server().modes(base));
    modes.put("new/er/same.md", PLAIN);
    assertThat(server().modes(made))
        .isEqualTo(modes)
        .containsEntry("run.md", "100755")
        .containsEntry("a/library", "160000");
    wanted.forEach(
        (path, bytes) -> assertThat(server().file(made, path)).as(path).isEqualTo(bytes));
    assertThat(server().file(made, "a/kept.md")).isEqualTo(old);
  }

  @Test
  default void aCommitThatLostARaceIsRejected() throws IOException {
    Forge forge = server().connect();
    NewCommit late =
        update(forge, commit("main", "README.md", "First\n"), Map.of("README.md", bytes("Ours\n")));
    String theirs = commit("main", "other.md", "Theirs\n");
    assertRejected(forge, late);
    assertThat(tip("main")).isEqualTo(theirs);
  }

  @Test
  default void aProtectedBranchRejectsACommitThatAnotherBranchTakesAndTakesAfresh()
      throws IOException {
    String base = commit("main", "README.md", "First\n");
    server().protectMain();
    Forge forge = server().connect();
    assertRejected(forge, update(forge, base, Map.of("README.md", bytes("Ours\n"))));
    assertThat(tip("main")).isEqualTo(base);

    for (String text : List.of("One\n", "Two\n")) {
      String made =
          forge
              .effects()
              .startBranch(BRANCH, update(forge, base, Map.of("README.md", bytes(text))));
      assertThat(tip(BRANCH)).isEqualTo(made);
      assertThat(server().parents(made)).containsExactly(base);
    }
  }

  @Test
  default void aMergeBaseIsTheLatestCommitThatBothHave() throws IOException {
    String fork = commit("main", "README.md", "First\n");
    commit("topic", "topic.md", "One\n");
    String head = commit("topic", "topic.md", "Two\n");
    String main = commit("main", "README.md", "Second\n");
    Forge forge = server().connect();
    assertThat(forge.git().mergeBase(main, head)).contains(fork);
    assertThat(forge.git().mergeBase(main, fork)).contains(fork);
    assertThat(forge.git().mergeBase(fork, head)).contains(fork);
    assertThat(forge.git().mergeBase(main, "1".repeat(head.length()))).isEmpty();

    NewCommit update = update(forge, main, Map.of("topic.md", bytes("Two\n")));
    String merge =
        forge
            .effects()
            .push(
                "topic",
                new NewCommit(update.base(), List.of(head, main), "Merge", update.changes()));
    assertThat(server().parents(merge)).containsExactly(head, main);
    assertThat(forge.git().mergeBase(commit("main", "README.md", "Third\n"), merge)).contains(main);
  }

  @Test
  default void thePullRequestIsFoundWhileOpenDeclinedAndMerged() throws IOException {
    String body = MarkedBody.EMPTY.with(Marker.of("update", IssueContract.LABEL, ""), "Text.");
    Forge forge = server().connect();
    forge
        .effects()
        .startBranch(
            BRANCH,
            update(
                forge,
                commit("main", "README.md", "First\n"),
                Map.of("README.md", bytes("Ours\n"))));
    assertThat(forge.git().pullRequestFrom(BRANCH)).isEmpty();

    Forge proposer = server().connectToPropose();
    PullRequest first = propose(proposer, body);
    assertThat(first).isEqualTo(new PullRequest(first.number(), body, true, false));
    assertThat(forge.issues().latest("").next()).isEmpty();
    assertThat(forge.issues().labelled(IssueContract.LABEL, false)).isEmpty();
    forge.effects().editPullRequest(first, body + "More.", true);
    assertThat(forge.git().pullRequestFrom(BRANCH))
        .contains(new PullRequest(first.number(), body + "More.", false, false));

    int second = propose(proposer, body).number();
    server().merge(second);
    assertThat(forge.git().pullRequestFrom(BRANCH))
        .contains(new PullRequest(second, body, false, true));
  }

  @Test
  default void onlyACheckThatFailedBlocksAMerge() throws IOException {
    String commit = commit("main", "README.md", "First\n");
    for (CheckRun.Conclusion conclusion : CheckRun.Conclusion.values()) {
      server()
          .connect()
          .effects()
          .report(
              new CheckRun("mdagenda", commit, conclusion, "語".repeat(300), "Summary", List.of()));
      assertThat(server().fails(commit, "mdagenda"))
          .isEqualTo(conclusion == CheckRun.Conclusion.FAILURE);
    }
  }

  private static PullRequest propose(Forge forge, String body) throws IOException {
    forge.effects().openPullRequest(BRANCH, "Update", body);
    return forge.git().pullRequestFrom(BRANCH).orElseThrow();
  }

  private String commit(String branch, String path, String text) {
    return server().commit(branch, Map.of(path, bytes(text)), PLAIN);
  }

  private String tip(String branch) throws IOException {
    return server().connect().git().tip(branch).orElseThrow();
  }

  private static void assertRejected(Forge forge, NewCommit commit) {
    assertThatThrownBy(() -> forge.effects().push("main", commit))
        .isInstanceOfSatisfying(
            ForgeException.class,
            failure ->
                assertThat(failure.is(ForgeException.Kind.REJECTED))
                    .as(failure.getMessage())
                    .isTrue());
  }

  private static NewCommit update(Forge forge, String base, Map<String, byte[]> files)
      throws IOException {
    Revision revision = forge.git().revision(base).orElseThrow();
    return new NewCommit(
        revision,
        List.of(base),
        "Tick “it”\n\nReceipt: 1",
        FileChange.between(revision.tree(), files));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
