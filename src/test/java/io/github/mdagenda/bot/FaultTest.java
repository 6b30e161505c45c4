package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest extends BotTest {
  @ParameterizedTest
  @CsvSource({
    "POST /issues, 0, true",
    "POST /issues, 502, true",
    "POST /issues, 502, false",
    "POST /comments, 500, true",
    "POST /comments, 0, false"
  })
  void aCreateWhoseAnswerIsLostHappensExactlyOnce(String request, int status, boolean carriedOut) {
    hub.once(
        request,
        (call, github) -> {
          if (carriedOut) {
            github.get();
          }
          return Reply.error(status, "Lost");
        });
    assertThat(world.readme(TASK).settle().outputs()).containsEntry("opened", "[1]");
    assertThat(hub.issues.all).hasSize(2);
    assertThat(world.digests()).hasSize(1);
  }

  @Test
  void aCommentThatWasPostedBeforeARunWasKilledIsNotPostedAgain() {
    Post issue = issueFor("- Renew {<2026-02-10> <2026-02-11> agenda}$\n");
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Killed"));
    assertThat(world.at("2026-02-11").schedule().code()).isEqualTo(3);
    world.settle();
    assertThat(issue.comments).hasSize(1);
  }

  @Test
  void readsAreTriedAgain() {
    hub.once("GET /issues", (call, github) -> Reply.error(503, "Later"));
    hub.once("GET /plans", (call, github) -> Reply.error(Reply.DROP, ""));
    assertThat(issueFor(TASK).state).isEqualTo("open");
  }

  @Test
  void aLongRateLimitStopsTheRunWhichSaysWhatIsLeftForTheNext() {
    hub.fault =
        (call, github) ->
            call.isWrite() && hub.issues.all.size() == 2
                ? Reply.error(403, "You have exceeded a secondary rate limit")
                    .header("Retry-After", "3600")
                : github.get();
    World.Run run = world.readme(tasks(5, "<2026-02-10>")).schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log())
        .contains(
            "3 issues to open",
            "rate limit holds for another 3600 seconds",
            "Left for the next run: the reminder issues, the tick boxes, the dashboard, the digest.");
    assertThat(run.outputs()).containsEntry("opened", "[1,2]");
    hub.heal();
    world.settle();
    assertThat(world.reminders()).hasSize(5);
  }

  @Test
  void withTwoThousandDueEveryRunOpensAsManyAsItMay() {
    world.input("max-new-issues", "60").readme(tasks(2000, "<2026-02-10>"));
    for (int run = 1; run <= 3; run++) {
      world.schedule().fine();
      assertThat(world.reminders().stream().map(issue -> issue.title).distinct()).hasSize(60 * run);
      assertThat(world.reminders()).hasSize(60 * run);
    }
  }

  @ParameterizedTest
  @CsvSource({"issues, issues: write", "contents, contents: write", "checks, checks: write"})
  void aMissingPermissionSkipsItsPartAndNamesTheLineToAdd(String permission, String line) {
    hub.permissions.remove(permission);
    World.Run run = world.readme("# Ops {/ todo}$\n" + TASK).pushed("main").fine();
    assertThat(run.log()).containsPattern("::warning::Skipped .*\"" + line + "\"");
    assertThat(world.reminders()).hasSize(permission.equals("issues") ? 0 : 1);
    assertThat(world.readme().contains("0/1")).isNotEqualTo(permission.equals("contents"));
    assertThat(hub.checks).hasSize(permission.equals("checks") ? 0 : 1);
  }

  @Test
  void withIssuesDisabledTheRestStillRuns() {
    hub.issues.enabled = false;
    assertThat(world.readme("# Ops {/ todo}$\n" + TASK).settle().log())
        .contains("::warning::", "issues: false");
    assertThat(world.readme()).contains("0/1");
  }

  @Test
  void aLockedIssueHoldsUpNeitherItselfNorTheOthers() {
    world.readme(tasks(2, "<2026-02-10> <2026-02-11>")).settle();
    world.reminders().get(0).locked = true;
    assertThat(world.at("2026-02-11").settle().log()).contains("::warning::#1 takes no comment");
    assertThat(world.reminders().get(1).comments).hasSize(1);
  }

  @Test
  void aWrongTokenFailsWithoutShowingInTheLog() {
    hub.fault = (call, github) -> Reply.error(401, "Bad credentials: " + call.token());
    World.Run run = world.readme(TASK).schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log())
        .contains("the token is wrong or has expired")
        .doesNotContain(StandIn.WORKFLOW_TOKEN);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, 2026-03-28 02:30 r1d, 2026-03-28T00:00, 72, 3",
    "Europe/Berlin, 2026-10-24 02:30 r1d, 2026-10-23T23:00, 72, 3",
    "Australia/Sydney, 2026-04-04 02:30 r1d, 2026-04-03T14:00, 72, 3",
    "Australia/Sydney, 2026-10-03 02:30 r1d, 2026-10-02T15:00, 72, 3"
  })
  void aChangeOfTheClocksNeitherSkipsNorDoublesAReminder(
      String zone, String date, LocalDateTime start, int hours, int expected) {
    world
        .input("timezone", zone)
        .input("dashboard", "false")
        .readme("- Feed the cat {<" + date + "> agenda}$\n");
    for (int minutes = 0;
        minutes < hours * 60;
        minutes += minutes % (24 * 60) < 4 * 60 ? 30 : 10 * 60) {
      world.at(start.plusMinutes(minutes).toString()).schedule().fine();
    }
    assertThat(world.reminder().state).isEqualTo("open");
    assertThat(world.reminder().comments).hasSize(expected - 1);
  }

  @Test
  void monthEndsAndLeapDaysEachRemindOnce() {
    world.input("dashboard", "false").readme("- Invoice {<2028-01-31 r1m> agenda}$\n");
    Stream.of("01-31", "02-28", "02-29", "03-01", "03-29", "03-31", "04-30", "05-01")
        .forEach(day -> world.at("2028-" + day).schedule().fine());
    assertThat(world.reminder().comments)
        .extracting(remark -> remark.body.replaceAll("(?s).*Reminder for ... (.{11}).*", "$1"))
        .containsExactly("29 Feb 2028", "31 Mar 2028", "30 Apr 2028");
  }

  @Test
  void theDashboardWarnsBeforeGitHubDisablesAnIdleSchedule() {
    hub.idleSince = Instant.parse("2026-01-01T00:00:00Z");
    issueFor(TASK);
    assertThat(world.dashboard().text()).doesNotContain("WARNING");
    world.at("2026-02-15").settle();
    assertThat(world.dashboard().text()).startsWith("> [!WARNING]").contains("2026-03-02");
  }
}
