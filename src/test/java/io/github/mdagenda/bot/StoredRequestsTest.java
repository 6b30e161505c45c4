package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ticks, commands and an index as they were left in issues. Never change these fixtures. */
class StoredRequestsTest extends BotTest {
  private static final Path FIXTURES = Path.of("src/test/resources/markers/v1-requests");

  @Test
  void whatPeopleAskedForIsStillCarriedOut() throws IOException {
    String plan = Files.readString(FIXTURES.resolve("plan.txt"));
    StoredIssues.restore(FIXTURES.resolve("issues.json"), hub);
    List<String> states = world.states();

    World.Run run = world.readme(plan).at("2026-02-13").settle();

    assertThat(world.readme())
        .isEqualTo(plan.replace("  - [ ]", "  - [x]").replace("📅 2026-02-10", "📅 2026-03-01"));
    assertThat(world.states()).hasSize(4).isEqualTo(states);
    assertThat(world.reminders())
        .flatExtracting(issue -> issue.comments)
        .singleElement()
        .matches(remark -> remark.body.contains("The snooze is over:** [Call the bank]"));
    assertThat(run.calls())
        .as("the index spares a full listing")
        .noneMatch(call -> call.query().containsKey("creator"));
  }
}
