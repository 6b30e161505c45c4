package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.ChatServer;
import io.github.mdagenda.standin.World;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The life of a reminder on Gitea, in the jobs that Gitea starts and with their payloads. */
class GiteaLifeJudge extends GiteaScenario {
  private static final String README =
      """
      # Release 2.0

      ## Checklist {1/3 todo}$

      - [x] Write the migration guide
      - [ ] Renew the certificate {TODO <2026-02-12> **<2026-02-20>** *ops* @octocat @stranger agenda}$
        - [ ] Order it
      """;

  @ParameterizedTest
  @ValueSource(strings = {"job", "access"})
  void aTaskFallsDueIsDigestedMovedTickedAndWrittenBack(String token) {
    useToken(token);
    assertThat(push(README).log()).doesNotContain("GitHub", "::warning::");
    int dashboard = only("dashboard");
    assertThat(posts("reminder")).isEmpty();
    assertThat(field(dashboard, "body")).contains("## Coming (1)", "Renew the certificate");

    World.Run due = world.at("2026-02-12").settle();
    int issue = only("reminder");
    assertThat(due.outputs()).containsEntry("opened", "[" + issue + "]");
    assertThat(field(issue, "title")).isEqualTo("Renew the certificate");
    assertThat(labels(issue)).containsExactly("agenda", "ops");
    assertThat(world.get("/issues/" + issue).get("assignees").findValuesAsText("login"))
        .containsExactly("octocat");
    assertThat(field(issue, "due_date")).startsWith("2026-02-20T");
    assertThat(comments(dashboard))
        .singleElement()
        .asString()
        .contains("### Today", "Renew the certificate");
    assertLinksWork(
        field(issue, "body") + field(dashboard, "body") + comments(dashboard) + due.summary(), 3);

    push(readme().replace("02-20", "02-25").replace("*ops*", "*web*"));
    assertThat(field(issue, "due_date")).startsWith("2026-02-25T");
    assertThat(labels(issue)).containsExactly("agenda", "web");
    push(readme().replace(" **<2026-02-25>**", ""));
    assertThat(field(issue, "due_date")).isEqualTo("null");

    String before = readme();
    assertThat(click(issue, "Order it").outputs()).containsEntry("commit", world.tip());
    assertThat(readme()).contains("  - [x] Order it", "- [ ] Renew").hasSameSizeAs(before);
    close(issue);
    assertThat(readme()).contains("- [x] Renew", "{3/3 todo}$");
    assertThat(field(dashboard, "body")).doesNotContain("Renew");
    assertThat(world.settle().writes()).isEmpty();
    assertThat(world.clone.git("fsck", "--strict", "--no-dangling")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"job", "access"})
  void aWritersCommandsAreObeyedAndAStrangersAreNot(String token) {
    useToken(token);
    push("- [ ] Pay the rent {**<2026-02-10>** agenda}$\n");
    int issue = only("reminder");

    assertThat(command(GiteaAccount.STRANGER, issue, "/snooze 2d")).isZero();
    assertThat(labels(issue)).containsExactly("agenda");
    assertThat(command(GiteaAccount.WRITER, issue, "/snooze 2d")).isOne();
    assertThat(labels(issue)).containsExactly("agenda", "snoozed");
    world.at("2026-02-12").settle();
    assertThat(labels(issue)).containsExactly("agenda");

    assertThat(command(GiteaAccount.WRITER, issue, "/due 2026-03-01")).isOne();
    assertThat(readme()).isEqualTo("- [ ] Pay the rent {**<2026-03-01>** agenda}$\n");
    assertThat(field(issue, "due_date")).startsWith("2026-03-01T");
    assertThat(world.settle().writes()).isEmpty();
  }

  @Test
  void wontfixRefusesATaskUntilANewDateBringsItBack() {
    push(TASK);
    int issue = only("reminder");
    world.label(GiteaAccount.WRITER, issue, "wontfix");
    close(issue);
    world.at("2026-02-11").settle();
    assertThat(readme()).isEqualTo(TASK);
    assertThat(field(issue, "state")).isEqualTo("closed");

    push(TASK.replace("02-10", "02-11"));
    assertThat(field(only("reminder"), "state")).isEqualTo("open");
    assertThat(labels(issue)).containsExactly("agenda");
    close(issue);
    assertThat(readme()).startsWith("- [x] Renew");
  }

  @Test
  void aTaskThatWasDeletedComesBackUnticked() {
    push(TASK);
    push("Nothing.\n");
    assertThat(field(only("reminder"), "state")).isEqualTo("closed");
    push(TASK);
    assertThat(field(only("reminder"), "state")).isEqualTo("open");
    assertThat(readme()).isEqualTo(TASK);
  }

  @Test
  void aMergeThatFixesTheIssueTicksTheTaskAndAWorkflowsSweepDoesNot() {
    push(TASK + TASK.replace("Renew the certificate", "Water the plants"));
    List<Integer> issues = posts("reminder");
    world.push("fix", "certificate.pem", "New\n");
    world.merge(
        world
            .send(
                "POST",
                "/pulls",
                Map.of(
                    "head",
                    "fix",
                    "base",
                    "main",
                    "title",
                    "Renew",
                    "body",
                    "Fixes #" + issues.get(0)))
            .get("number")
            .asInt());
    after("closed", issues.get(0));
    world.setState(world.workflow(), issues.get(1), "closed");
    world.settle();
    assertThat(readme()).contains("[x] Renew", "[ ] Water");
  }

  @Test
  void anIssueThatDependsOnAnOpenOneIsClosedOnceThatIsAndItsTaskStaysTicked() {
    push(TASK);
    int issue = only("reminder");
    int blocker = world.send("POST", "/issues", Map.of("title", "Pay first")).get("number").asInt();
    world.send(
        "POST",
        "/issues/" + issue + "/dependencies",
        Map.of("owner", "acme", "repo", world.name.substring("acme/".length()), "index", blocker));
    String ticked = TASK.replace("[ ]", "[x]");
    world.push("main", "README.md", ticked);
    assertThat(world.settle().log())
        .contains(
            "::warning::Skipped one issue. Gitea does not close #"
                + issue
                + " while it depends on an open issue.");

    world.setState(GiteaAccount.WRITER, blocker, "closed");
    world.settle();
    assertThat(readme()).isEqualTo(ticked);
    assertThat(field(issue, "state")).isEqualTo("closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"has_issues", "has_pull_requests"})
  void theFilesAreKeptCurrentWithAFeatureSwitchedOff(String feature) {
    GiteaAccount.OWNER.send("PATCH", world.path, Map.of(feature, false));
    world.push("main", "README.md", "# Plans {0/0 todo}$\n\n" + TASK);
    world.settle();
    assertThat(readme()).contains("{0/1 todo}$");
  }

  @Test
  void chatHearsOfEachDayOnceWithoutADashboard() {
    try (ChatServer chat = new ChatServer()) {
      world.inputs.putAll(
          Map.of("dashboard", "false", "notify-url", chat.url(), "notify-format", "slack"));
      world.push("main", "README.md", "- [ ] Pay the rent {**<2026-02-10>** agenda}$\n");
      world.settle();
      assertThat(chat.received)
          .singleElement()
          .asString()
          .contains("Pay the rent", "/" + world.name + "/");
      world.at("2026-02-11").settle();
      assertThat(chat.received).hasSize(2);
      assertThat(posts("dashboard")).isEmpty();
      assertThat(world.get("/labels")).hasSize(1);
    }
  }

  @Test
  void aTokenThatFallsShortIsToldWhatGiteaWants() {
    world.push("main", "README.md", TASK);
    assertThat(runWith("write:issue", "write:repository").log())
        .contains("The token needs the scope \"read:user\". Gitea answered 403");
    assertThat(runWith("read:user", "read:issue", "write:repository").log())
        .contains("the scope \"write:issue\". Gitea answered 403")
        .doesNotContain("GitHub");
    assertThat(world.list("issues")).isEmpty();

    runWith("read:user", "write:issue", "read:repository");
    assertThat(close(only("reminder")).log())
        .contains("the scope \"write:repository\". Gitea answered 403")
        .doesNotContain("GitHub");
    assertThat(readme()).isEqualTo(TASK);
  }

  private World.Run runWith(String... scopes) {
    world.inputs.put("token", GiteaAccount.create("maintainer", scopes).token());
    return world.daily(world.tip());
  }
}
