package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbsenceTest extends BotTest {
  private Post issue;

  @BeforeEach
  void openAnIssueForATaskInAFolder() {
    world.readme("Hello\n").push("docs/plan.md", "# Ops\n" + TASK).settle();
    issue = world.reminder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void aListingThatFailsOnAnyPageCreatesNothing(String page) {
    IntStream.range(0, 120).forEach(n -> hub.issues.open("stranger", "Bug " + n, "", "agenda"));
    hub.fault =
        (call, github) ->
            call.is("GET /issues") && call.query().getOrDefault("page", "1").equals(page)
                ? Reply.error(500, "Oops")
                : github.get();
    World.Run run = world.readme("- New {<2026-02-10> agenda}$\n").schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.writes()).isEmpty();
    assertThat(run.log()).contains("::error::GitHub answered 500 to GET");
    assertThat(run.summary()).contains("New");
  }

  @Test
  void listingsThatAreWronglyEmptyCreateNothing() {
    hub.once("GET /issues", (call, github) -> Reply.ok(List.of()));
    assertThat(world.schedule().fine().writes()).isEmpty();
    hub.fault = (call, github) -> call.is("GET /issues") ? Reply.ok(List.of()) : github.get();
    World.Run run = world.schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.writes()).isEmpty();
  }

  @Test
  void anUnreadableFileClosesNothing() {
    World.Run run = world.push("docs/plan.md", "x".repeat(17_000_000)).schedule();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log()).contains("docs/plan.md cannot be read");
    assertThat(issue.state).isEqualTo("open");
  }

  @Test
  void anEmptyWorkspaceSaysThatTheCheckoutIsMissing() throws IOException {
    Cli.Result result =
        new Cli(Files.createDirectory(folder.resolve("empty")))
            .variable("GITHUB_API_URL", hub.url())
            .variable("INPUT_TOKEN", StandIn.WORKFLOW_TOKEN)
            .run("action");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.out()).startsWith("::error::").contains("actions/checkout");
    assertThat(issue.state).isEqualTo("open");
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 1})
  void aSparseCheckoutClosesNothingEvenInATreeTooLargeToList(int treeLimit) {
    hub.git.treeLimit = treeLimit;
    world.sparse = path -> !path.startsWith("docs/");
    world.schedule().fine();
    assertThat(issue.state).isEqualTo("open");
  }

  @ParameterizedTest
  @CsvSource({"files, README.md", "exclude, docs", "notations, tasks", "match, +other"})
  void aNarrowerSelectionClosesNothingAndStealsNothing(String input, String value) {
    world.readme(TASK).input(input, value).settle();
    assertThat(issue.state).isEqualTo("open");
    assertThat(issue.text()).contains("docs/plan.md");
  }

  @ParameterizedTest
  @CsvSource({"agenda, agneda", "02-10, 02-31", "TODO, TOOD", "}$, }"})
  void aMistakeOnTheLineClosesNothing(String right, String wrong) {
    world.push("docs/plan.md", "# Ops\n" + TASK.replace(right, wrong)).settle();
    assertThat(issue.state).isEqualTo("open");
    world.push("docs/plan.md", "# Ops\n" + TASK).settle();
    assertThat(world.reminder().comments).isEmpty();
  }

  @Test
  void aMistakeOnAnotherTaskDoesNotKeepADeletedOneOpen() {
    world
        .push("docs/plan.md", "- Sweep {<2026-02-31> agenda}$\n- Mop {<2026-03-01> agneda}$\n")
        .settle();
    assertThat(issue.state).isEqualTo("not_planned");
  }

  @Test
  void manyFilesAreReadFromGitHubSideBySide() {
    IntStream.range(0, 40)
        .forEach(n -> world.push("docs/" + n + ".md", "- Task " + n + " {agenda}$\n"));
    world.sparse = path -> !path.startsWith("docs/");
    assertThat(world.schedule().fine().summary()).contains("## Undated (40)");
  }

  @Test
  void aDeletedFileClosesItsIssues() {
    world.push("docs/plan.md", null).settle();
    assertThat(issue.state).isEqualTo("not_planned");
  }

  @Test
  void aCheckoutThatIsBehindUndoesNothing() {
    String old = world.tip();
    world
        .push(
            "docs/plan.md",
            "# Ops {1/2 todo}$\n"
                + TASK.replace("[ ]", "[x]")
                + "- [ ] New {<2026-02-10> agenda}$\n")
        .settle();
    world.rerunOf = old;
    World.Run rerun = world.schedule().fine();
    assertThat(rerun.writes()).isEmpty();
    assertThat(rerun.log()).contains("not the tip of main");
    assertThat(world.states())
        .containsExactly("completed Renew the staging certificate", "open New");
  }
}
