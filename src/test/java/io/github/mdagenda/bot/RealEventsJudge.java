package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.standin.Git;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the action on GitHub's recorded payloads. {@code .ci/judges/events.sh} starts it. */
class RealEventsJudge extends BotTest {
  private static final Set<String> TRIGGERS =
      Set.of(
          "push",
          "pull_request",
          "pull_request_review",
          "pull_request_review_comment",
          "issues",
          "issue_comment",
          "workflow_dispatch",
          "workflow_run",
          "repository_dispatch",
          "release",
          "create",
          "delete",
          "merge_group");
  private static final String BASE = "# Ops {/ todo}$\n" + TASK;

  static Stream<Arguments> payloads() throws IOException {
    return new ObjectMapper()
        .readTree(Path.of(System.getProperty("payloads")).toFile())
        .valueStream()
        .filter(event -> TRIGGERS.contains(event.get("name").asText()))
        .flatMap(
            event ->
                event
                    .get("examples")
                    .valueStream()
                    .map(payload -> Arguments.of(event.get("name").asText(), payload)));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("payloads")
  void eachEventGetsItsPartsAndNoOthers(String event, JsonNode payload) {
    hub.defaultBranch = payload.at("/repository/default_branch").asText("main");
    hub.git.branches.put(hub.defaultBranch, world.readme(BASE).tip());
    if (payload.has("pull_request")) {
      checkPullRequest(event, payload);
      return;
    }
    String main = "refs/heads/" + hub.defaultBranch;
    boolean isPush = event.equals("push");
    boolean deleted = payload.path("deleted").asBoolean();
    String ref =
        isPush && !deleted
            ? payload.get("ref").asText()
            : payload.at("/merge_group/head_ref").asText(main);
    assertThat(world.run(event, ref, world.tip(), payload).fine().summary())
        .contains("Renew the staging certificate");
    assertThat(hub.checks).hasSize((isPush && !deleted) || event.equals("merge_group") ? 1 : 0);
    assertThat(world.reminders()).hasSize(ref.equals(main) && !deleted ? 1 : 0);
    assertThat(world.digests()).hasSize(event.equals("workflow_dispatch") ? 1 : 0);
  }

  private void checkPullRequest(String event, JsonNode payload) {
    JsonNode request = payload.get("pull_request");
    String base = request.at("/base/sha").asText();
    String head = request.at("/head/sha").asText();
    hub.git.commits.put(base, hub.git.commits.get(world.tip()));
    String tree =
        hub.git
            .commits
            .get(world.pushTo("topic", "README.md", BASE + "- Added {agenda}$\n"))
            .tree();
    hub.git.commits.put(head, new Git.Commit(tree, List.of(base), "Add a task"));
    while (hub.issues.all.size() < request.get("number").asInt()) {
      world.openPullRequest("topic");
    }
    World.Run run =
        world.run(event, "refs/pull/" + request.get("number") + "/merge", head, payload).fine();
    assertThat(run.summary()).contains("Added");
    assertThat(run.writes()).allMatch(call -> call.is("POST /(comments|check-runs)"));
    assertThat(hub.checks)
        .singleElement()
        .extracting(check -> check.get("head_sha").asText())
        .isEqualTo(head);
    assertThat(hub.issues.all.get(request.get("number").asInt()).comments)
        .hasSize(request.get("state").asText().equals("open") ? 1 : 0);
  }
}
