package io.github.mdagenda.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest extends BotTest {
  @Test
  void badLoginsLabelsAndTitlesNeverLoseTheIssue() {
    Post issue =
        issueFor(
            "- "
                + "long ".repeat(80)
                + "{<2026-02-10> *a,b* *"
                + "x".repeat(60)
                + "* @nobody @octocat agenda}$\n");
    assertThat(issue.title).hasSize(256).endsWith("…");
    assertThat(issue.labels).containsExactly("agenda", "a b", "x".repeat(49) + "…");
    assertThat(issue.assignees).containsExactly("octocat");
    world.replace("@nobody", "@ghost @maintainer").settle();
    assertThat(issue.assignees).containsExactly("octocat", "maintainer");
  }

  @Test
  void everythingIsCutBetweenRowsAndSaysHowMuch() {
    String many = tasks(6000, "**<2026-02-01>**").replace("Task", "任务".repeat(20));
    world
        .input("max-new-issues", "1")
        .readme("- [ ] Parent {**<2026-01-01>** agenda}$\n" + many.indent(2));
    World.Run run = world.pushed("main").fine();
    world.input("max-new-issues", "0").settle();
    String summary = hub.checks.get(0).at("/output/summary").asText();
    for (String text :
        List.of(
            world.reminder().body,
            world.dashboard().body,
            world.digests().get(0),
            run.summary(),
            summary)) {
      Matcher cut = Pattern.compile("\n\n_(\\d+) more left out\\._").matcher(text);
      assertThat(cut.find()).as(text).isTrue();
      long shown =
          text.substring(0, cut.start())
              .lines()
              .filter(line -> line.matches("[-|] .*任务.*"))
              .count();
      assertThat(shown + Long.parseLong(cut.group(1))).isEqualTo(6000);
    }
    assertThat(run.summary().getBytes(UTF_8).length).isLessThanOrEqualTo(1024 * 1024);
    assertThat(hub.checks.get(0).at("/output/annotations")).hasSize(500);
    assertThat(summary).contains("5501 more annotations left out");
  }

  @Test
  void theDashboardMakesRoomForWhatPeopleWrote() {
    issueFor(TASK);
    String notes = "A note.\n".repeat(6000);
    world.dashboard().body += notes;
    world.readme(TASK + tasks(1000, "<2026-06-01>")).settle();
    assertThat(world.dashboard().body).contains("more left out").endsWith(notes);
  }

  @ParameterizedTest
  @ValueSource(ints = {2500, 3})
  void theDigestGoesOnInANewDashboardWhenOneIsFull(int limit) {
    hub.issues.commentLimit = limit;
    issueFor("- Late {**<2026-02-01>** agenda}$\n");
    Post full = world.dashboard();
    while (full.comments.size() < limit) {
      hub.issues.comment(full, null, "From a deleted account");
    }
    world.at("2026-02-11").settle();
    assertThat(world.dashboard().comments)
        .singleElement()
        .extracting(remark -> remark.body)
        .asString()
        .contains("2026-02-11");
    assertThat(full.text()).contains("go on in #" + world.dashboard().number);
  }

  @ParameterizedTest
  @ValueSource(strings = {StandIn.WORKFLOW_TOKEN, StandIn.PERSONAL_TOKEN})
  void anIdleRunWithFiftyIssuesAmongFiveHundredMakesAtMostSixRequests(String token) {
    IntStream.range(0, 500)
        .forEach(
            n -> hub.issues.open(n % 2 == 0 ? "stranger" : StandIn.WORKFLOW, "Other " + n, "Text"));
    world
        .input("token", token)
        .input("max-new-issues", "50")
        .readme("# All {0/50 todo}$\n" + tasks(50, "**<2026-02-01>**"))
        .schedule()
        .fine();
    World.Run idle = world.schedule().fine();
    assertThat(world.reminders()).hasSize(50);
    assertThat(idle.calls()).hasSizeLessThanOrEqualTo(6);
    assertThat(idle.writes()).isEmpty();
    assertThat(idle.log()).contains("Made " + idle.calls().size() + " requests, 0 of them writes.");
  }

  @Test
  void aPushThatOnlyShiftsLinesRewritesNoReminderIssue() {
    world.readme(tasks(5, "<2026-02-10>")).settle();
    World.Run run = world.readme("A new line.\n\n" + world.readme()).pushed("main").fine();
    assertThat(run.writes())
        .extracting(call -> call.toString().replace("/repos/" + StandIn.NAME, ""))
        .containsExactly("PATCH /issues/" + world.dashboard().number, "POST /check-runs");
  }
}
