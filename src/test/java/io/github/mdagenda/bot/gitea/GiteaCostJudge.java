package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What runs cost on Gitea, before and after a long history. */
class GiteaCostJudge extends GiteaScenario {
  private static final int HISTORY = 200;

  @Test
  void hundredsOfFinishedRemindersAndOtherIssuesCostAtMostTwoRequestsMore() {
    push(
        IntStream.rangeClosed(1, 5)
            .mapToObj(n -> "- [ ] Task " + n + " {<2026-02-10> agenda}$\n")
            .collect(Collectors.joining()));
    List<Integer> issues = posts("reminder");
    world.at("2026-02-11").settle();
    Map<String, Integer> young = costs(1, issues);

    addHistory();
    world.at("2026-02-12").settle();
    world.at("2026-02-14").settle();
    Map<String, Integer> old = costs(3, issues);

    System.out.println("Requests at first: " + young + "\nRequests later: " + old);
    assertThat(old)
        .allSatisfy(
            (what, cost) -> assertThat(cost).as(what).isLessThanOrEqualTo(young.get(what) + 2));
  }

  private Map<String, Integer> costs(int task, List<Integer> issues) {
    Map<String, Integer> costs = new TreeMap<>();
    costs.put("idle", world.daily(world.tip()).fine().calls().size());
    costs.put(
        "tick in the file",
        push(readme().replace("[ ] Task " + task, "[x] Task " + task)).calls().size());
    costs.put(
        "new task",
        push(readme() + "- [ ] New job " + task + " {<2026-02-09> agenda}$\n").calls().size());
    costs.put("closing", close(issues.get(task)).calls().size());
    costs.put("tick in an issue", click(only("dashboard"), "New job " + task).calls().size());
    world.say(GiteaAccount.WRITER, issues.get(4), "/snooze " + task + "d");
    costs.put("snooze", world.daily(world.tip()).fine().calls().size());
    assertThat(readme()).contains("[x] Task " + (task + 1), "[x] New job " + task);
    assertThat(world.daily(world.tip()).fine().writes()).isEmpty();
    return costs;
  }

  private void addHistory() {
    GiteaAccount workflow = world.workflow();
    List<Long> label = List.of(world.label("agenda"));
    try (StandIn source = new StandIn()) {
      Backlog.finished(source, HISTORY);
      for (Post post : source.issues.all.values()) {
        workflow.send(
            "POST",
            world.path + "/issues",
            Map.of("title", post.title, "body", post.body, "labels", label, "closed", true));
        workflow.send(
            "POST",
            world.path + "/issues",
            Map.of("title", "Nightly build " + post.number + " failed"));
      }
    }
  }
}
