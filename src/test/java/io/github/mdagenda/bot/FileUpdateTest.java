package io.github.mdagenda.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileUpdateTest extends BotTest {
  private static final String STALE = "# Ops {/ todo}$\n- [x] One\n- [ ] Two\n";
  private static final String BRANCH = "mdagenda/agenda";

  @Test
  void onlyTheChangedBytesDifferAndTheModeAndOtherFilesStay() {
    String crlf = "\uFEFF" + STALE.replace("\n", "\r\n") + "no final newline  ";
    world.push("src/main.c", "int main;\n");
    hub.git.push("main", Map.of("docs/ü #1.md", crlf.getBytes(UTF_8)), "100755");
    world.settle();
    assertThat(world.file("docs/ü #1.md")).isEqualTo(crlf.replace("{/", "{1/2"));
    assertThat(hub.git.leaves(world.tip()).get("docs/ü #1.md").mode()).isEqualTo("100755");
    assertThat(world.file("src/main.c")).isEqualTo("int main;\n");
  }

  @Test
  void aPushThatLandsDuringTheCommitIsKeptAndCounted() {
    world.readme(STALE);
    hub.once(
        "PATCH /git/refs/heads/main",
        (call, github) -> {
          world.readme(STALE + "- [ ] Three\n");
          return github.get();
        });
    world.settle();
    assertThat(world.readme()).isEqualTo(STALE.replace("{/", "{1/3") + "- [ ] Three\n");
  }

  @Test
  void changesInTheWorkspaceAreNeverCommitted() {
    world.afterCheckout =
        checkout -> checkout.write("README.md", STALE + "A secret from an earlier step\n");
    world.readme(STALE).schedule().fine();
    assertThat(world.readme()).isEqualTo(STALE.replace("{/", "{1/2"));
  }

  @Test
  void aProtectedBranchGetsOnePullRequestThatIsKeptCurrentAndThenWithdrawn() {
    hub.git.protectedBranches.add("main");
    world.readme(STALE).settle();
    world.readme(STALE + "- [ ] Three\n").settle();
    Post request = pullRequest();
    assertThat(proposed()).isEqualTo(STALE.replace("{/", "{1/3") + "- [ ] Three\n");
    assertThat(hub.git.ancestry(hub.git.branches.get(BRANCH))).contains(world.tip());
    world.readme(proposed()).settle();
    assertThat(request.isOpen()).isFalse();
    world.readme(STALE).settle();
    assertThat(proposed()).isEqualTo(STALE.replace("{/", "{1/2"));
    assertThat(hub.issues.all.values())
        .filteredOn(post -> post.head != null && post.isOpen())
        .hasSize(1);
  }

  @Test
  void aPullRequestThatAPersonClosedIsNotOpenedAgainForTheSameUpdate() {
    world.input("updates", "pull-request").readme(STALE).settle();
    world.close(pullRequest(), "completed");
    world.readme(STALE + "\nMore text.\n").settle();
    assertThat(pullRequest().isOpen()).isFalse();
    assertThat(world.readme()).contains("{/ todo}");
  }

  @Test
  void aPersonsCommitOnTheBotsBranchIsLeftAlone() {
    world.input("updates", "pull-request").readme(STALE).settle();
    String theirs = world.pushTo(BRANCH, "NOTES.txt", "Mine");
    assertThat(world.readme(STALE + "- [ ] Three\n").settle().log())
        .contains("somebody has committed to " + BRANCH);
    assertThat(hub.git.branches).containsEntry(BRANCH, theirs);
  }

  @Test
  void aWriteBackThatWasMergedAndThenUndoneIsNotProposedAgain() {
    world.input("updates", "pull-request").close(issueFor(TASK), "completed");
    world.settle();
    assertThat(proposed()).contains("[x]");
    hub.git.branches.put("main", hub.git.branches.get(BRANCH));
    pullRequest().merged = true;
    world.close(pullRequest(), "completed");
    world.readme(TASK).settle();
    assertThat(pullRequest().merged).isTrue();
  }

  @Test
  void whenActionsMayNotOpenPullRequestsTheMessageNamesTheSetting() {
    hub.git.protectedBranches.add("main");
    hub.actionsMayOpenPullRequests = false;
    assertThat(world.readme(STALE).schedule().fine().log())
        .contains("Allow GitHub Actions to create and approve pull requests");
    hub.actionsMayOpenPullRequests = true;
    world.settle();
    assertThat(pullRequest().isOpen()).isTrue();
  }

  @Test
  void rulesThatRefuseTheBotsBranchTooDoNotHoldUpReminders() {
    hub.git.protectedBranches.addAll(List.of("main", BRANCH));
    assertThat(world.readme(STALE + TASK).schedule().fine().log())
        .contains("::warning::Skipped the file updates");
    assertThat(world.reminders()).hasSize(1);
  }

  @Test
  void cookiesAndExportedCodeWaitForTheirInputs() {
    world.readme("# Ops [/]\n- [x] One\n\n```sh\necho hi\n```\n{target=hi.sh write}$\n");
    String before = world.tip();
    world.settle();
    assertThat(world.tip()).isEqualTo(before);
    world.input("cookies", "true").input("code-export", "true").settle();
    assertThat(world.readme()).startsWith("# Ops [1/1]");
    assertThat(world.file("hi.sh")).isEqualTo("echo hi\n");
  }

  @Test
  void theCalendarFileIsKeptInTheUsualCommit() {
    String before = world.input("calendar-file", "docs/agenda.ics").readme(STALE + TASK).tip();
    world.settle();
    assertThat(hub.git.commits.get(world.tip()).parents()).containsExactly(before);
    assertThat(world.file("docs/agenda.ics")).contains("SUMMARY:Renew the staging certificate");
    String after = world.tip();
    world.at("2026-03-01").settle();
    assertThat(world.tip()).isEqualTo(after);
  }

  private Post pullRequest() {
    List<Post> requests =
        hub.issues.all.values().stream().filter(post -> BRANCH.equals(post.head)).toList();
    assertThat(requests).hasSize(1);
    return requests.get(0);
  }

  private String proposed() {
    return new String(hub.git.files(hub.git.branches.get(BRANCH)).get("README.md"), UTF_8);
  }
}
