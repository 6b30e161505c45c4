package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.time.LocalDate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdentityTest extends BotTest {
  /**
   * The first column is a task that today gives the title which the first release gave the second.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Renew it Ask Ann in room 12 for the login and the 2 spare keys 📅 2026-02-01 | Renew it 📅 2026-02-01",
        "Send ** 📅 2026-02-01 | Send 📅 2026-02-01",
        "Send due 2026-02-14 ⏳ 2026-02-01 | Send ⏳ 2026-02-01 📅 2026-02-14",
        "Pay 📅 2026-02-01 | Pay the 3 invoices that came in January 📅 2026-02-01"
      })
  void anIssueOfTheFirstReleaseFollowsItsCorrectedTitle(String misread, String corrected) {
    Post issue = issueFor("- [ ] " + misread + "\n");
    issue.body = issue.body.replace(" reader=2", "");
    world.readme("- [ ] " + corrected + "\n").settle();
    assertThat(world.states()).containsExactly("open " + corrected.split(" [⏳📅]")[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"completed", "not_planned"})
  void aClosedIssueOfTheFirstReleaseFollowsADateOutOfItsTitle(String reason) {
    Post issue = issueFor("- [ ] Send due 2026-02-14 ⏳ 2026-02-01\n");
    issue.body = issue.body.replace(" reader=2", "");
    world.close(issue, reason);
    world.readme("- [ ] Send ⏳ 2026-02-01 _due:2026-02-14_\n").settle();
    assertThat(world.reminder().state).isEqualTo(reason);
    assertThat(world.readme()).startsWith(reason.equals("completed") ? "- [x]" : "- [ ]");
  }

  private static final String OPS = "# Ops\n" + TASK;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "README.md | # Ops\\n\\nText.\\n\\n | Renew the staging certificate | 2026-02-10",
        "README.md | # Security\\n | Renew the staging certificate | 2026-02-10",
        "docs/plan.md | # Ops\\n | Renew the staging certificate | 2026-02-10",
        "README.md | # Ops\\n | Renew the staging certificate | 2026-03-01",
        "docs/plan.md | # Security\\n | Renew the staging certificate | 2026-03-01",
        "README.md | # Ops\\n | Renew the staging TLS certificate | 2026-02-10",
        "README.md | # Ops\\n | Renew staging cert | 2026-02-10",
        "README.md | # Ops\\n | Renew the staging certifcate! | 2026-03-01",
        "docs/plan.md | # Security\\n | Renew the staging TLS certificate | 2026-02-10"
      })
  void theIssueSurvivesMovesNewDatesAndRewording(
      String file, String above, String title, String date) {
    Post issue = issueFor(OPS);
    world
        .push("README.md", null)
        .push(file, above.replace("\\n", "\n") + "- [ ] " + title + " {<" + date + "> agenda}$\n")
        .settle();
    assertThat(world.states()).containsExactly("open " + title);
    assertThat(issue.text()).contains(file, Phrases.when(LocalDate.parse(date), null));
  }

  @Test
  void aDoneTaskIsFollowedThroughOneRewordingAfterAnother() {
    issueFor(TASK);
    world.replace("[ ]", "[x]").settle();
    world.replace("staging ", "").settle();
    world.replace("[x] Renew the", "[ ] Renew the old").settle();
    assertThat(world.states()).containsExactly("open Renew the old certificate");
  }

  @Test
  void aFixedIdSurvivesAnything() {
    issueFor("- Old name {<2026-02-10> id=cert agenda}$\n");
    world
        .readme("")
        .push("b.md", "# B\n- Something else {<2026-02-09> id=cert agenda}$\n")
        .settle();
    assertThat(world.states()).containsExactly("open Something else");
  }

  @ParameterizedTest
  @CsvSource({
    "Renew the staging certificate, Renew the production certificate",
    "Ship release 2.0, Ship release 3.0",
    "Call Maria, Call Mario",
    "更新证书, 更新密码"
  })
  void anotherTaskNeverTakesOverAnIssue(String was, String is) {
    issueFor("- " + was + " {<2026-02-10> agenda}$\n");
    world.replace(was, is).settle();
    assertThat(world.states()).containsExactly("not_planned " + was, "open " + is);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Renew the staging certificate", "Renew the staging TLS certificate"})
  void aLookAlikeThatWasAlreadyThereIsNotTheDeletedTask(String title) {
    Post issue = issueFor(OPS);
    world.readme(OPS + "- [ ] " + title + " {<2026-06-01> agenda}$\n").settle();
    world.replace(TASK, "").settle();
    assertThat(issue.state).isEqualTo("not_planned");
  }

  @Test
  void aRewordingThatFitsTwoIssuesGetsNeither() {
    world
        .readme(
            "- Renew the web certificate {<2026-02-10> agenda}$\n- Renew the mail certificate {<2026-02-10> agenda}$\n")
        .settle();
    world.readme("- Renew the certificate {<2026-02-10> agenda}$\n").settle();
    assertThat(world.reminders())
        .extracting(issue -> issue.state)
        .containsExactly("not_planned", "not_planned", "open");
  }

  @Test
  void equalTitlesAreDifferentTasksAndTickingOneClosesOnlyItsOwn() {
    world.readme("# A\n" + TASK + "# B\n" + TASK + TASK).push("z.md", "# B\n" + TASK).settle();
    world.readme("# A\n" + TASK + "# B\n" + TASK + TASK.replace("[ ]", "[x]")).settle();
    assertThat(world.reminders())
        .extracting(issue -> issue.state)
        .containsExactly("open", "open", "completed", "open");
    world.readme("# B\n" + TASK + TASK.replace("[ ]", "[x]")).settle();
    assertThat(world.reminders())
        .extracting(issue -> issue.state)
        .containsExactly("not_planned", "open", "completed", "open");
  }

  @Test
  void aTwinThatWasDoneFromTheStartDoesNotCloseTheOpenOne() {
    assertThat(issueFor(TASK.replace("[ ]", "[x]") + TASK).state).isEqualTo("open");
  }

  @Test
  void chineseTitlesAreToldApartAndFollowed() {
    world.readme("- [ ] 更新证书 {<2026-02-10> agenda}$\n- [ ] 轮换密钥 {<2026-02-10> agenda}$\n").settle();
    world.replace("[ ] 轮换", "[x] 轮换").replace("更新证书", "更新测试证书").settle();
    assertThat(world.states()).containsExactly("open 更新测试证书", "completed 轮换密钥");
  }

  @ParameterizedTest
  @CsvSource({
    "ghs_workflowSecret, ghp_personalSecret",
    "ghs_workflowSecret, ghs_appSecret",
    "ghp_personalSecret, ghs_workflowSecret",
    "ghs_appSecret, ghp_personalSecret"
  })
  void nothingIsDuplicatedAfterNewTitlesLostLabelsAndAnotherToken(String first, String second) {
    world.input("token", first);
    Post issue = issueFor(TASK);
    for (Post post : hub.issues.all.values()) {
      post.title = "Renamed";
      post.labels.clear();
      post.body = "A note.\r\n\r\n" + post.body.replace("\n", "\r\n");
    }
    assertThat(world.input("token", second).schedule().fine().writes()).isEmpty();
    world.replace("[ ]", "[x]").settle();
    assertThat(hub.issues.all).hasSize(2);
    assertThat(issue.state).isEqualTo("completed");
  }

  @Test
  void anIssueWithoutItsLabelIsFoundWithoutADashboardToo() {
    world.input("dashboard", "false");
    Post issue = issueFor(TASK);
    issue.labels.clear();
    IntStream.range(0, 150).forEach(n -> hub.issues.open("stranger", "Bug " + n, null));
    world.replace("[ ]", "[x]").settle();
    assertThat(world.states()).containsExactly("completed Renew the staging certificate");
  }

  @Test
  void anIssueWithoutItsLabelIsFoundAfterARunWasKilledBeforeTheDashboardListedIt() {
    world.readme("- Later {agenda}$\n").settle();
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Killed"));
    assertThat(world.readme(world.readme() + TASK).schedule().code()).isEqualTo(3);
    world.reminder().labels.clear();
    world.replace("[ ]", "[x]").settle();
    assertThat(world.reminder().state).isEqualTo("completed");
  }

  @Test
  void anIssueWhoseWholeBodyWasReplacedGetsItsMarkerBack() {
    issueFor(TASK);
    hub.issues.all.values().forEach(post -> post.body = "My own words.");
    world.settle();
    assertThat(hub.issues.all.values())
        .hasSize(2)
        .allMatch(post -> post.body.contains("My own words."));
    assertThat(world.reminder().text()).contains("**Reminder for Tue 10 Feb 2026**");
    assertThat(world.dashboard().text()).contains("## Today");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "by=stranger ", "by=maintainer "})
  void aStrangersMarkerSuppressesNothingAndTicksNothing(String claim) {
    try (World other = new World(folder.resolve("other"))) {
      other.readme(TASK).settle();
      UnaryOperator<String> forge = body -> body.replaceFirst("label=", claim + "label=");
      Post pasted =
          hub.issues.open(
              "stranger", other.reminder().title, forge.apply(other.reminder().body), "agenda");
      hub.issues.setState(pasted, "completed", "stranger");
      hub.issues.open("stranger", "Agenda", forge.apply(other.dashboard().body), "agenda");
      world.readme(TASK).pushed("main").fine();
      hub.issues.comment(world.dashboard(), "stranger", forge.apply(other.digests().get(0)));
    }
    world.settle();
    assertThat(world.readme()).isEqualTo(TASK);
    assertThat(world.reminder().state).isEqualTo("open");
    assertThat(world.dashboard().comments)
        .extracting(remark -> remark.author)
        .containsExactly("stranger", StandIn.WORKFLOW);
  }

  @Test
  void aMarkerThatAnotherWorkflowQuotesIsNotOurs() {
    Post issue = issueFor(TASK);
    hub.issues.all.clear();
    Post quote = hub.issues.open(StandIn.WORKFLOW, "A report", "Somebody wrote:\n" + issue.body);
    world.close(quote, "completed");
    world.settle();
    assertThat(world.readme()).isEqualTo(TASK);
    assertThat(world.states())
        .containsExactly("completed A report", "open Renew the staging certificate");
  }

  @Test
  void twoWorkflowsWithDifferentLabelsLeaveEachOtherAlone() {
    Post first = issueFor(TASK.replace("TODO", "*chores*"));
    String body = first.body;
    world
        .push("chores.md", "- Sweep {<2026-02-10> agenda}$\n")
        .input("label", "chores")
        .input("files", "chores.md")
        .settle();
    world.readme("").input("files", "").settle();
    assertThat(first.body).isEqualTo(body);
    assertThat(world.states()).containsExactly("open Renew the staging certificate", "open Sweep");
    assertThat(world.posts("dashboard")).hasSize(2);
  }

  @Test
  void duplicatesOfOverlappingRunsAreClosedAndTheOldestKept() {
    world.readme(TASK);
    hub.once(
        "POST /issues",
        (call, github) -> {
          world.schedule().fine();
          return github.get();
        });
    world.schedule().fine();
    assertThat(hub.issues.all).hasSize(4);
    world.settle();
    assertThat(hub.issues.all.values())
        .extracting(post -> post.state)
        .containsExactly("open", "open", "not_planned", "not_planned");
    assertThat(hub.issues.all.get(3).text()).contains("goes on in #1");
  }

  @Test
  void aMarkerOfALaterVersionStopsTheRunInsteadOfBeingDuplicated() {
    Post issue = issueFor(TASK);
    issue.body = issue.body.replace("mdagenda v1", "mdagenda v2");
    World.Run run = world.schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log()).contains("#1 was written by a newer mdagenda");
    assertThat(run.writes()).isEmpty();
  }
}
