package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another bot closes the issues that nobody has touched for a while. */
class SweepTest extends BotTest {
  private static final String RENEW = "- [ ] Renew {<2026-02-10> **<2026-02-20>** agenda}$\n";

  @ParameterizedTest
  @CsvSource({
    "stale[bot], completed, true",
    "github-actions[bot], completed, true",
    "github-actions[bot], completed, false",
    "github-actions[bot], not_planned, true",
    "maintainer, completed, true"
  })
  void aSweepFinishesNothingAndTheDeadlineIsStillAnnounced(
      String login, String reason, boolean listsCloser) {
    hub.issues.listsCloser = listsCloser;
    Post issue = issueFor(RENEW);
    world.sweep(issue, login, reason);
    world.at("2026-02-15").settle();
    assertThat(world.readme()).isEqualTo(RENEW);
    assertThat(issue.state).isEqualTo(reason);
    assertThat(world.digests().get(1)).contains("Renew");
    assertThat(world.schedule().calls()).noneMatch(call -> call.is("GET /timeline"));

    world.at("2026-02-20").settle();
    assertThat(world.reminder().state).isEqualTo("open");
    assertThat(issue.comments).singleElement().matches(remark -> remark.body.contains("**Due "));

    world.sweep(issue, login, reason);
    world.at("2026-02-21").settle();
    assertThat(issue.state).isEqualTo(reason);
    assertThat(world.digests()).last().asString().contains("Overdue", "Renew");
  }

  @Test
  void aSweptRepeatComesBackInItsOwnIssue() {
    Post issue = issueFor("- [ ] Water 🔁 every week 📅 2026-02-10\n");
    world.sweep(issue, StandIn.WORKFLOW, "completed");
    world.at("2026-02-17").settle();
    assertThat(world.states()).containsExactly("open Water");
  }

  @Test
  void aMergeFinishesTheTaskWhoeverMerges() {
    world.closeByMerge(issueFor(RENEW), "merge-queue[bot]");
    world.settle();
    assertThat(world.readme()).startsWith("- [x] Renew");
  }

  @Test
  void aPersonWhoClosesWhatABotMarkedAsStaleFinishesIt() {
    Post issue = issueFor(RENEW);
    world.sweep(issue, "stale[bot]", "not_planned");
    world.settle();
    world.at("2026-02-11").reopen(issue);
    world.close(issue, "completed");
    world.settle();
    assertThat(world.readme()).startsWith("- [x] Renew");
  }

  @Test
  void aSweptDashboardStaysClosedAndCurrentAndGetsTheDigest() {
    issueFor(RENEW);
    Post dashboard = world.dashboard();
    world.sweep(dashboard, StandIn.WORKFLOW, "not_planned");
    world.at("2026-02-21").settle();
    assertThat(world.posts("dashboard")).containsExactly(dashboard);
    assertThat(dashboard.state).isEqualTo("not_planned");
    assertThat(dashboard.text()).contains("1 overdue");
    assertThat(world.digests()).hasSize(2);
  }

  @Test
  void ofTwoSweptDashboardsTheOneThatWasKeptUpLastGoesOn() {
    issueFor(RENEW);
    Post first = world.dashboard();
    Post second = hub.issues.open(first.author, first.title, first.body, first.labels.get(0));
    world.sweep(first, "stale[bot]", "not_planned");
    world.at("2026-02-15").settle();
    world.sweep(second, "stale[bot]", "not_planned");

    world.at("2026-02-21").settle();

    assertThat(second.text()).contains("1 overdue");
    assertThat(second.comments).hasSize(2);
    assertThat(first.comments).hasSize(1);
  }

  @Test
  void aMergeFinishesATaskWhoseIssueTheBotHadClosedAndAPersonReopened() {
    Post issue = issueFor(TASK);
    world.replace("[ ]", "[x]").settle();
    world.reopen(issue);
    world.replace("[x]", "[ ]");

    world.closeByMerge(issue, "merge-queue[bot]");
    world.settle();

    assertThat(issue.isOpen()).isFalse();
    assertThat(world.readme()).contains("[x]");
  }

  @Test
  void aPersonsClosingIsLookedUpOnceWhereListingsNameNoCloser() {
    hub.issues.listsCloser = false;
    world.close(issueFor(RENEW), "not_planned");
    world.settle();
    assertThat(world.schedule().calls())
        .hasSizeLessThanOrEqualTo(5)
        .noneMatch(call -> call.is("GET /timeline"));
  }

  @Test
  void aSweptIssueComesBackWhenItsTaskIsFinishedAndThenTakenUpAgain() {
    Post issue = issueFor(RENEW);
    world.sweep(issue, "stale[bot]", "not_planned");
    world.replace("[ ]", "[x]").settle();
    assertThat(issue.state).isEqualTo("not_planned");
    world.replace("[x]", "[ ]").settle();
    assertThat(world.reminder().state).isEqualTo("open");
  }
}
