package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Backlog;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lets the first release work on the stand-in, and has today's code carry on from there. {@code
 * .ci/judges/upgrade.sh} builds that release and starts this class.
 */
class UpgradeJudge extends BotTest {
  private static final String NOTATIONS =
      """
      # Plans

      - [ ] Renew certificate {TODO <2026-02-09> agenda}$
      - [ ] Empty bins #home ⏫ 📅 2026-02-09
      - [ ] File report [due:: 2026-02-09]
      - [ ] Order toner due:2026-02-09
      - [ ] Phone dentist (@2026-02-09 10:00)
      - [ ] Water plants 🔁 every week 📅 2026-02-09
      - TODO Return book
        DEADLINE: <2026-02-09 Mon>
      """;
  private static final String ORG =
      """
      * TODO Pay invoice
        DEADLINE: <2026-02-09 Mon>
      * TODO Rotate backups
        SCHEDULED: <2026-02-09 Mon +1w>
      """;

  /** Tasks whose titles or dates the release read in another way. */
  private static final String REREAD =
      """
      - [ ] Renew the wildcard certificate for the staging cluster 📅 2026-02-01
        Ask the platform team first
      - [ ] 📅 2026-02-01 Present the quarterly status report to the steering
        committee and the auditors
      - [ ] Send **due:2026-02-09**
      - [ ] Call Ann, due:2026-02-09
      - [ ] Paint <mark style="background: #FFE066">fence</mark> 📅 2026-02-09
      - [ ] Rent 🔁 every month 📅 2026-01-10
      - [ ] Insure van ⏳ 2026-02-09 _due:2026-02-14_
      - [ ] Tax car _due:2026-02-14_
      """;

  @Test
  void everyNotationKeepsItsIssueAndIsFinishedByATick() {
    world.readme(NOTATIONS).push("work.org", ORG);
    release(world::schedule);
    assertThat(world.reminders()).hasSize(9);
    assertThat(world.digests()).hasSize(1);
    List<String> before = world.states();
    upgrade();
    assertThat(world.states()).isEqualTo(before);

    world.readme(NOTATIONS.replace("[ ]", "[x]").replace("- TODO", "- DONE"));
    world.push("work.org", ORG.replace("TODO", "DONE")).settle();
    assertThat(world.reminders()).hasSize(9).allMatch(issue -> issue.state.equals("completed"));
  }

  @Test
  void closingTheReleasesIssuesFinishesTheirTasksAndRepeatsComeRoundOnce() {
    world.readme(NOTATIONS).push("work.org", ORG);
    release(world::schedule);
    upgrade();
    world.reminders().forEach(issue -> world.close(issue, "completed"));
    world.settle();
    assertThat(
            world
                .readme()
                .lines()
                .filter(line -> line.contains("[ ]") || line.startsWith("- TODO")))
        .containsExactly("- [ ] Water plants 🔁 every week 📅 2026-02-16");
    assertThat(world.file("work.org")).contains("* DONE Pay invoice", "<2026-02-16 Mon +1w>");
    assertThat(world.reminders()).hasSize(9).noneMatch(Post::isOpen);

    world.at("2026-02-16").settle();
    assertThat(world.states().subList(9, world.states().size()))
        .containsExactlyInAnyOrder("open Water plants", "open Rotate backups");
    assertThat(world.digests()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {StandIn.WORKFLOW_TOKEN, StandIn.PERSONAL_TOKEN})
  void whatPeopleDidToTheIssuesStands(String token) {
    world.input("token", token).readme(NOTATIONS).push("work.org", ORG);
    release(world::schedule);
    world.close(issue("Renew"), "completed");
    world.close(issue("Empty"), "not_planned");
    world.close(issue("Rotate"), "completed");
    Post edited = issue("File");
    edited.title = "Our own title";
    edited.body = "Above.\n\n" + edited.body + "\n\nBelow.";
    edited.labels.add("urgent");
    hub.issues.comment(edited, World.PERSON, "I am on it.");
    world.dashboard().body += "\n\nOur notes.";
    world.replace("[ ] Phone", "[x] Phone");
    release(world::schedule);
    assertThat(world.readme()).contains("[x] Renew");

    // The release never sees these.
    issue("Pay").labels.remove("agenda");
    world.close(issue("Order"), "completed");
    world.close(issue("Return"), "not_planned");
    List<String> before = world.states();
    upgrade();
    assertThat(world.states()).isEqualTo(before);
    assertThat(world.readme()).contains("[x] Order", "[ ] Empty", "TODO Return");
    assertThat(world.file("work.org")).contains("<2026-02-16 Mon +1w>");
    assertThat(world.dashboard().body).contains("Our notes.");

    world.replace("[ ] File", "[x] File").replace("[x] Phone", "[ ] Phone").settle();
    assertThat(world.states()).hasSize(9).contains("completed Our own title", "open Phone dentist");
    assertThat(edited.body).contains("Above.", "Below.");
    assertThat(edited.labels).contains("urgent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-02-10", "2026-02-12"})
  void tasksThatAreReadDifferentlyTodayKeepTheirIssues(String day) {
    world.at(day).readme(REREAD);
    release(world::schedule);
    List<Post> issues =
        Stream.of("Renew", "Present", "Send", "Call", "Paint", "Rent", "Insure")
            .map(this::issue)
            .toList();
    assertThat(world.reminders()).hasSize(7);
    assertThat(issue("Paint").labels).contains("FFE066");
    upgrade();
    assertThat(issues)
        .allMatch(Post::isOpen)
        .extracting(issue -> issue.title)
        .contains(
            "Renew the wildcard certificate for the staging cluster",
            "Present the quarterly status report to the steering committee and the auditors",
            "Send",
            "Call Ann",
            "Rent",
            "Insure van");
    assertThat(issue("Paint").labels).containsExactly("agenda");

    world.replace("the platform team", "somebody else").settle();
    assertThat(world.reminders()).hasSize(7).allMatch(Post::isOpen);
    issues.forEach(issue -> world.close(issue, "completed"));
    world.settle();
    assertThat(world.readme())
        .contains(
            "[x] Renew", "[x] 📅", "[x] Send", "[x] Call", "[x] Paint", "[x] Rent", "[x] Insure");
    world.at("2026-02-14").settle();
    assertThat(world.reminders()).filteredOn(Post::isOpen).containsExactly(issue("Tax"));
  }

  @ParameterizedTest
  @CsvSource({
    "not_planned, true, 0",
    "not_planned, false, 0",
    "completed, true, 7",
    "completed, false, 7"
  })
  void aClosedIssueStillAnswersForATaskThatIsReadDifferentlyToday(
      String reason, boolean isSeenByRelease, int ticks) {
    world.readme(REREAD);
    release(world::schedule);
    world.reminders().forEach(issue -> world.close(issue, reason));
    if (isSeenByRelease) {
      release(world::schedule);
    }
    List<String> before = world.reminders().stream().map(issue -> issue.state).toList();
    upgrade();
    assertThat(world.reminders()).extracting(issue -> issue.state).isEqualTo(before);
    assertThat(world.readme().lines().filter(line -> line.contains("[x]"))).hasSize(ticks);
  }

  @Test
  void whatIsNoLongerATaskClosesAsDeleted() {
    String discarded = "- [ ] Sell piano 📅 2026-02-09\n";
    world.readme(TASK + "\n%%\n- [ ] Hidden idea 📅 2026-02-09\n%%\n").push("old.md", discarded);
    world.push("logseq/bak/page.md", "- TODO Earlier draft\n  DEADLINE: <2026-02-09 Mon>\n");
    release(world::schedule);
    world.push("old.md", null).push(".trash/old.md", discarded);
    release(world::schedule);
    assertThat(world.reminders()).hasSize(4).allMatch(Post::isOpen);
    upgrade();
    assertThat(world.states())
        .containsExactlyInAnyOrder(
            "open Renew the staging certificate",
            "not_planned Hidden idea",
            "not_planned Sell piano",
            "not_planned Earlier draft");
  }

  @Test
  void theReleasesCommentOnAPullRequestIsKeptCurrent() {
    world.readme(TASK).pushTo("topic", "new.md", "- [ ] Book venue 📅 2026-03-01\n");
    Post request = world.openPullRequest("topic");
    Supplier<World.Run> review = () -> world.review("pull_request", request, StandIn.NAME);
    release(review);
    assertThat(request.comments).hasSize(1);
    long id = request.comments.get(0).id;

    world.pushTo("topic", "more.md", "- [ ] Hire band 📅 2026-03-02\n");
    review.get().fine();
    assertThat(request.comments).extracting(comment -> comment.id).containsExactly(id);
    assertThat(request.comments.get(0).body).contains("Book venue", "Hire band");
  }

  @Test
  void theReleasesOwnPullRequestIsKeptCurrentAndCanBeMerged() {
    hub.git.protectedBranches.add("main");
    world.readme(NOTATIONS);
    release(world::schedule);
    world.close(issue("Renew"), "completed");
    release(world::schedule);
    List<Post> requests = pullRequests();
    assertThat(requests).hasSize(1);
    Post request = requests.get(0);
    upgrade();
    world.close(issue("Order"), "completed");
    world.settle();
    assertThat(request.isOpen()).isTrue();
    assertThat(world.readme()).isEqualTo(NOTATIONS);

    hub.git.branches.put("main", hub.git.branches.get(request.head));
    request.merged = true;
    world.close(request, "completed");
    world.settle();
    assertThat(world.readme()).contains("[x] Renew", "[x] Order");
    assertThat(pullRequests()).containsExactly(request);
    assertThat(world.reminders()).hasSize(7).filteredOn(Post::isOpen).hasSize(5);
  }

  @Test
  void theFirstRunWritesTheIndexAndRewordsTheIssuesWithoutAComment() {
    Backlog.finished(hub, 600);
    release(world.readme(NOTATIONS)::schedule);
    List<Post> open = world.reminders().stream().filter(Post::isOpen).toList();
    assertThat(open).hasSize(7).noneMatch(issue -> issue.body.contains("/snooze"));
    upgrade();
    assertThat(open).allMatch(issue -> issue.body.contains("/snooze") && issue.comments.isEmpty());
    assertThat(world.dashboard().body).contains(" index=");
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
  }

  /** Makes one run with the release's jar. */
  private void release(Supplier<World.Run> run) {
    world.jar = Path.of(System.getProperty("release.jar"));
    run.get().fine();
    world.jar = null;
  }

  /** Runs today's code, which must open nothing, post nothing, and then come to rest. */
  private void upgrade() {
    Map<Integer, List<String>> before = commentsByNumber();
    Post dashboard = world.dashboard();
    String log = world.settle().log();
    assertThat(commentsByNumber()).as(log).isEqualTo(before);
    assertThat(world.dashboard()).isSameAs(dashboard);
  }

  private Map<Integer, List<String>> commentsByNumber() {
    Map<Integer, List<String>> comments = new TreeMap<>();
    hub.issues.all.forEach(
        (number, post) ->
            comments.put(
                number,
                post.comments.stream()
                    .map(comment -> comment.id + " by " + comment.author)
                    .toList()));
    return comments;
  }

  private Post issue(String firstWord) {
    List<Post> found =
        world.reminders().stream().filter(issue -> issue.title.startsWith(firstWord)).toList();
    assertThat(found).as("%s among %s", firstWord, world.states()).hasSize(1);
    return found.get(0);
  }

  private List<Post> pullRequests() {
    return hub.issues.all.values().stream().filter(post -> post.head != null).toList();
  }
}
