package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What version 1 markers left on GitHub, which every later version must understand. The fixtures
 * are users' stored data: add a folder for a new version, and never change these.
 */
class StoredMarkersTest extends BotTest {
  private static final Path FIXTURES = Path.of("src/test/resources/markers/v1");

  private String plan;

  @BeforeEach
  void restoreTheIssues() throws IOException {
    plan = Files.readString(FIXTURES.resolve("plan.txt"));
    world.readme(plan);
    StoredIssues.restore(FIXTURES.resolve("issues.json"), hub);
  }

  @Test
  void nothingIsOpenedSaidOrWrittenBackAgain() {
    List<String> states = world.states();
    assertThat(world.settle().writes()).noneMatch(call -> call.method().equals("POST"));
    assertThat(world.states()).hasSize(6).isEqualTo(states);
  }

  @Test
  void eachIssueGoesOnWithItsTask() {
    world
        .readme("")
        .push(
            "moved.md",
            plan.replace("[ ] Renew the", "[x] Renew the TLS")
                .replace("[x] Finished", "[ ] Finished")
                .replace("Rotate the", "Swap all"))
        .settle();
    assertThat(world.states())
        .containsExactly(
            "completed Rotate the keys",
            "completed Unticked again",
            "open Finished",
            "not_planned Declined",
            "completed Renew the TLS certificate",
            "open Swap all keys");
    assertThat(world.reminders())
        .allSatisfy(issue -> assertThat(issue.text()).containsOnlyOnce("/blob/"));
    assertThat(world.dashboard().text())
        .containsOnlyOnce("for the daily digest")
        .doesNotContain("mdagenda keeps this issue");
  }

  @Test
  void thePullRequestsCommentIsEditedInPlace() {
    Post request = hub.issues.all.get(hub.issues.all.lastKey());
    world.pushTo(request.head, "README.md", plan + "- [ ] Newer {agenda}$\n");
    world.review("pull_request", request, StandIn.NAME).fine();
    assertThat(request.comments)
        .singleElement()
        .extracting(remark -> remark.body)
        .asString()
        .contains("[Newer]")
        .doesNotContain("[New]");
  }

  @Test
  void oldIssuesAreRewordedTwentyInARunAndKeepWhatPeopleAdded() {
    Post sample = world.reminders().stream().filter(Post::isOpen).findFirst().orElseThrow();
    sample.body += "\n\nOur notes.";
    world.input("max-new-issues", "30").push("more.md", tasks(30, "<2026-02-01>")).settle();
    assertThat(sample.text())
        .contains("/snooze")
        .endsWith("Our notes.")
        .doesNotContain("**Where:**");

    List<Post> many =
        world.reminders().stream().filter(issue -> issue.title.startsWith("Task")).toList();
    many.forEach(issue -> issue.body = issue.body.replace(" wording=2", ""));
    assertThat(world.schedule().fine().writes())
        .hasSize(20)
        .allMatch(call -> call.is("PATCH /issues/\\d+"));
    assertThat(world.settle().writes()).hasSize(10);
  }
}
