package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeopleWinTest extends BotTest {
  private static final String TICKED =
      "- [x] Renew the staging certificate {DONE <2026-02-10> agenda}$\n";

  @Test
  void closingAsCompletedIsWrittenBackInOneCommitWithTheProgress() {
    Post issue = issueFor("# Ops {0/1 todo}$\n" + TASK);
    String before = world.tip();
    world.close(issue, "completed");
    world.settle();
    assertThat(world.readme()).isEqualTo("# Ops {1/1 todo}$\n" + TICKED);
    assertThat(hub.git.commits.get(world.tip()).parents()).containsExactly(before);
    assertThat(hub.git.commits.get(world.tip()).message())
        .startsWith(
            "Finish \"Renew the staging certificate\"\n\nMarked as completed by octocat in #1.\n");
  }

  @Test
  void aRepeatIsWrittenBackAsFarAsItsIssueAnnounced() {
    Post issue = issueFor("- [ ] Water {<2026-02-02 r1w> agenda}$\n");
    world.close(issue, "completed");
    world.at("2026-02-16").settle();
    assertThat(world.readme())
        .isEqualTo("- [ ] Water {<2026-02-02 r1w> done=2026-02-09 agenda}$\n");
    assertThat(world.states()).containsExactly("completed Water", "open Water");
  }

  @Test
  void orgTasksAreFinishedAsEmacsWouldWithTheirCookie() {
    world
        .push(
            "README.org",
            "* Chores [0/2]\n** TODO Pay\nSCHEDULED: <2026-01-31 Sat +1m>\n** TODO Call\nSCHEDULED: <2026-02-10 Tue>\n")
        .settle();
    world.reminders().forEach(issue -> world.close(issue, "completed"));
    world.settle();
    assertThat(world.file("README.org"))
        .contains("Chores [1/2]", "TODO Pay\nSCHEDULED: <2026-03-03 Tue +1m>", "DONE Call");
    world.at("2026-03-03").settle();
    assertThat(world.states()).containsExactly("completed Pay", "completed Call", "open Pay");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] Pay 📅 2026-02-10",
        "- [ ] Pay [due:: 2026-02-10]",
        "- [ ] Pay due:2026-02-10",
        "- [ ] Pay (@2026-02-10 09:00)",
        "- TODO Pay\n  DEADLINE: <2026-02-10 Tue>"
      })
  void everyNotationGetsItsIssueAndItsWriteBack(String task) {
    world.close(issueFor(task + "\n"), "completed");
    world.settle();
    assertThat(world.readme()).containsPattern("^- (\\[x]|DONE) Pay");
    assertThat(world.states()).containsExactly("completed Pay");
  }

  @Test
  void obsidiansNewLineForTheNextOccurrenceGetsTheNextIssue() {
    world.close(issueFor("- [ ] Pay 🔁 every week 📅 2026-02-10\n"), "completed");
    world.settle();
    assertThat(world.readme())
        .containsSubsequence("- [ ] Pay", "2026-02-17", "- [x] Pay", "2026-02-10");
    world.at("2026-02-17").settle();
    assertThat(world.states()).containsExactly("completed Pay", "open Pay");
  }

  @Test
  void advancingAnOrgRepeaterInTheFileClosesItsIssue() {
    world.push("a.org", "* TODO Pay\nSCHEDULED: <2026-02-10 Tue +1w>\n").settle();
    world.push("a.org", "* TODO Pay\nSCHEDULED: <2026-02-17 Tue +1w>\n").settle();
    assertThat(world.states()).containsExactly("completed Pay");
  }

  @Test
  void notPlannedStaysClosedThroughKnownDatesUntilANewOneFallsDue() {
    String readme = "- [ ] Renew {<2026-02-10> **<2026-02-20>** agenda}$\n";
    Post issue = issueFor(readme);
    world.close(issue, "not_planned");
    world.at("2026-02-21").settle();
    assertThat(world.readme()).isEqualTo(readme);
    world.replace("2026-02-20", "2026-03-01").settle();
    assertThat(issue.state).isEqualTo("not_planned");
    world.at("2026-03-01").settle();
    assertThat(world.reminder().state).isEqualTo("open");
    assertThat(issue.comments).hasSize(1);
  }

  @Test
  void aBoxThatAPersonUnticksIsNotTickedAgain() {
    Post issue = issueFor(TASK);
    world.close(issue, "completed");
    world.settle();
    world.readme(TASK).settle();
    assertThat(world.readme()).isEqualTo(TASK);
    assertThat(world.states()).containsExactly("completed Renew the staging certificate");
  }

  @Test
  void notEvenWhenTheRunThatTickedItWasKilledRightAfterItsCommit() {
    Post issue = issueFor(TASK);
    world.close(issue, "completed");
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Killed"));
    assertThat(world.schedule().code()).isEqualTo(3);
    assertThat(world.readme()).isEqualTo(TICKED);
    world.readme(TASK).settle();
    assertThat(world.readme()).isEqualTo(TASK);
  }

  @Test
  void closingAsCompletedASecondTimeIsWrittenBackAgain() {
    Post issue = issueFor(TASK);
    world.close(issue, "completed");
    world.settle();
    world.readme(TASK).reopen(issue);
    world.close(issue, "completed");
    world.settle();
    assertThat(world.readme()).isEqualTo(TICKED);
  }

  @ParameterizedTest
  @ValueSource(strings = {TICKED, ""})
  void anIssueThatAPersonReopensIsNotClosedAgain(String readme) {
    Post issue = issueFor(TASK);
    world.readme(readme).settle();
    world.reopen(issue);
    world.at("2026-02-11").settle();
    assertThat(issue.state).isEqualTo("open");
  }

  @Test
  void theBotReopensWhatItClosedButNotWhatAPersonClosedAfterwards() {
    Post issue = issueFor(TASK);
    world.readme(TICKED).settle();
    world.readme(TASK).settle();
    assertThat(issue.state).isEqualTo("open");
    world.readme(TICKED).settle();
    world.readme(TASK).reopen(issue);
    world.close(issue, "not_planned");
    world.schedule().fine();
    assertThat(issue.state).isEqualTo("not_planned");
    assertThat(world.schedule().fine().writes()).isEmpty();
  }

  @Test
  void aPersonsClosingAfterTheBotsIsWrittenBack() {
    Post issue = issueFor(TASK);
    world.readme(TICKED).settle();
    world.readme(TASK).reopen(issue);
    world.close(issue, "completed");
    world.settle();
    assertThat(world.readme()).isEqualTo(TICKED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void butNotOverALaterUntickWhetherOrNotListingsSayWhoClosed(boolean listsCloser) {
    hub.issues.listsCloser = listsCloser;
    Post issue = issueFor(TASK);
    world.readme(TICKED).settle();
    world.reopen(issue);
    world.close(issue, "completed");
    world.settle();
    world.readme(TASK).settle();
    assertThat(world.readme()).isEqualTo(TASK);
    assertThat(issue.state).isEqualTo("completed");
  }

  @Test
  void aTaskThatWasRescheduledSinceItsIssueWasClosedIsNotTicked() {
    Post issue = issueFor(TASK);
    world.close(issue, "completed");
    world.replace("2026-02-10", "2026-03-01").settle();
    assertThat(world.readme()).contains("[ ]");
    world.at("2026-03-01").settle();
    assertThat(world.reminder().state).isEqualTo("open");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "refused"})
  void withoutWriteBackAClosedOccurrenceLeavesTheDigest(String why) {
    world
        .readme("- Late {**<2026-02-01>** agenda}$\n- Other {**<2026-02-02>** agenda}$\n")
        .settle();
    if (why.equals("off")) {
      world.input("write-back", "false");
    } else {
      hub.permissions.remove("contents");
    }
    String before = world.tip();
    world.close(world.reminders().get(0), "completed");
    world.at("2026-02-11").schedule().fine();
    assertThat(world.tip()).isEqualTo(before);
    assertThat(world.digests().get(1)).contains("Other").doesNotContain("Late");
    assertThat(world.dashboard().text())
        .contains("[#1](https://github.example/acme/plans/issues/1) (closed)");
  }

  @Test
  void titlesLabelsAssigneesAndTextThatPeopleAddAreKept() {
    Post issue =
        issueFor("- [ ] Renew the certificate {<2026-02-10> *ops* *old* @octocat agenda}$\n");
    issue.title = "My title";
    issue.labels.add("mine");
    issue.labels.remove("ops");
    issue.assignees.set(0, "maintainer");
    issue.body = "Above.\n" + issue.body.replace("<sub>", "Within.\n<sub>") + "\nBelow.";
    world.dashboard().body += "\nOur notes.";
    world
        .replace("the cert", "the TLS cert")
        .replace("*old*", "*new*")
        .replace("02-10", "02-09")
        .settle();
    assertThat(issue.title).isEqualTo("My title");
    assertThat(issue.labels).containsExactly("agenda", "mine", "new");
    assertThat(issue.assignees).containsExactly("maintainer");
    assertThat(issue.text())
        .containsSubsequence("Above.", "Mon 9 Feb 2026", "Within.", "Below.")
        .doesNotContain("10 Feb");
    assertThat(world.dashboard().text()).contains("TLS").endsWith("Our notes.");
  }

  @Test
  void whatAPersonDoesDuringARunIsKeptToo() {
    Post issue = issueFor(TASK);
    hub.once(
        "GET /issues/1",
        (call, github) -> {
          issue.body += "\nJust now.";
          world.close(issue, "not_planned");
          return github.get();
        });
    world.replace("TODO", "TODO *ops*").settle();
    assertThat(issue.state).isEqualTo("not_planned");
    assertThat(issue.body).endsWith("Just now.");
  }

  @Test
  void aDashboardThatAPersonClosedStaysClosed() {
    issueFor(TASK);
    world.close(world.dashboard(), "completed");
    World.Run run = world.at("2026-02-11").schedule().fine();
    assertThat(run.writes()).isEmpty();
    assertThat(run.log()).contains("The dashboard, #2, is closed");
  }
}
