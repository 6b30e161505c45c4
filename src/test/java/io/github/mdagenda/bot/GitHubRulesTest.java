package io.github.mdagenda.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitHubRulesTest extends BotTest {
  private static final String OWNED = "- [ ] Renew {<2026-02-10> *ops* @octocat agenda}$\n";

  @Test
  void aPullRequestThatTheTokenCannotSeeIsNoMissingIssue() {
    hub.showsPullRequests = false;
    world.openPullRequest("change");
    assertThat(issueFor(TASK).state).isEqualTo("open");
  }

  @Test
  void anEmptyListingStillOpensNoDuplicateWithSuchAToken() {
    hub.showsPullRequests = false;
    world.openPullRequest("change");
    issueFor(TASK);
    hub.fault = (call, github) -> call.is("GET /issues") ? Reply.ok(List.of()) : github.get();
    World.Run run = world.schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.writes()).isEmpty();
  }

  @Test
  void aRefusalThatNamesNeitherCostsNoLabelAndNoAssignee() {
    hub.once("POST /issues", (call, github) -> Reply.error(422, "Validation Failed"));
    assertThat(world.readme(OWNED).schedule().fine().log()).contains("Skipped one issue");
    world.settle();
    assertThat(world.reminder().labels).containsExactly("agenda", "ops");
    assertThat(world.reminder().assignees).containsExactly("octocat");
  }

  @Test
  void onlyTheLabelAndTheLoginThatGitHubRefusesAreLeftOut() {
    Post issue = issueFor(OWNED.replace("*ops*", "*🎉* *ops* @nobody"));
    assertThat(issue.labels).containsExactly("agenda", "ops");
    assertThat(issue.assignees).containsExactly("octocat");

    world.replace("*ops*", "*ops* *🚀* *web* @maintainer").settle();
    assertThat(issue.labels).containsExactly("agenda", "ops", "web");
    assertThat(issue.assignees).containsExactly("octocat", "maintainer");
  }

  @Test
  void aLabelThatGitHubNamesGoesAlone() {
    hub.once("POST /issues", (call, github) -> Reply.invalid("Label", "name", "web", "is invalid"));
    Post issue = issueFor(OWNED.replace("*ops*", "*web* *ops*"));
    assertThat(issue.labels).containsExactly("agenda", "ops");
    assertThat(issue.assignees).containsExactly("octocat");
  }

  @Test
  void aMergeQueueGetsACheckRunAndNothingElse() {
    String commit = world.readme(TASK).pushTo("queue", "README.md", TASK);
    World.Run run =
        world.run("merge_group", "refs/heads/gh-readonly-queue/main/pr-1", commit, Map.of()).fine();
    assertThat(run.writes()).hasSize(1);
    assertThat(hub.checks.get(0).get("head_sha").asText()).isEqualTo(commit);
  }

  @Test
  void aPersonalTokenIsNotSentToTheWorkflowsPermissions() {
    hub.permissions.remove("issues");
    assertThat(
            world.input("token", StandIn.PERSONAL_TOKEN).readme(TASK).pushed("main").fine().log())
        .contains("a personal token cannot make one", "Give the personal token \"issues: write\"")
        .doesNotContain("under permissions");
  }

  @Test
  void aDollarSignStartsNoMath() {
    issueFor("- [ ] Pay $5 or 6$ {<2026-02-10> agenda}$\n");
    assertThat(world.reminder().title).isEqualTo("Pay $5 or 6$");
    assertThat(world.dashboard().text()).contains("Pay <span>$</span>5 or 6<span>$</span>");
  }

  @Test
  void theDashboardSaysWhoHearsOfAReminder() {
    issueFor(TASK);
    assertThat(world.dashboard().text())
        .contains("only if you watch this repository or are assigned");
  }

  @Test
  void aWorkflowsOwnLocaleGarblesNoInput() throws IOException, InterruptedException {
    // The shell makes the bytes, so that the locale of this process plays no part.
    Process action =
        new ProcessBuilder(
                "bash",
                "-c",
                "exec env -i LC_ALL=C INPUT_FAIL-ON=$'gr\\303\\266\\303\\237er' \"$@\"",
                "-",
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                "io.github.mdagenda.cli.Main",
                "action")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(action.getInputStream().readAllBytes(), UTF_8))
        .contains("not \"größer\"");
    assertThat(action.waitFor()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "issues, edited, false",
    "issue_comment, created, false",
    "issue_comment, created, true"
  })
  void anEditOrACommentIsAPlainRunOnTheDefaultBranch(
      String event, String action, boolean isOnPullRequest) {
    Map<String, Object> issue =
        isOnPullRequest ? Map.of("number", 7, "pull_request", Map.of()) : Map.of("number", 7);
    world
        .readme(TASK)
        .run(event, "refs/heads/main", world.tip(), Map.of("action", action, "issue", issue))
        .fine();
    assertThat(world.reminders()).hasSize(1);
    assertThat(world.digests()).isEmpty();
    assertThat(hub.checks).isEmpty();
  }
}
