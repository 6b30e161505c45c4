package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.World;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bot's own pull request on Gitea, and what it says on those of others. */
class GiteaPullRequestJudge extends GiteaScenario {
  private static final String BRANCH = "mdagenda/agenda";
  private static final String TWO =
      TASK + TASK.replace("Renew the certificate", "Water the plants");

  @ParameterizedTest
  @ValueSource(strings = {"job", "access"})
  void aProtectedBranchGetsOnePullRequestThatIsKeptCurrent(String token) {
    useToken(token);
    push(TWO);
    world.protect();
    List<Integer> issues = posts("reminder");

    World.Run first = close(issues.get(0));
    if (token.equals("job")) {
      assertThat(first.log())
          .contains(
              "::warning::The update waits on the branch " + BRANCH,
              "Gitea lets no workflow's token open one");
      world.send(
          "POST",
          "/pulls",
          Map.of("head", BRANCH, "base", "main", "title", "Update", "body", "As asked."));
    }
    world.settle();
    push(TWO + "\nMore.\n");
    close(issues.get(1));
    assertThat(readme()).isEqualTo(TWO + "\nMore.\n");
    assertThat(world.list("pulls"))
        .singleElement()
        .satisfies(request -> assertThat(request.get("body").asText()).contains("Renew", "Water"));

    world.merge(world.list("pulls").get(0).get("number").asInt());
    world.settle();
    assertThat(readme()).isEqualTo(TWO.replace("[ ]", "[x]") + "\nMore.\n");
    assertThat(world.list("pulls")).hasSize(1);
    assertThat(posts("reminder")).isEqualTo(issues);
  }

  @ParameterizedTest
  @ValueSource(strings = {"job", "access"})
  void aPullRequestGetsOneCommentAndFailsOnlyForTheErrorThatItBringsIn(String token) {
    useToken(token);
    world.inputs.put("fail-on", "new-error");
    String old = "- [ ] Call the bank {<2026-02-31> agenda}$\n";
    world.push("main", "README.md", old);
    String faulty =
        world.push("topic", "README.md", old + TASK + "- [ ] Call a cab {<2026-13-01> agenda}$\n");
    world.push("main", "README.md", "Mended.\n\n" + old);
    int number =
        world
            .send("POST", "/pulls", Map.of("head", "topic", "base", "main", "title", "Plan"))
            .get("number")
            .asInt();

    World.Run failed = review(faulty);
    assertThat(failed.code()).as(failed.log()).isOne();
    assertThat(failed.log())
        .contains("::error file=README.md,line=3,")
        .doesNotContain("GitHub", "check run");
    assertThat(status(faulty))
        .isEqualTo("failure: fail-on is new-error, and this pull request brings in 1 error.");
    assertThat(comments(number)).singleElement().asString().contains("Renew the certificate");
    assertLinksWork(comments(number).get(0), 1);

    String mended = world.push("topic", "README.md", old + TWO);
    review(mended).fine();
    assertThat(status(mended)).startsWith("success: ");
    assertThat(comments(number)).singleElement().asString().contains("Water the plants");
    assertThat(world.list("issues")).isEmpty();
  }

  @Test
  void aForksPullRequestFailsTooAndGetsTheCommentThatAnyoneMayWrite() {
    world.inputs.put("fail-on", "new-error");
    world.push("main", "README.md", TASK);
    GiteaAccount author = GiteaAccount.MAINTAINER;
    String fork =
        "/repos/" + author.send("POST", world.path + "/forks", Map.of()).get("full_name").asText();
    String head =
        author
            .send(
                "POST",
                fork + "/contents/plan.md",
                Map.of(
                    "content",
                    Base64.getEncoder()
                        .encodeToString(
                            "- [ ] Call a cab {<2026-13-01> agenda}$\n".getBytes(UTF_8))))
            .at("/commit/sha")
            .asText();
    int number =
        author
            .send(
                "POST",
                world.path + "/pulls",
                Map.of("head", "maintainer:main", "base", "main", "title", "Plan"))
            .get("number")
            .asInt();
    world.clone.fetch();

    World.Run run = review(head);
    assertThat(run.code()).as(run.log()).isOne();
    assertThat(run.log())
        .contains("::error file=plan.md,line=1,", "a fork's pull request is read-only")
        .doesNotContain("::warning::");
    assertThat(comments(number)).singleElement().asString().contains("Call a cab");
    assertThat(status(head)).isEmpty();
  }

  private World.Run review(String head) {
    return world.on(
        "pull_request", event -> event.at("/pull_request/head/sha").asText().equals(head));
  }

  private String status(String commit) {
    return world
        .get("/commits/" + commit + "/status")
        .get("statuses")
        .valueStream()
        .filter(status -> status.get("context").asText().equals("mdagenda"))
        .map(status -> status.get("status").asText() + ": " + status.get("description").asText())
        .collect(Collectors.joining("\n"));
  }
}
