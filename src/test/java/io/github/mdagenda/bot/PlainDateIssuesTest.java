package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainDateIssuesTest extends BotTest {
  private static final String TABLE =
      """
      # Plan

      | Task | Deadline |
      |---|---|
      | Send the grant report | 2026-02-09 |
      | Book the venue | 2026-06-01 |
      """;
  private static final String BOXED = "# Plan\n\n- [ ] Send the grant report by 9 February 2026\n";
  private static final String EVENTS =
      "# Important dates\n\n- 2026-02-09: Kickoff meeting\n- 2026-02-12: Demo day\n";

  @BeforeEach
  void switchPlainDatesOn() {
    world.input("plain-dates", "true");
  }

  @Test
  void aDateOpensAnIssueOnItsSeventhDayButNotOnItsEighth() {
    world.input("fail-on", "overdue").input("calendar-file", "agenda.ics").readme(TABLE);
    World.Run lapsed = world.at("2026-02-17").settle();
    assertThat(world.reminders()).isEmpty();
    assertThat(lapsed.outputs()).containsEntry("overdue", "0");
    assertThat(List.of(lapsed.summary(), world.dashboard().text(), world.file("agenda.ics")))
        .allSatisfy(text -> assertThat(text).contains("Book the venue").doesNotContain("grant"));
    assertThat(world.digests()).isEmpty();

    World.Run seventh = world.replace("2026-02-09", "2026-02-10").schedule();
    assertThat(seventh.code()).isEqualTo(1);
    assertThat(world.states()).containsExactly("open Send the grant report");
  }

  @Test
  void aNamedViewOnTheDashboardLeavesOutWhatHasLapsed() {
    world.push("mdagenda.toml", "[views.all]\ntype = 'alltodo'\n").input("views", "all");
    world.readme(TABLE).at("2026-03-01").settle();
    assertThat(world.dashboard().text()).contains("## all (1)").doesNotContain("grant");
  }

  @Test
  void aLapsedDateWhoseIssueIsOpenStaysListedCountedAndFollowed() {
    Post issue = issueFor(TABLE);
    World.Run later = world.input("calendar-file", "agenda.ics").at("2026-04-01").settle();
    assertThat(later.outputs()).containsEntry("overdue", "1");
    assertThat(
            List.of(
                later.summary(),
                world.dashboard().text(),
                world.digests().get(1),
                world.file("agenda.ics")))
        .allSatisfy(text -> assertThat(text).contains("Send the grant report"));
    world.pushed("main").fine();
    assertThat(annotations()).containsExactly("Overdue");

    world.replace("| Send the grant report | 2026-02-09 |\n", "").settle();
    assertThat(issue.state).isEqualTo("not_planned");
    world.readme(TABLE).settle();
    assertThat(world.states()).containsExactly("not_planned Send the grant report");
  }

  @Test
  void aLapsedDateTakesBackAnIssueThatLostItsMarker() {
    Post issue = issueFor(TABLE);
    issue.body = "My own words.";
    assertThat(world.at("2026-04-01").settle().outputs()).containsEntry("overdue", "1");
    assertThat(world.reminder()).isSameAs(issue);
  }

  @Test
  void anEventIsShownButGetsNoIssueAndIsNeverOverdue() {
    World.Run run =
        world
            .input("fail-on", "overdue")
            .input("calendar-file", "agenda.ics")
            .readme(EVENTS)
            .settle();
    assertThat(world.reminders()).isEmpty();
    assertThat(run.outputs()).containsEntry("overdue", "0");
    assertThat(List.of(world.dashboard().text(), world.digests().get(0), world.file("agenda.ics")))
        .allSatisfy(text -> assertThat(text).contains("Demo day").doesNotContain("Overdue"));
  }

  @Test
  void closingTicksTheBoxEvenAfterTheDateHasLapsed() {
    Post issue = issueFor(BOXED);
    assertThat(issue.text()).contains("Close this issue to tick the task");
    world.at("2026-04-01").close(issue, "completed");
    world.settle();
    assertThat(world.readme()).isEqualTo(BOXED.replace("[ ]", "[x]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"completed", "not_planned"})
  void closingWithoutABoxLeavesTheFileAloneAndTheTaskOutUntilItGetsANewDate(String reason) {
    Post issue = issueFor(TABLE);
    assertThat(issue.text()).contains("The file stays as it is").doesNotContain("tick the task");
    String tip = world.tip();
    world.close(issue, reason);
    World.Run run = world.input("fail-on", "overdue").at("2026-02-11").settle();
    assertThat(world.tip()).isEqualTo(tip);
    assertThat(run.outputs()).containsEntry("overdue", "0").containsEntry("commit", "");
    assertThat(run.summary() + world.dashboard().text()).doesNotContain("grant");
    assertThat(world.digests()).hasSize(1);
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
    world.pushed("main").fine();
    assertThat(annotations()).isEmpty();

    world.replace("2026-02-09", "2026-03-02").settle();
    assertThat(world.dashboard().text()).contains("Send the grant report");
    world.at("2026-03-02").settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
  }

  @Test
  void otherBranchesAndPullRequestsCountAsTheDefaultBranchDoes() {
    Post issue = issueFor(TABLE);
    world.input("fail-on", "overdue").at("2026-04-01").pushTo("topic", "main.c", "");
    Post request = world.openPullRequest("topic");
    assertThat(world.pushed("topic").code()).isEqualTo(1);
    assertThat(world.review("pull_request", request, StandIn.NAME).code()).isEqualTo(1);
    world.close(issue, "completed");
    world.pushed("topic").fine();
    world.review("pull_request", request, StandIn.NAME).fine();
    assertThat(annotations()).isEmpty();
  }

  @Test
  void aPullRequestsCommentMentionsALapsedDateOnlyIfItIsMovedAhead() {
    String old = TABLE + "| Print the posters | 2026-01-05 |\n| Order the badges | 2026-01-06 |\n";
    world
        .readme(old)
        .pushTo(
            "topic",
            "README.md",
            old.replace("2026-01-05", "2026-03-05").replace("Order the badges", "Hire a caterer"));
    Post request = world.openPullRequest("topic");
    world.review("pull_request", request, StandIn.NAME).fine();
    assertThat(request.comments.get(0).body)
        .containsSubsequence("**Rescheduled**", "Print the posters")
        .doesNotContain("badges", "caterer");
  }

  @Test
  void aMergedPlainDateLapses() {
    String json =
        new Cli(folder.resolve("other"))
            .write("plan.md", TABLE)
            .run("--plain-dates", "--format", "json")
            .out();
    world.input("plain-dates", "false").input("merge", "other.json").push("other.json", json);
    assertThat(world.settle().outputs()).containsEntry("overdue", "1");
    assertThat(world.at("2026-02-17").settle().outputs()).containsEntry("overdue", "0");
    assertThat(world.dashboard().text()).contains("Book the venue").doesNotContain("grant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-02-10", "2026-05-04", "2026-01-05", "2026-02-31", "3/4/2026"})
  void aRowKeepsItsOpenIssueWhateverItsDateBecomes(String date) {
    issueFor(TABLE);
    world.replace("2026-02-09", date).settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
    world.readme(TABLE).settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
  }

  @Test
  void anImpossibleDateBelowAHeadingDoesNotProveItsTaskGone() {
    Post issue =
        issueFor("# Plan\n\n## Grant report\n\nIt goes to the council.\n\n**Due**: 2026-02-09\n");
    world.replace("2026-02-09", "2026-02-31").settle();
    assertThat(issue.state).isEqualTo("open");
  }

  @Test
  void anImpossibleDateOfAnotherTaskDoesNotKeepADeletedTasksIssueOpen() {
    Post issue = issueFor(TABLE.replace("2026-06-01", "2026-06-31"));
    world.replace("| Send the grant report | 2026-02-09 |\n", "").settle();
    assertThat(issue.state).isEqualTo("not_planned");
  }

  @Test
  void switchingTheSettingOffAndOnAgainClosesAndOpensNothing() {
    issueFor(TABLE);
    world.input("plain-dates", "false").settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
    world.input("plain-dates", "true").settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
  }

  @Test
  void aDeadlineThatTurnsIntoAnEventAndBackKeepsItsIssue() {
    Post issue = issueFor(TABLE);
    World.Run event =
        world.readme(TABLE.replace("Deadline", "Date").replace("# Plan", "# Schedule")).settle();
    assertThat(issue.text()).contains("**On Mon 9 Feb 2026**");
    assertThat(event.outputs()).containsEntry("overdue", "0");
    world.at("2026-03-01").readme(TABLE).settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
    assertThat(issue.comments).isEmpty();
  }

  @Test
  void aPlainLineThatIsRewrittenInANotationKeepsItsIssue() {
    issueFor(BOXED);
    world.replace("by 9 February 2026", "{**<2026-02-09>** agenda}$").settle();
    assertThat(world.states()).containsExactly("open Send the grant report");
    assertThat(world.reminder().body).contains("notation=mdexpr");
  }

  @Test
  void whileTheSettingIsOffOnlyTheSummarySaysWhatLiesAhead() {
    World.Run none = world.input("plain-dates", "false").readme("Hello\n").settle();
    assertThat(none.summary()).doesNotContain("plain-dates");
    World.Run some = world.readme(TABLE).schedule().fine();
    assertThat(some.summary()).contains("1 plain date lies ahead", "`plain-dates: true`");
    assertThat(some.writes()).isEmpty();
    assertThat(some.calls()).hasSameSizeAs(none.calls());
    assertThat(world.input("plain-dates", "true").settle().summary()).doesNotContain("plain-dates");
  }

  private List<String> annotations() {
    return hub.checks
        .get(hub.checks.size() - 1)
        .at("/output/annotations")
        .findValuesAsText("title");
  }

  @Test
  void aPlainDatesTitleKeepsItsLinksAndCode() {
    Post issue =
        issueFor(
            "| Task | Deadline |\n|---|---|\n| Update the [runbook](docs/tls.md) for `v2` | 2026-02-10 |\n");
    assertThat(issue.text())
        .contains("Update the [runbook](" + StandIn.WEB + "/blob/main/docs/tls.md) for `v2`");
  }
}
