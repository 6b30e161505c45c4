package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.ChatServer;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The index where listings lag, issues vanish, and people or years fill the dashboard. */
class IndexTest extends BotTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aListingThatLacksTheLastRunsIssuesOpensNoDuplicate(boolean hadDashboard) {
    if (hadDashboard) {
      issueFor(TASK);
    } else {
      hub.issues.open("stranger", "A question", "");
    }
    int before = hub.issues.journal.size();
    world.push("a.md", tasks(2, "<2026-02-10>")).settle();
    List<Post> issues = List.copyOf(hub.issues.all.values());
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.schedule().fine();
    assertThat(hub.issues.all.values()).containsExactlyElementsOf(issues);
  }

  @Test
  void aListingThatLacksAnIssueWhichTheDashboardDoesNotNameOpensNoDuplicate() {
    issueFor(TASK);
    int before = hub.issues.journal.size();
    String unaware = world.dashboard().body;
    world.push("a.md", tasks(2, "<2026-02-10>")).settle();
    hub.issues.write(world.dashboard(), unaware);
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.schedule().fine();
    assertThat(world.reminders()).hasSize(3);
  }

  @Test
  void aRepeatGetsNoSecondIssueWhenAListingHidesThatItsLastWasReopened() {
    Post issue = issueFor("- [ ] Water {<2026-02-10 r1w> agenda}$\n");
    world.close(issue, "completed");
    world.settle();
    int before = hub.issues.journal.size();
    world.reopen(issue);
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.at("2026-02-17").schedule().fine();
    assertThat(world.reminders()).containsExactly(issue);
  }

  @Test
  void aRepeatsNextLineGetsNoEarlyIssueWhenAListingHidesThatItsLastWasClosed() {
    world.at("2026-02-10");
    Post issue = issueFor("- [ ] Water 🔁 every day 📅 2026-02-07\n");
    int before = hub.issues.journal.size();
    world.close(issue, "completed");
    world.settle();
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.schedule().fine();
    assertThat(world.reminders()).containsExactly(issue);
  }

  @Test
  void aRefusedTaskGetsNoSecondIssueWhenAListingHidesThatItsOwnFollowedIt() {
    Post issue = issueFor(tasks(1, "<2026-02-10>"));
    world.close(issue, "not_planned");
    world.settle();
    int before = hub.issues.journal.size();
    world.readme("").push("a.md", tasks(1, "<2026-02-10>")).settle();
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.push("a.md", tasks(1, "<2026-02-09>")).schedule().fine();
    assertThat(world.reminders()).containsExactly(issue);
  }

  @Test
  void anotherAccountsDashboardIsFoundWithoutItsLabelBehindAPageOfOtherIssues() {
    world.input("token", StandIn.APP_TOKEN).readme(tasks(1, "<2026-02-20>")).settle();
    Post dashboard = world.dashboard();
    dashboard.labels.clear();
    Backlog.finished(hub, 110);
    world.input("token", StandIn.PERSONAL_TOKEN).settle();
    assertThat(world.posts("dashboard")).containsExactly(dashboard);
  }

  @Test
  void aCommandThatALaggingListingShowsAgainGetsNoReply() {
    Post issue = issueFor(TASK);
    world.say(issue, "/snooze 3d");
    int before = hub.issues.journal.size();
    world.settle();
    world.readme("").settle();
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.schedule().fine();
    assertThat(issue.comments).hasSize(1);
  }

  @Test
  void aTickThatALaggingListingShowsAgainGetsNoReply() {
    world.readme(TASK + tasks(1, "<2026-02-10>")).settle();
    world.click(world.dashboard(), "Task 1");
    int before = hub.issues.journal.size();
    world.replace("[ ] Task 1", "[x] Task 1").settle();
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.readme(TASK).schedule().fine();
    assertThat(world.digests()).noneMatch(text -> text.contains("This tick did not reach"));
  }

  @Test
  void aLateTickOfADeletedTaskGetsItsReplyAndLeavesTheDashboard() {
    world.readme(TASK + tasks(1, "<2026-02-10>")).settle();
    int before = hub.issues.journal.size();
    world.click(world.dashboard(), "Task 1");
    hub.issues.listed = query -> hub.issues.journal.after(before);
    world.readme(TASK).schedule().fine();
    hub.heal();
    world.settle();
    assertThat(world.digests()).anyMatch(text -> text.contains("This tick did not reach the file"));
    assertThat(world.dashboard().text()).doesNotContain("Task 1");
  }

  @Test
  void whatAPersonDoesDuringALongRunIsSeen() {
    Post refused = issueFor(TASK);
    world.close(refused, "not_planned");
    age(150);
    hub.once(
        "POST /issues",
        (call, github) -> {
          world.reopen(refused);
          return github.get();
        });
    world.input("max-new-issues", "200").push("a.md", tasks(130, "<2026-02-10>")).settle();
    world.replace("[ ]", "[x]").settle();
    assertThat(refused.state).isEqualTo("completed");
  }

  @Test
  void aDeletedIssueLeavesTheIndexWithTheNextListingOfEverything() {
    Post refused = issueFor(TASK);
    world.close(refused, "not_planned");
    age(150);
    Backlog.crowd(hub, 100);
    world.settle();
    hub.issues.all.remove(refused.number);
    world.push("done.md", Backlog.task(3, " ")).settle();
    assertThat(world.states()).contains("open Renew the staging certificate");
  }

  @Test
  void aFewIssuesWithoutTheLabelAreFetchedRatherThanAllListed() {
    world.readme(tasks(4, "<2026-02-10>")).settle();
    world.reminders().forEach(issue -> issue.labels.clear());
    age(600);
    assertThat(world.schedule().calls()).noneMatch(call -> call.query().containsKey("page"));
  }

  @Test
  void anOlderIndexStillLeadsToAnIssueWithoutTheLabel() {
    issueFor(TASK);
    age(150);
    String older = world.dashboard().body.replaceFirst("(?s).*( index=\\S+).*", "$1");
    world.push("a.md", tasks(1, "<2026-02-10>")).settle();
    world.reminders().get(151).labels.clear();
    Backlog.foreign(hub, 100);
    hub.issues.write(world.dashboard(), world.dashboard().body.replaceFirst(" index=\\S+", older));
    world.settle();
    assertThat(world.reminders()).hasSize(152);
  }

  @Test
  void threeHundredRefusedTasksThatStayCostNothing() {
    world.input("max-new-issues", "300").readme(tasks(300, "<2026-02-10>")).settle();
    world.reminders().forEach(issue -> world.close(issue, "not_planned"));
    age(10_000);
    assertThat(world.schedule().calls().size()).isLessThanOrEqualTo(6);
    assertThat(world.reminders()).noneMatch(Post::isOpen);
  }

  @Test
  void oldRemindersWithCommentsAndOneTimeOfChangeCostNothing() {
    issueFor(TASK);
    world.input("token", StandIn.PERSONAL_TOKEN);
    Backlog.finished(hub, 1000);
    world.reminders().forEach(issue -> world.say(issue, "Thanks."));
    world.reminders().forEach(issue -> hub.issues.touch(issue, hub.issues.now()));
    world.settle();
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
    world.close(world.reminders().get(0), "completed");
    assertThat(world.settle().calls()).hasSizeLessThanOrEqualTo(17);
    assertThat(world.readme()).contains("[x]");
  }

  @ParameterizedTest
  @ValueSource(ints = {50_000, 56_000, 60_000})
  void longNotesInTheDashboardStayAndTheRunsComeToRest(int length) {
    issueFor(TASK);
    String notes = "n".repeat(length);
    hub.issues.write(world.dashboard(), world.dashboard().body + "\n" + notes);
    age(600);
    world.push("done.md", Backlog.task(3, " ")).settle();
    assertThat(world.dashboard().body).contains(notes, "Old chore 3");
    assertThat(world.reminders()).hasSize(601);
  }

  @Test
  void aSweptDashboardKeepsItsIndex() {
    issueFor(TASK);
    world.sweep(world.dashboard(), "stale[bot]", "not_planned");
    age(600);
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"true, ghp_personalSecret", "false, ghp_personalSecret", "false, ghs_workflowSecret"})
  void anIdleRunWithChatAndTalkMakesAtMostSixRequests(String dashboard, String token) {
    try (ChatServer chat = new ChatServer()) {
      world.input("notify-url", chat.url()).input("dashboard", dashboard).input("token", token);
      world.readme(tasks(3, "<2026-02-10>")).settle();
      hub.issues.open("stranger", "A question", "");
      world.reminders().forEach(issue -> world.say(issue, "I am on it."));
      world.close(world.reminders().get(0), "completed");
      world.settle();
      assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
    }
  }

  @Test
  void aClosingThatALaggingListingShowsAfterItWasUndoneFinishesNothing() {
    Post issue = issueFor(TASK);
    world.close(issue, "completed");
    int whileClosed = hub.issues.journal.size();
    world.reopen(issue);
    hub.issues.listed = query -> hub.issues.journal.after(whileClosed);
    world.schedule().fine();
    assertThat(world.readme()).isEqualTo(TASK);
    assertThat(issue.state).isEqualTo("open");
  }

  @Test
  void aRepeatWithManyRoundsListsNothingAndKeepsOneIssueOpen() {
    world.push("a.org", "* TODO Water\n  SCHEDULED: <2026-02-10 Tue +1d>\n").settle();
    age(110);
    for (int day = 1; day <= 25; day++) {
      world.close(rounds().get(day - 1), "not_planned");
      world.at(LocalDate.of(2026, 2, 10).plusDays(day).toString());
      assertThat(world.schedule().fine().calls())
          .noneMatch(call -> call.query().containsKey("creator"));
    }
    Backlog.crowd(hub, 100);
    world.say(rounds().get(3), "An old round is listed again, without its successors.");
    world.settle();
    assertThat(rounds()).hasSize(26).filteredOn(Post::isOpen).containsExactly(rounds().get(25));
  }

  private List<Post> rounds() {
    return world.reminders().stream().filter(issue -> issue.title.equals("Water")).toList();
  }

  private void age(int reminders) {
    Backlog.finished(hub, reminders);
    world.settle();
  }
}
