package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Call;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code /snooze} and {@code /due}. */
class IssueCommandTest extends BotTest {
  private static final String DUE =
      "- [ ] File taxes {<2026-02-10> **<2026-02-20 17:00>** agenda}$\n";

  @Test
  void aSnoozeLabelsLeavesTheDigestAndWakesOnce() {
    Post issue = issueFor(DUE + "- [ ] Call {<2026-02-17> agenda}$\n");
    String tip = world.tip();
    Post.Remark command = world.say(issue, "/snooze 3d\r\nBusy this week.");
    world.at("2026-02-11").settle();
    assertThat(command.thumbsUp).containsExactly(StandIn.WORKFLOW);
    assertThat(issue.labels).containsExactly("agenda", "snoozed");
    assertThat(world.digests().get(1)).contains("Call").doesNotContain("taxes");
    assertThat(world.dashboard().text()).contains("(snoozed until Fri 13 Feb 2026)");

    world.at("2026-02-13").settle();
    assertThat(world.digests().get(2)).contains("taxes");
    world.at("2026-02-14").settle();
    assertThat(issue.labels).containsExactly("agenda");
    assertThat(replies(issue))
        .singleElement()
        .asString()
        .startsWith("**The snooze is over:** [File taxes](");
    assertThat(world.tip()).isEqualTo(tip);
  }

  @Test
  void aDeadlineIsAnnouncedDuringASnoozeAndAReminderIsNot() {
    Post issue = issueFor(DUE.replace("**<", "<2026-02-15> **<"));
    world.say(issue, "/snooze until 1 March");
    world.at("2026-02-15").settle();
    assertThat(replies(issue)).isEmpty();
    world.at("2026-02-20").settle();
    assertThat(replies(issue))
        .singleElement()
        .asString()
        .startsWith("**Due Fri 20 Feb 2026 17:00:**");
    assertThat(issue.labels).contains("snoozed");
  }

  @Test
  void takingTheLabelOffOrFinishingTheTaskEndsASnoozeInSilence() {
    Post issue = issueFor(DUE);
    world.say(issue, "/snooze friday");
    world.settle();
    issue.labels.remove("snoozed");
    world.at("2026-02-13").settle();
    world.say(issue, "/snooze tomorrow");
    world.settle();
    assertThat(issue.labels).contains("snoozed");
    world.replace("[ ]", "[x]").at("2026-02-14").settle();
    assertThat(issue.labels).containsExactly("agenda");
    assertThat(replies(issue)).isEmpty();
  }

  @Test
  void aDayCountsFromTheCommentInTheConfiguredZone() {
    Post issue = issueFor(DUE);
    world.input("timezone", "Pacific/Auckland").say(issue, "/due 2w");
    world.at("2026-02-13").settle();
    assertThat(world.readme()).isEqualTo(DUE.replace("02-20", "02-25"));
    assertThat(hub.git.commits.get(world.tip()).message())
        .startsWith("Move \"File taxes\" to 2026-02-25\n\nAsked for by octocat in #1.");
    assertThat(issue.text()).startsWith("**Due Wed 25 Feb 2026 17:00**");

    world.readme(DUE).settle();
    assertThat(world.readme()).isEqualTo(DUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.md|- [ ] Pay {<2026-02-10> agenda}$
      a.md|- [ ] Pay 🔁 every week 📅 2026-02-10
      a.md|- [ ] Pay [due:: 2026-02-10]
      a.md|- [ ] Pay by 2026-02-10
      a.org|* TODO Pay~SCHEDULED: <2026-02-10 Tue +1d>
      """)
  void aMovedTaskKeepsItsOpenIssueAndIsAnnouncedOnItsNewDay(String file, String text) {
    world.input("plain-dates", "true").push(file, text.replace('~', '\n') + "\n").settle();
    Post issue = world.reminder();
    world.say(issue, "/due 3 March");
    world.settle();
    assertThat(world.file(file))
        .isEqualTo(text.replace('~', '\n').replace("02-10", "03-03") + "\n");
    world.at("2026-03-03").settle();
    assertThat(world.states()).containsExactly("open Pay");
    assertThat(replies(issue)).singleElement().asString().contains("Tue 3 Mar 2026");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /due 3d|commit|would shift the whole series
      /due 3d|off|changes no file. To hear of it later, comment `/snooze 3d`.
      /snooze|commit|Say when
      /snooze @ann #1|commit|Cannot read "@&#8203;ann #&#8203;1" as a day
      /snooze 2026-02-01|commit|Sun 1 Feb 2026 has come already
      """)
  void aCommandThatCannotBeObeyedGetsOneReply(String command, String updates, String why) {
    world.input("updates", updates);
    Post issue = issueFor("- [ ] Water {<2026-02-10 r1w> agenda}$\n");
    String tip = world.tip();
    Post.Remark remark = world.say(issue, command);
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Bad credentials"));
    world.schedule();
    world.settle();
    assertThat(replies(issue)).singleElement().asString().contains(why);
    assertThat(remark.thumbsUp).isEmpty();
    assertThat(world.tip()).isEqualTo(tip);
  }

  @Test
  void strangersAppsQuotesAndEditsCommandNothing() {
    Post issue = issueFor(DUE);
    hub.issues.comment(issue, "stranger", "/due 3d");
    hub.issues.comment(issue, "helper[bot]", "/snooze 3d");
    Stream.of("> /snooze 3d", "Try\n/snooze 3d", "`/due 3d`", "/duet 3d")
        .forEach(text -> world.say(issue, text));
    hub.issues.editComment(Long.toString(world.say(issue, "Hello").id), "/snooze 3d");
    assertThat(world.schedule().fine().writes()).isEmpty();
  }

  @Test
  void aCommandIsFoundBehindMuchOtherTalkAndThenCostsNothing() {
    world.readme(tasks(5, "<2026-02-10>")).settle();
    world.reminders().forEach(issue -> world.say(issue, "Noted."));
    assertThat(world.schedule().fine().calls())
        .hasSizeLessThanOrEqualTo(6)
        .noneMatch(Call::isWrite);

    world.say(world.reminders().get(2), "/snooze 1w");
    Post busy = hub.issues.open("stranger", "A long debate", "");
    IntStream.range(0, 150).forEach(n -> world.say(busy, "No."));
    world.settle();
    assertThat(world.reminders())
        .filteredOn(issue -> issue.labels.contains("snoozed"))
        .containsExactly(world.reminders().get(2));
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  void aCommandOnTheDashboardGetsOneReply() {
    issueFor(DUE);
    Post dashboard = world.dashboard();
    world.say(dashboard, "/snooze 3d");
    Map<String, Object> event =
        Map.of(
            "issue", Map.of("number", dashboard.number), "comment", Map.of("body", "/snooze 3d"));
    world.run("issue_comment", "refs/heads/main", world.tip(), event).fine();
    assertThat(world.run("issue_comment", "refs/heads/main", world.tip(), event).fine().writes())
        .isEmpty();
    assertThat(replies(dashboard))
        .hasSize(2)
        .last()
        .asString()
        .endsWith("Comment it on the issue of the task that you mean.");
  }

  @Test
  void aCommandThatGotItsThumbsUpGetsNoReplyLater() {
    Post issue = issueFor(DUE);
    Post.Remark command = world.say(issue, "/due 3d");
    hub.once("PATCH /issues/1", (call, github) -> Reply.error(401, "Bad credentials"));
    world.schedule();
    world.readme("").settle();
    assertThat(command.thumbsUp).hasSize(1);
    assertThat(replies(issue)).isEmpty();
  }

  @Test
  void aCommandWaitsThroughMonthsWithoutARun() {
    world.say(issueFor(DUE), "/due 2026-09-01");
    world.at("2026-06-01").settle();
    assertThat(world.readme()).contains("2026-09-01 17:00");
  }

  private static List<String> replies(Post issue) {
    return issue.comments.stream()
        .filter(remark -> remark.author.equals(StandIn.WORKFLOW))
        .map(remark -> remark.body.split("\n", 2)[1])
        .toList();
  }
}
