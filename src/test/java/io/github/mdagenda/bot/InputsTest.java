package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest extends BotTest {
  private static final String README =
      "# Ops {/ todo}$\n- [ ] Late {**<2026-02-01>** *work* agenda}$\n- [ ] Home {<2026-02-10> agenda}$\n";

  @BeforeEach
  void pushTheReadme() {
    world.readme(README);
  }

  @ParameterizedTest
  @CsvSource({
    "issues, false, 0, 1, 1, true",
    "dashboard, false, 2, 0, 0, true",
    "digest, false, 2, 1, 0, true",
    "updates, off, 2, 1, 1, false",
    "match, +work, 1, 1, 1, true",
    "digest, '', 2, 1, 1, true"
  })
  void eachPartCanBeSwitchedOff(
      String input, String value, int issues, int dashboards, int digests, boolean commits) {
    world.input(input, value).settle();
    assertThat(
            List.of(
                world.reminders().size(), world.posts("dashboard").size(), world.digests().size()))
        .containsExactly(issues, dashboards, digests);
    assertThat(world.readme().equals(README)).isNotEqualTo(commits);
  }

  @Test
  void inputsWinOverTheConfigurationFile() {
    world
        .push(".github/mdagenda.toml", "label = \"plan\"\nmax-new-issues = 0\n")
        .input("max-new-issues", "1")
        .input("now", "2026-02-05");
    world.settle();
    assertThat(world.reminder().labels).containsExactly("plan", "work");
  }

  @ParameterizedTest
  @CsvSource({
    "fail-on, always, 'input fail-on accepts never, error, overdue'",
    "timezone, Mars/Olympus, input timezone accepts a time zone",
    "match, a&&|(, match",
    "views, waiting, there is no view named",
    "calendar-file, README.md, calendar-file accepts",
    "calendar-file, ../x.ics, calendar-file accepts",
    "config, ../x.toml, input config accepts",
    "token, '', input token is empty"
  })
  void aBadInputExitsTwoBeforeAnyRequest(String input, String value, String message) {
    World.Run run = world.input(input, value).schedule();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.log()).startsWith("::error::").contains(message);
    assertThat(run.calls()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "never, 02-31, 0, neutral",
    "error, 02-01, 0, neutral",
    "error, 02-31, 1, failure",
    "overdue, 02-01, 1, failure",
    "overdue, 02-31, 1, failure",
    "overdue, 02-10, 0, success"
  })
  void failOnFailsTheRunAndTheCheck(String level, String day, int code, String conclusion) {
    assertThat(world.replace("02-01", day).input("fail-on", level).pushed("main").code())
        .isEqualTo(code);
    assertThat(hub.checks.get(0).get("conclusion").asText()).isEqualTo(conclusion);
  }

  @Test
  void aDryRunPrintsThePlanAndWritesNothing() {
    World.Run run = world.input("dry-run", "true").schedule().fine();
    assertThat(run.writes()).isEmpty();
    assertThat(run.log())
        .containsSubsequence(
            "+# Ops {0/2 todo}$",
            "Would open an issue: Late [agenda, work]",
            "Would open an issue: Agenda",
            "Would post the digest");
    assertThat(run.outputs())
        .containsEntry("opened", "[]")
        .containsEntry("commit", "")
        .containsEntry("overdue", "1");
  }

  @Test
  void namedViewsAreAddedToTheDashboard() {
    world
        .push(
            "mdagenda.toml",
            "[views.work]\ntype = \"tags-todo\"\nmatch = \"+work\"\nheader = \"At work\"\n")
        .input("views", "work")
        .settle();
    assertThat(world.dashboard().text().replaceFirst("(?s).*## At work \\(1\\)", ""))
        .contains("Late")
        .doesNotContain("Home");
  }

  @Test
  void syncDoesAScheduledRunFromAShellInAnyFolderOfTheCheckout() {
    world.push("docs/plan.md", TASK).checkout(folder, world.tip());
    Cli.Result result =
        new Cli(folder.resolve("docs"))
            .variable("GH_TOKEN", StandIn.PERSONAL_TOKEN)
            .run(
                "sync",
                "--repo",
                StandIn.NAME,
                "--api-url",
                hub.url() + "/",
                "--write-interval-ms",
                "0",
                "--label",
                "plan",
                "--digest=false");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.out()).contains("Opened #1: Renew the staging certificate");
    assertThat(world.reminder().text()).contains("/docs/plan.md");
    assertThat(world.reminder().labels).containsExactly("plan");
    assertThat(world.digests()).isEmpty();
  }

  @Test
  void filesThatAreNoCommitAreTakenAsTheyAreWithAWarning() {
    Cli.Result result =
        new Cli(folder)
            .write("README.md", TASK)
            .variable("GH_TOKEN", StandIn.PERSONAL_TOKEN)
            .run(
                "sync", "--repo", StandIn.NAME, "--api-url", hub.url(), "--write-interval-ms", "0");
    assertThat(result.err()).contains("no commit that GitHub has", "README.md differs on main");
    assertThat(world.reminder().title).isEqualTo("Renew the staging certificate");
  }

  @Test
  void withoutATokenSyncOnlyPlans() {
    Cli cli =
        new Cli(folder).write("plans/README.md", README).variable("GITHUB_API_URL", hub.url());
    assertThat(cli.run("sync").err()).contains("needs a token");
    Cli.Result plan = cli.run("sync", "--dry-run", "plans");
    assertThat(plan.code()).isZero();
    assertThat(plan.out())
        .contains("PAST", "TODAY", "Would open an issue: Late", "+# Ops {0/2 todo}$");
    assertThat(cli.read("plans/README.md")).isEqualTo(README);
    assertThat(hub.calls).isEmpty();
  }
}
