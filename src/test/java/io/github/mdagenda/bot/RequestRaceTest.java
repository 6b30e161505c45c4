package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Clicks;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ticks and commands that meet a push, a declined pull request or a killed run. */
class RequestRaceTest {
  private static final String EAST =
      "- [ ] Water the ferns 📅 2026-02-09\n  East wing.\n  - [ ] Fill the can\n";
  private static final String WEST = EAST.replace("East", "West");

  private World world;

  @BeforeEach
  void start(@TempDir Path folder) {
    world = new World(folder).at("2026-02-10");
  }

  @AfterEach
  void stop() {
    world.close();
  }

  @Test
  void aSubTasksTickStaysWithItsOwnTaskWhenTwinsChangePlaces() {
    world.readme(EAST + WEST).settle();
    world.click(world.reminders().get(0), "Fill the can");
    world.readme(WEST + EAST).settle();
    assertThat(world.readme()).isEqualTo(WEST + EAST.replace("[ ] Fill", "[x] Fill"));
  }

  @Test
  void aSubTasksTickDoesNotPassToATaskOfTheSameTitleAndAnotherDate() {
    String later = EAST.replace("02-09", "03-09");
    world.readme(EAST + later).settle();
    world.click(world.reminder(), "Fill the can");
    world.readme(later + EAST).settle();
    assertThat(world.readme()).isEqualTo(later + EAST.replace("[ ] Fill", "[x] Fill"));
  }

  @Test
  void aTickDoesNotPassToATwinThatTookItsTasksPlace() {
    String other = "- [ ] Pay the rent 📅 2026-05-01\n";
    world.readme(EAST).push("TODO.md", other + WEST).settle();
    world.click(world.dashboard(), "README.md");
    world.readme(WEST).push("TODO.md", other).settle();
    assertThat(world.readme()).isEqualTo(WEST);
    assertThat(world.dashboard().comments)
        .filteredOn(remark -> remark.body.contains("This tick did not reach the file"))
        .hasSize(1);
  }

  @Test
  void aSubTasksTickDoesNotPassToATwinFromAFileThatHasNoTaskLeft() {
    world.readme(EAST).push("TODO.md", WEST).settle();
    world.click(world.reminders().get(0), "Fill the can");
    world.readme(WEST).push("TODO.md", "").settle();
    assertThat(world.readme()).isEqualTo(WEST);
  }

  @Test
  void aTickDoesNotPassToATaskThatWasRewordedIntoItsTwin() {
    world.readme(EAST + WEST.replace("the ferns", "the tall ferns")).settle();
    world.click(world.dashboard(), "the ferns");
    world.readme(EAST.replace("02-09", "02-08") + WEST).settle();
    assertThat(world.readme()).endsWith(WEST);
  }

  @Test
  void aRewordedSubTaskKeepsItsTickWhenANamesakeMovesInBesideIt() {
    String later = WEST.replace("02-09", "03-09");
    world.readme(EAST).push("TODO.md", later).settle();
    world.click(world.reminder(), "Fill the can");
    String arrived = later.replace("03-09", "03-10");
    world.readme(arrived + EAST.replace("the can", "the big can")).push("TODO.md", "").settle();
    assertThat(world.readme())
        .isEqualTo(arrived + EAST.replace("[ ] Fill the can", "[x] Fill the big can"));
  }

  @Test
  void aSnoozedIssueThatWasSweptLosesItsLabelOnceTheTaskIsDone() {
    world.readme(EAST).settle();
    world.say(world.reminder(), "/snooze 1m");
    world.settle();
    world.sweep(world.reminder(), "stale[bot]", "not_planned");
    world.replace("[ ] Water", "[x] Water").settle();
    assertThat(world.reminder().labels).containsExactly("agenda", "Stale");
  }

  @Test
  void aDeclinedTickStaysDeclinedIfTheNextRunIsKilledAfterOpeningAnotherPullRequest() {
    world.input("updates", "pull-request").readme("{0/0 todo}$\n\n" + EAST).settle();
    world.click(world.reminder(), "Fill the can");
    world.settle();
    world.close(world.posts("update").get(0), "completed");
    runKilledAt("PATCH /issues/.*");
    world.settle();
    assertThat(Clicks.boxes(world.reminder().body)).containsExactly("[ ] Fill the can");
  }

  @Test
  void aNewDateThatWaitsInAPullRequestOutlastsTheRepeatsNextDate() {
    world.input("updates", "pull-request");
    world.readme("- TODO Water\n  SCHEDULED: <2026-02-10 Tue +2d>\n").settle();
    world.say(world.reminder(), "/due 2026-02-20");
    world.replace("02-10 Tue", "02-12 Thu").settle();
    assertThat(world.reminder().isOpen()).isFalse();

    world.at("2026-02-12").settle();

    assertThat(world.reminder().isOpen()).isTrue();
    assertThat(world.posts("update")).singleElement().matches(Post::isOpen);
  }

  @Test
  void aCommandThatAKilledRunRefusedIsNotObeyedLater() {
    world.readme(EAST).settle();
    Post.Remark command = world.say(world.reminder(), "/due 3d");
    world.readme("");
    runKilledAt("PATCH /issues/.*");
    world.readme(EAST).settle();
    assertThat(world.reminder().comments).hasSize(2);
    assertThat(command.thumbsUp).isEmpty();
    assertThat(world.readme()).isEqualTo(EAST);
  }

  private void runKilledAt(String request) {
    AtomicBoolean isKilled = new AtomicBoolean();
    world.hub.fault =
        (call, github) -> {
          isKilled.compareAndSet(false, call.is(request));
          return isKilled.get() ? Reply.error(401, "Killed") : github.get();
        };
    assertThat(world.schedule().code()).isEqualTo(3);
    world.hub.heal();
  }
}
