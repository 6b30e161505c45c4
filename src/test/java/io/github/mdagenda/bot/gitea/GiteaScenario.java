package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Clicks;
import io.github.mdagenda.standin.StoryClock;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A repository on Gitea that has the README's workflow, and what its people see there. */
abstract class GiteaScenario {
  static final String TASK = "- [ ] Renew the certificate {<2026-02-10> agenda}$\n";

  GiteaWorld world;

  @BeforeEach
  void makeRepository(@TempDir Path folder) throws IOException {
    String workflow =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("README.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("\njobs:"))
            .findFirst()
            .orElseThrow();
    world = new GiteaWorld(folder, workflow);
  }

  @AfterEach
  void closeRelay() {
    world.close();
  }

  /** Gives the action the maintainer's access token, unless it is to use the "job" one. */
  void useToken(String kind) {
    if (!kind.equals("job")) {
      world.inputs.put("token", GiteaAccount.MAINTAINER.token());
    }
  }

  /** Pushes the README, and runs the job that Gitea starts for that. */
  World.Run push(String text) {
    String commit = world.push("main", "README.md", text);
    return world.on("push", event -> event.get("after").asText().equals(commit)).fine();
  }

  String readme() {
    return world.file("main", "README.md");
  }

  /** Runs the job that Gitea starts when the writer has done that to an issue. */
  World.Run after(String action, int issue) {
    return world
        .on(
            "issues",
            event ->
                event.get("action").asText().equals(action)
                    && event.at("/issue/number").asInt() == issue
                    && event.at("/sender/login").asText().equals(World.PERSON))
        .fine();
  }

  World.Run close(int issue) {
    StoryClock.nextSecond();
    world.setState(GiteaAccount.WRITER, issue, "closed");
    return after("closed", issue);
  }

  World.Run click(int issue, String words) {
    world.send(
        "PATCH", "/issues/" + issue, Map.of("body", Clicks.toggle(field(issue, "body"), words)));
    return after("edited", issue);
  }

  /** Comments, runs the job for that, and returns the number of thumbs-up that the comment got. */
  int command(GiteaAccount who, int issue, String text) {
    long id = world.say(who, issue, text);
    world.on("issue_comment", event -> event.at("/comment/id").asLong() == id).fine();
    return world.thumbsUp(id);
  }

  List<Integer> posts(String kind) {
    return world.list("issues").stream()
        .filter(issue -> issue.get("body").asText().contains("<!-- mdagenda v1 " + kind))
        .map(issue -> issue.get("number").asInt())
        .toList();
  }

  int only(String kind) {
    List<Integer> posts = posts(kind);
    assertThat(posts).hasSize(1);
    return posts.get(0);
  }

  String field(int issue, String name) {
    return world.get("/issues/" + issue).get(name).asText();
  }

  List<String> labels(int issue) {
    return world.get("/issues/" + issue + "/labels").findValuesAsText("name");
  }

  List<String> comments(int issue) {
    return world.get("/issues/" + issue + "/comments").findValuesAsText("body");
  }

  /** Every link that {@code markdown} has must lead to a page. */
  static void assertLinksWork(String markdown, int atLeast) {
    List<String> links =
        Pattern.compile("]\\((http[^)]+)\\)")
            .matcher(markdown)
            .results()
            .map(link -> link.group(1))
            .distinct()
            .toList();
    assertThat(links)
        .hasSizeGreaterThanOrEqualTo(atLeast)
        .allSatisfy(
            link -> {
              HttpResponse<String> page = GiteaAccount.page(link);
              if (link.contains("/_edit/")) {
                assertThat(page.headers().firstValue("Location").orElse(""))
                    .as(link)
                    .startsWith("/user/login");
              } else {
                assertThat(page.statusCode()).as(link).isEqualTo(200);
              }
              if (link.matches(".*#L\\d+")) {
                assertThat(page.body())
                    .as(link)
                    .contains("id=\"" + link.replaceFirst(".*#", "") + "\"");
              }
            });
  }
}
