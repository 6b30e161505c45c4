package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Clicks;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boxes that people tick in a reminder or on the dashboard. */
class TickTest extends BotTest {
  private static final String PLAN =
      """
      # Ops

      - [ ] Renew the certificate {<2026-02-10> agenda}$
        - [x] Ask for a quote
        - [ ] Order the new one
          - [ ] Pay
        - [ ] Install it
      - [ ] Replace the router {<2026-03-01> agenda}$
        - [ ] Order the new one
      """;

  @Test
  void aTickedSubTaskIsFinishedInItsFileAndTheFileWinsAfterwards() {
    Post issue = issueFor(PLAN);
    assertThat(issue.text())
        .contains(
            "- [x] Ask for a quote\n- [ ] Order the new one\n  - [ ] Pay\n- [ ] Install it\n");
    world.click(issue, "Install");
    world.settle();
    assertThat(world.readme()).isEqualTo(PLAN.replace("[ ] Install", "[x] Install"));
    assertThat(message()).startsWith("Finish \"Install it\"\n\nTicked in #1.\n");

    world.readme(PLAN).settle();
    assertThat(world.readme()).isEqualTo(PLAN);
    assertThat(Clicks.boxes(issue.body)).contains("[ ] Install it");

    world.click(issue, "Install");
    world.click(issue, "quote");
    world.settle();
    assertThat(world.readme()).isEqualTo(PLAN.replace("[ ] Install", "[x] Install"));
    assertThat(Clicks.boxes(issue.body))
        .containsExactly(
            "[x] Ask for a quote", "[ ] Order the new one", "[ ] Pay", "[x] Install it");
    assertThat(issue.comments).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.md|- [ ] Pay {<2026-02-10> agenda}$|- [x] Pay {<2026-02-10> agenda}$
      a.md|- [ ] Pay {<2026-02-03 r1w> agenda}$|- [ ] Pay {<2026-02-03 r1w> done=2026-02-10 agenda}$
      a.md|- [ ] Pay 📅 2026-02-20|- [x] Pay 📅 2026-02-20 ✅ 2026-02-10
      a.md|- [ ] Pay due:2026-02-10|- [x] Pay due:2026-02-10
      a.md|- [ ] Pay by 20 February 2026|- [x] Pay by 20 February 2026
      a.md|- TODO Pay~  DEADLINE: <2026-02-10 Tue>|- DONE Pay~  DEADLINE: <2026-02-10 Tue>
      a.org|* TODO Pay|* DONE Pay
      """)
  void aTaskIsTickedOnTheDashboardInEveryNotation(String file, String before, String after) {
    world.input("plain-dates", "true").push(file, before.replace('~', '\n') + "\n").settle();
    world.click(world.dashboard(), "Pay");
    world.settle();
    assertThat(world.file(file)).isEqualTo(after.replace('~', '\n') + "\n");
    assertThat(world.reminders()).noneMatch(Post::isOpen);
    assertThat(world.dashboard().body).doesNotContain("[x]");
  }

  @Test
  void anOrgBoxGetsACapitalAndItsCookieFollows() {
    world
        .push("a.org", "* TODO Move [0/2]\nDEADLINE: <2026-02-10 Tue>\n- [ ] Pack\n- [ ] Drive\n")
        .settle();
    world.click(world.reminder(), "Pack");
    world.settle();
    assertThat(world.file("a.org"))
        .isEqualTo("* TODO Move [1/2]\nDEADLINE: <2026-02-10 Tue>\n- [X] Pack\n- [ ] Drive\n");
  }

  @Test
  void aTickFollowsItsBoxThroughAMoveAndARewording() {
    Post issue = issueFor(PLAN);
    world.click(issue, "Order");
    world.click(world.dashboard(), "router");
    String moved =
        """
        - [%s] Replace the office router {<2026-03-01> agenda}$
          - [ ] Order the new one
        - [ ] Renew the TLS certificate {<2026-02-10> agenda}$
          - [ ] Install it
          - [%1$s] Order the new one today
        """;
    world.readme("").push("docs/plan.md", moved.formatted(" ")).settle();
    assertThat(world.file("docs/plan.md")).isEqualTo(moved.formatted("x"));
    assertThat(issue.comments).isEmpty();
  }

  @Test
  void aTickOnADeletedBoxLandsOnNoNamesakeAndGetsOneReply() {
    Post issue = issueFor(PLAN);
    world.click(issue, "Order");
    String pushed = world.replace("  - [ ] Order the new one\n    - [ ] Pay\n", "").readme();
    world.settle();
    assertThat(world.readme()).isEqualTo(pushed);
    assertThat(issue.comments)
        .singleElement()
        .matches(reply -> reply.body.endsWith("> Order the new one"));
    assertThat(issue.text()).doesNotContain("Order");
  }

  @Test
  void ofTwinsThatSwappedPlacesTheTickedOneIsFinished() {
    String first = "- [ ] Review {<2026-03-01> @ann agenda}$\n";
    String second = "- [ ] Review {<2026-03-01> @bob agenda}$\n";
    world.readme(first + second).settle();
    world.click(world.dashboard(), "ann");
    world.readme(second + first).settle();
    assertThat(world.readme()).isEqualTo(second + first.replace("[ ]", "[x]"));
  }

  @Test
  void aRepeatThatIsTickedAndClosedMovesOneStep() {
    world.push("a.org", "* TODO Water\nSCHEDULED: <2026-02-10 Tue +1w>\n").settle();
    world.click(world.dashboard(), "Water");
    world.close(world.reminder(), "completed");
    world.settle();
    assertThat(world.file("a.org")).contains("SCHEDULED: <2026-02-17 Tue +1w>");
    assertThat(message()).startsWith("Finish \"Water\"\n\nMarked as completed by octocat in #1.");
  }

  @Test
  void aTickThatWasCommittedIsNotRepeatedAfterTheRunDiedAndTheFileWasUnticked() {
    Post issue = issueFor(PLAN);
    world.click(issue, "Install");
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Bad credentials"));
    assertThat(world.schedule().code()).isEqualTo(3);
    world.replace("[x] Install", "[ ] Install").settle();
    assertThat(world.readme()).isEqualTo(PLAN);
    assertThat(Clicks.boxes(issue.body)).contains("[ ] Install it");
  }

  @Test
  void aTickMadeDuringARunSurvivesItsEdit() {
    Post issue = issueFor(PLAN);
    world.replace("Install it", "Install it twice");
    hub.once(
        "GET /issues/1",
        (call, github) -> {
          world.click(issue, "Install");
          return github.get();
        });
    world.schedule().fine();
    world.settle();
    assertThat(world.readme()).contains("[x] Install it twice");
    assertThat(issue.text()).containsOnlyOnce("Install");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTickWaitsForThePullRequest(boolean isMerged) {
    hub.git.protectedBranches.add("main");
    Post issue = issueFor(PLAN);
    world.click(issue, "Install");
    world.settle();
    world.replace("Install it", "Install it everywhere").at("2026-02-12").settle();
    assertThat(Clicks.boxes(issue.body)).endsWith("[ ] Pay", "[x] Install it everywhere");
    Post request = world.posts("update").get(0);
    assertThat(request.text()).contains("- Finish \"Install it everywhere\". Ticked in #1.");

    request.merged = isMerged;
    if (isMerged) {
      hub.git.branches.put("main", hub.git.branches.get(request.head));
    }
    world.close(request, "completed");
    world.settle();
    String box = (isMerged ? "[x]" : "[ ]") + " Install it everywhere";
    assertThat(world.readme()).contains(box);
    assertThat(Clicks.boxes(issue.body)).endsWith("[ ] Pay", box);
    assertThat(world.posts("update")).containsExactly(request);
  }

  @Test
  void aTickThatALaggingRunTookOutOfThePullRequestOutlivesItsMerge() {
    hub.git.protectedBranches.add("main");
    Post issue = issueFor(PLAN);
    world.click(issue, "Install");
    world.settle();
    int beforeTheTick = hub.issues.journal.size();
    world.click(issue, "Pay");
    world.settle();
    hub.issues.listed = query -> hub.issues.journal.after(beforeTheTick);
    world.schedule().fine();
    hub.heal();
    Post request = world.posts("update").get(0);
    assertThat(request.text()).doesNotContain("Pay");

    request.merged = true;
    hub.git.branches.put("main", hub.git.branches.get(request.head));
    world.close(request, "completed");
    hub.git.protectedBranches.clear();
    world.settle();
    assertThat(world.readme()).contains("[x] Install", "[x] Pay");
  }

  @Test
  void aTickGoesByTheNotesWhenTwinsChangePlacesAndAreEdited() {
    String east = "- [ ] Water the beds due:2026-02-10\n  In the east.\n  - [ ] Fetch the hose\n";
    String west = east.replace("east", "west");
    world.readme("# Monday\n" + east + "# Friday\n" + west).settle();
    world.click(world.reminders().get(0), "Fetch");
    String edited = west.replace("Water the beds", "Water the old beds");
    world.readme("# Monday\n# Friday\n" + edited + east).settle();
    assertThat(world.readme()).contains(edited, east.replace("[ ] Fetch", "[x] Fetch"));
  }

  @Test
  void aTickOnADeletedBoxDoesNotPassToOneThatWasRewordedToItsTitle() {
    String beds = "- [ ] Water the beds due:2026-02-10\n";
    String lawn = "- [ ] Mow the lawn due:2026-03-10\n  - [ ] Go and fetch the %s\n";
    Post issue = issueFor(beds + "  - [ ] Go and fetch the long hose\n" + lawn.formatted("hose"));
    world.click(issue, "fetch");
    world.readme(beds + lawn.formatted("long hose")).settle();
    assertThat(world.readme()).doesNotContain("[x]");
    assertThat(issue.comments)
        .singleElement()
        .matches(reply -> reply.body.contains("did not reach"));
  }

  @Test
  void aTickOnADeletedTaskDoesNotPassToATwinFromAFileThatIsNowEmpty() {
    String east = "- [ ] Water the beds due:2026-02-10\n  In the east.\n";
    String west = east.replace("east", "west");
    world.readme(east).push("west.md", west).settle();
    world.click(world.dashboard(), "README.md");
    world.readme("").push("west.md", "").push("garden.md", west).settle();
    assertThat(world.file("garden.md")).isEqualTo(west);
  }

  @Test
  void theCommitNamesWhoTickedIfTheEventSaysAndItsTitleStaysText() {
    Post issue = issueFor(TASK + "  - [ ] Fixes #2 [skip ci] @ann\n");
    String before = issue.body;
    world.click(issue, "Fixes");
    world
        .run(
            "issues",
            "refs/heads/main",
            world.tip(),
            Map.of(
                "issue",
                Map.of("number", 1, "body", issue.body),
                "changes",
                Map.of("body", Map.of("from", before)),
                "sender",
                Map.of("login", "maintainer")))
        .fine();
    assertThat(message()).doesNotContain("#2", "[skip ci]", "@ann");
    assertThat(message().replace("\u200b", ""))
        .startsWith("Finish \"Fixes #2 [skip ci] @ann\"\n\nTicked by maintainer in #1.");
  }

  @Test
  void withUpdatesOffNothingIsOfferedThatNeedsThem() {
    world.input("updates", "off");
    Post issue = issueFor(PLAN);
    assertThat(issue.text() + world.dashboard().text())
        .contains("- Ask for a quote ✓", "/snooze")
        .doesNotContain("[ ]", "[x]", "/due", "ick ");
  }

  @Test
  void whatCannotBeFinishedInItsFileHasNoBox() {
    world
        .input("plain-dates", "true")
        .readme("| Task | Deadline |\n|---|---|\n| Book | 2026-02-20 |\n")
        .push("a.org", "* Party\n<2026-02-21 Sat>\n")
        .settle();
    assertThat(world.dashboard().text()).contains("- [Book]", "- [Party]").doesNotContain("[ ]");
  }

  private String message() {
    return hub.git.commits.get(world.tip()).message();
  }
}
