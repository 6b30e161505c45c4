package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LifeTest extends BotTest {
  private static final String README =
      """
      # Release 2.0

      ## Checklist {1/3 todo}$
      - [x] Write the migration guide
      - [ ] Renew the certificate {TODO <2026-02-12> <2026-02-17 09:00> **<2026-02-20>** *ops* @octocat agenda}$
        - [ ] Order it
      """;

  @Test
  void anItemIsPushedFallsDueIsDigestedTickedAndClosedAndItsMarkerCommitted() {
    World.Run pushed = world.readme(README).pushed("main").fine();
    assertThat(world.reminders()).isEmpty();
    assertThat(world.dashboard().text())
        .contains("## Coming (1)", "Renew the certificate", "33% | 1/3");
    assertThat(world.digests()).isEmpty();
    assertThat(pushed.summary()).contains("# Agenda for Tue 10 Feb 2026", "Renew the certificate");

    World.Run due = world.at("2026-02-12").settle();
    Post issue = world.reminder();
    assertThat(issue.title).isEqualTo("Renew the certificate");
    assertThat(issue.labels).containsExactly("agenda", "ops");
    assertThat(issue.assignees).containsExactly("octocat");
    assertThat(issue.text())
        .contains(
            "**Due Fri 20 Feb 2026** · [README.md](",
            "/blob/" + world.tip() + "/README.md?plain=1#L5) › Release 2.0 › Checklist",
            "- [ ] Order it");
    assertThat(due.outputs())
        .containsEntry("opened", "[" + issue.number + "]")
        .containsEntry("closed", "[]")
        .containsEntry("due-today", "1")
        .containsEntry("overdue", "0")
        .containsEntry("commit", "");
    assertThat(world.dashboard().text())
        .contains("## Today (1)", "due Fri 20 Feb 2026 · [#" + issue.number + "](", "```mermaid");
    assertThat(world.digests())
        .singleElement()
        .asString()
        .contains("### Today", "Renew the certificate", "#" + issue.number);

    World.Run ticked = world.replace("[ ] Renew", "[x] Renew").pushed("main").fine();
    assertThat(issue.state).isEqualTo("completed");
    assertThat(world.readme())
        .isEqualTo(README.replace("[ ] Renew", "[x] Renew").replace("1/3", "2/3"));
    assertThat(ticked.outputs())
        .containsEntry("closed", "[" + issue.number + "]")
        .containsEntry("commit", world.tip());
    assertThat(world.dashboard().text()).contains("66% | 2/3").doesNotContain("Renew");
    assertThat(world.schedule().fine().writes()).isEmpty();
  }

  @Test
  void eachLaterDateAddsOneComment() {
    Post issue = issueFor(README.replace("2026-02-12", "2026-02-01"));
    world.at("2026-02-17T08:59").settle();
    assertThat(issue.comments).isEmpty();
    world.at("2026-02-17T09:00").settle();
    world.at("2026-02-18").settle();
    world.at("2026-02-20T00:05").settle();
    assertThat(world.at("2026-02-21").settle().outputs()).containsEntry("overdue", "1");
    assertThat(issue.comments).hasSize(2);
    assertThat(issue.comments.get(0).body)
        .contains("**Reminder for Tue 17 Feb 2026 09:00:**", "The deadline is Fri 20 Feb 2026.");
    assertThat(issue.comments.get(1).body).contains("**Due Fri 20 Feb 2026:**");
  }

  @Test
  void aDeletedItemClosesAsNotPlannedAndComesBackWithIt() {
    Post issue = issueFor(TASK);
    world.readme("Nothing.\n").settle();
    assertThat(issue.state).isEqualTo("not_planned");
    world.readme(TASK).settle();
    assertThat(world.reminder().state).isEqualTo("open");
    assertThat(issue.text())
        .contains("**Reminder for Tue 10 Feb 2026**")
        .doesNotContain("no longer");
  }

  @Test
  void aRepeatCommentsOnItsOpenIssueAndOpensTheNextAfterAClosedOne() {
    Post first = issueFor("- [ ] Rotate the keys {<2026-01-31 r1m> agenda}$\n");
    world.at("2026-02-28").settle();
    assertThat(first.comments)
        .singleElement()
        .extracting(remark -> remark.body)
        .asString()
        .contains("Sat 28 Feb 2026");
    assertThat(first.text()).contains("**Reminder for Sat 28 Feb 2026**, every month");
    world.replace("r1m>", "r1m> done=2026-02-28").at("2026-03-30").settle();
    assertThat(world.states()).containsExactly("completed Rotate the keys");
    world.at("2026-03-31").settle();
    assertThat(world.states()).containsExactly("completed Rotate the keys", "open Rotate the keys");
  }

  @Test
  void anOrgWarningPeriodBringsTheIssueForwardAndAnEventGetsNone() {
    world
        .push(
            "README.org",
            "* TODO File the report\n  DEADLINE: <2026-02-15 Sun -3d>\n* Party\n  <2026-02-10 Tue>\n")
        .settle();
    assertThat(world.reminders()).isEmpty();
    world.at("2026-02-12").settle();
    world.at("2026-02-15").settle();
    assertThat(world.reminder().title).isEqualTo("File the report");
    assertThat(world.reminder().comments).hasSize(1);
  }

  @Test
  void theMostUrgentGetTheirIssuesFirst() {
    world
        .input("max-new-issues", "2")
        .readme(
            """
            - Later {<2026-02-09> agenda}$
            - Important {<2026-02-10> [#A] agenda}$
            - Overdue {**<2026-02-09>** agenda}$
            """);
    assertThat(world.schedule().fine().log()).contains("1 more issue will follow");
    assertThat(world.states()).containsExactly("open Overdue", "open Important");
    world.settle();
    assertThat(world.reminders()).hasSize(3);
  }

  @Test
  void theDigestComesOncePerLocalDayAndNotWhenEmpty() {
    world
        .input("timezone", "Australia/Sydney")
        .readme("- Launch {<2026-02-19> agenda}$\n")
        .at("2026-02-11T12:59")
        .settle();
    assertThat(world.digests()).isEmpty();
    world.at("2026-02-11T13:00").settle();
    world.at("2026-02-12T12:59").settle();
    assertThat(world.digests())
        .singleElement()
        .asString()
        .contains("Thu 12 Feb 2026", "### Next seven days");
    world.at("2026-02-12T13:00").settle();
    assertThat(world.digests()).hasSize(2);
  }

  @Test
  void aPushToAnotherBranchOnlyAnnotates() {
    world.readme("Hello\n");
    String commit =
        world.pushTo(
            "topic",
            "README.md",
            "- Late {**<2026-02-01>** agenda}$\n" + TASK + "- Bad {<2026-02-31> agenda}$\n");
    assertThat(world.pushed("topic").fine().writes()).hasSize(1);
    JsonNode check = hub.checks.get(0);
    assertThat(check.get("head_sha").asText()).isEqualTo(commit);
    assertThat(check.get("conclusion").asText()).isEqualTo("neutral");
    assertThat(
            check
                .at("/output/annotations")
                .valueStream()
                .map(note -> note.get("start_line") + " " + note.get("annotation_level").asText()))
        .containsExactly("3 failure", "1 warning", "2 notice");
  }

  @Test
  void theAgendaFileIsAtAPathThatLaterStepsCanReadAndGitIgnores() throws IOException {
    World.Run run = world.readme(TASK).schedule().fine();
    Path file = run.workspace().resolve(run.outputs().get("agenda-file"));
    JsonNode entry = new ObjectMapper().readTree(file.toFile()).at("/entries/0");
    assertThat(entry.get("title").asText()).isEqualTo("Renew the staging certificate");
    assertThat(entry.get("repository").asText()).isEqualTo(StandIn.NAME);
    assertThat(entry.get("url").asText()).startsWith(StandIn.WEB + "/blob/");
    assertThat(file.resolveSibling(".gitignore")).hasContent("*");
  }
}
