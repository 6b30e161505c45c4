package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewTest extends BotTest {
  private static final String BASE =
      """
      # Ops {0/3 todo}$
      - [ ] Finish me {<2026-02-01> agenda}$
      - [ ] Move me {<2026-03-01> agenda}$
      - [ ] Drop me {<2026-03-02> agenda}$
      """;
  private static final String HEAD =
      """
      # Ops {0/3 todo}$
      - [x] Finish me {<2026-02-01> agenda}$
      - [ ] Move me {<2026-04-01> agenda}$
      - [ ] Brand new {**<2026-02-09>** agenda}$
      - [ ] Faulty {<2026-02-31> agenda}$
      """;

  private Post request;
  private String head;

  @BeforeEach
  void openAPullRequestFromBeforeTheLatestCommit() {
    head = world.readme(BASE).pushTo("topic", "README.md", HEAD);
    world.push("later.md", "- Only on main {<2026-02-01> agenda}$\n");
    request = world.openPullRequest("topic");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pull_request", "pull_request_target"})
  void oneCommentSaysWhatTheChangeDoesAndNothingElseIsWritten(String event) {
    World.Run run = world.review(event, request, StandIn.NAME).fine();
    assertThat(request.comments).hasSize(1);
    assertThat(request.comments.get(0).body)
        .containsSubsequence(
            "**Added**",
            "Brand new",
            "**Finished**",
            "Finish me",
            "**Rescheduled**",
            "Sun 1 Mar 2026 → Wed 1 Apr 2026",
            "**Removed**",
            "Drop me",
            "**New errors",
            "README.md:5",
            "**Progress**",
            "0/3 → 1/4")
        .doesNotContain("Only on main");
    assertThat(run.writes())
        .extracting(call -> call.path().replaceAll(".*/", ""))
        .containsExactly("comments", "check-runs");
    assertThat(hub.checks.get(0).get("head_sha").asText()).isEqualTo(head);
    assertThat(hub.checks.get(0).at("/output/annotations").findValuesAsText("start_line"))
        .containsExactly("5", "4");
  }

  @Test
  void theCommentIsEditedInPlaceAndOnlyWhenItChanges() {
    world.input("check", "false").review("pull_request", request, StandIn.NAME).fine();
    world.pushTo("topic", "main.c", "");
    assertThat(world.review("pull_request", request, StandIn.NAME).fine().writes()).isEmpty();
    world.pushTo("topic", "README.md", BASE);
    world.review("pull_request", request, StandIn.NAME).fine();
    assertThat(request.comments)
        .singleElement()
        .extracting(remark -> remark.body)
        .asString()
        .contains("no longer changes")
        .doesNotContain("Added");
  }

  @Test
  void aChangeThatDoesNothingToTheAgendaGetsNoComment() {
    world.pushTo("topic", "README.md", "A new first line.\n\n" + BASE);
    world.review("pull_request", request, StandIn.NAME).fine();
    assertThat(request.comments).isEmpty();
  }

  @Test
  void aForksReadOnlyTokenGivesLogAnnotationsAndTheSummary() {
    hub.permissions.clear();
    World.Run run = world.review("pull_request", request, "stranger/plans").fine();
    assertThat(run.log())
        .contains(
            "::error file=README.md,line=5,",
            "::warning file=README.md,line=4,title=Overdue::Brand new")
        .doesNotContain("::warning::");
    assertThat(run.summary()).contains("Brand new");
  }

  @Test
  void aLockedConversationSkipsOnlyTheComment() {
    request.locked = true;
    assertThat(world.review("pull_request", request, StandIn.NAME).fine().log())
        .contains("::warning::Skipped the pull request comment");
    assertThat(hub.checks).hasSize(1);
  }

  @Test
  void aMissingPermissionToCommentIsNamed() {
    hub.permissions.remove("pull-requests");
    assertThat(world.review("pull_request", request, StandIn.NAME).fine().log())
        .contains("\"pull-requests: write\"");
    assertThat(hub.checks).hasSize(1);
  }
}
