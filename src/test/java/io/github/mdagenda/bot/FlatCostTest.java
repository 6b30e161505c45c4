package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.World;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What runs cost after years of history, and that they still remember all of it. */
class FlatCostTest extends BotTest {
  private static final String LIVE = tasks(5, "<2026-02-10>");

  @Test
  void tenThousandFinishedRemindersAndAsManyOtherIssuesCostAtMostTwoRequestsMore() {
    world.readme(LIVE).settle();
    Map<String, Integer> young = costs(1);
    assertThat(young)
        .containsEntry("idle", 4)
        .allSatisfy((what, cost) -> assertThat(cost).as(what).isLessThanOrEqualTo(15));

    Backlog.finished(hub, 10_000);
    Backlog.foreign(hub, 10_000);
    world
        .push(
            "done.md",
            IntStream.rangeClosed(1, 500)
                .mapToObj(n -> Backlog.task(n, "x"))
                .collect(Collectors.joining()))
        .settle();
    assertThat(costs(3))
        .allSatisfy(
            (what, cost) -> assertThat(cost).as(what).isLessThanOrEqualTo(young.get(what) + 2));
    assertThat(world.dashboard().body.length()).isLessThan(40_000);
  }

  private Map<String, Integer> costs(int task) {
    Map<String, Integer> costs = new TreeMap<>();
    costs.put("idle", world.schedule().fine().calls().size());
    costs.put(
        "tick in the file",
        world.replace("[ ] Task " + task, "[x] Task " + task).pushed("main").fine().calls().size());
    costs.put(
        "new task",
        world
            .readme(world.readme() + "- [ ] New job " + task + " {<2026-02-09> agenda}$\n")
            .pushed("main")
            .fine()
            .calls()
            .size());
    world.close(issue("Task " + (task + 1)), "completed");
    costs.put("closing", world.schedule().fine().calls().size());
    world.click(world.dashboard(), "New job " + task);
    costs.put("tick in an issue", world.schedule().fine().calls().size());
    world.say(issue("Task 5"), "/snooze " + task + "d");
    costs.put("snooze", world.schedule().fine().calls().size());
    assertThat(world.schedule().fine().writes()).isEmpty();

    return costs;
  }

  @ParameterizedTest
  @CsvSource({
    "a.md, Sell the old piano",
    "README.md, Sell the old grand piano",
    "b.md, Sell the old grand piano"
  })
  void aTaskThatWasRefusedLongAgoGetsNoNewIssueWhenItReturns(String file, String title) {
    String task = "- [ ] Sell the old piano {<2026-02-01> agenda}$\n";
    Post refused = issueFor(task);
    world.close(refused, "not_planned");
    world.readme(TASK).settle();
    age();
    world
        .push(
            file,
            (file.equals("README.md") ? TASK : "") + task.replace("Sell the old piano", title))
        .settle();
    assertThat(world.states())
        .filteredOn(state -> state.contains("piano"))
        .containsExactly("not_planned Sell the old piano");
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  void aRefusedTaskThatStaysCostsNothingAndReopensForANewDate() {
    world.readme(LIVE).settle();
    world.reminders().forEach(issue -> world.close(issue, "not_planned"));
    age();
    assertThat(world.readme("").push("a.md", "# Later\n" + LIVE).settle().calls())
        .noneMatch(call -> call.query().containsKey("creator"));
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(5);
    world.push("a.md", "# Later\n" + LIVE.replaceFirst("02-10", "02-11")).at("2026-02-11").settle();
    assertThat(world.reminders())
        .filteredOn(Post::isOpen)
        .containsExactly(world.reminders().get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Old chore 7 {<2021-01-08>",
        "Old chore 7 {<2026-02-09>",
        "The old chore 7 {<2021-01-08>"
      })
  void anArchivedTaskThatComesBackReopensItsOwnIssue(String text) {
    issueFor(TASK);
    age();
    world.push("done.md", "- [ ] " + text + " agenda}$\n").settle();
    assertThat(world.reminders())
        .hasSize(151)
        .filteredOn(Post::isOpen)
        .extracting(issue -> issue.number)
        .containsExactly(1, 9);
  }

  @Test
  void aRepeatThatAddsALineEachTimeListsNothingAndCanBePostponed() {
    world.readme("- [ ] Water 🔁 every week 📅 2026-02-10\n").settle();
    for (int week = 1; week <= 24; week++) {
      world.close(world.reminders().get(week - 1), "completed");
      World.Run run =
          world.at(LocalDate.of(2026, 2, 10).plusWeeks(week).toString()).schedule().fine();
      assertThat(run.calls()).noneMatch(call -> call.query().containsKey("creator"));
    }
    world.replace("📅 2026-07-28", "📅 2026-07-30").settle();
    assertThat(world.reminders())
        .hasSize(25)
        .filteredOn(Post::isOpen)
        .containsExactly(world.reminders().get(24));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " index=AAAA", " index=$1x$2"})
  void anIndexThatIsMissingOrEditedIsWrittenAgain(String damaged) {
    issueFor(TASK);
    age();
    Post dashboard = world.dashboard();
    dashboard.body = dashboard.body.replaceFirst(" index=(\\S{200})(\\S+)", damaged);
    assertThat(world.settle().writes())
        .singleElement()
        .matches(call -> call.is("PATCH /issues/" + dashboard.number));
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(5);
    world.push("done.md", Backlog.task(3, " ")).settle();
    assertThat(world.reminders()).hasSize(151).filteredOn(Post::isOpen).hasSize(2);
  }

  @Test
  void aChangeBehindSeveralPagesOfOthersIsSeen() {
    Post issue = issueFor(TASK + "  - [ ] Order it\n");
    world.replace("[ ] Renew", "[x] Renew").settle();
    age();
    world.click(issue, "Order");
    IntStream.range(0, 250).forEach(n -> hub.issues.open("stranger", "Topic " + n, "", "agenda"));
    world.settle();
    assertThat(world.readme()).contains("[x] Order it");
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(5);
  }

  /** Pushes all that has happened into the archive. */
  private void age() {
    Backlog.finished(hub, 150);
    world.settle();
  }

  private Post issue(String title) {
    return world.reminders().stream()
        .filter(issue -> issue.title.equals(title))
        .findFirst()
        .orElseThrow();
  }
}
