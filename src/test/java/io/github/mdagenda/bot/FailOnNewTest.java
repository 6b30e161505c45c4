package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailOnNewTest extends BotTest {
  private static final String LATE = "- [ ] Pay the rent {**<2026-02-01>** agenda}$\n";
  private static final String FAULTY = "- [ ] Call the bank {<2026-02-31> agenda}$\n";
  private static final String FINE = "- [ ] Plan the party {**<2026-03-01>** agenda}$\n";
  private static final String DONE = "- [x] File the return {**<2026-01-05>** agenda}$\n";
  private static final String BASE = LATE + FAULTY + FINE + DONE;

  @BeforeEach
  void startWithAnErrorAndAnOverdueTask() {
    world.readme(BASE).input("fail-on", "new-overdue");
  }

  static Stream<String> harmless() {
    return Stream.of(
        "# A heading\n\n" + DONE + FINE + FAULTY + LATE,
        BASE.replace("Pay the rent", "Pay the office rent").replace("the bank", "our banker"),
        BASE.replace("Pay the rent", "Transfer money"),
        BASE.replace("02-01", "02-05"),
        FINE);
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void whatWasAlreadyWrongFailsNoPullRequest(String text) {
    world.pushTo("topic", "README.md", text);
    review().fine();
    assertThat(check("/conclusion")).isNotEqualTo("failure");
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void norDoesItInARenamedFile(String text) {
    world.pushTo("topic", "README.md", null);
    world.pushTo("topic", "docs/plan.md", text);
    review().fine();
  }

  static Stream<Arguments> harmful() {
    return Stream.of(
        Arguments.of(BASE + FAULTY, "1 error", 5),
        Arguments.of(FAULTY.replace("the bank", "a cab") + BASE, "1 error", 1),
        Arguments.of(BASE + LATE, "1 overdue task", 5),
        Arguments.of(BASE.replace("03-01", "02-01"), "1 overdue task", 3),
        Arguments.of(BASE.replace("[x]", "[ ]"), "1 overdue task", 4),
        Arguments.of(
            BASE.replace("[ ] Pay", "[x] Pay") + LATE.replace("Pay the rent", "Buy milk"),
            "1 overdue task",
            5),
        Arguments.of(BASE + FAULTY + LATE, "1 error and 1 overdue task", 5));
  }

  @ParameterizedTest
  @MethodSource("harmful")
  void aPullRequestFailsForWhatItBringsInAndSaysWhere(String text, String what, int line) {
    world.pushTo("topic", "README.md", text);
    World.Run run = review();
    String reason = "fail-on is new-overdue, and this pull request brings in " + what + ".";
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.log()).containsSubsequence("::error::" + reason, "README.md:" + line + ": ");
    assertThat(run.summary()).contains(reason + "**\n\n- [README.md:" + line + "](");
    assertThat(check("/conclusion")).isEqualTo("failure");
    assertThat(check("/output/title")).isEqualTo(reason);
    assertThat(check("/output/annotations/0/start_line")).isEqualTo(String.valueOf(line));
  }

  @Test
  void newErrorLetsOverdueTasksPassAndNeedsNeitherCommentNorCheck() {
    world.input("fail-on", "new-error").input("pr-comment", "false").input("check", "false");
    world.pushTo("topic", "README.md", BASE + LATE);
    assertThat(review().fine().writes()).isEmpty();
    world.pushTo("topic", "other.md", FAULTY);
    assertThat(review().code()).isEqualTo(1);
  }

  @Test
  void whatMainHasMendedSinceIsNotHeldAgainstTheBranch() {
    world.pushTo("topic", "main.c", "");
    world.readme(FINE).at("2026-04-01");
    review().fine();
  }

  @Test
  void noOtherRunFailsAndAPushDoesNotReplaceThePullRequestsCheck() {
    String head = world.pushTo("topic", "README.md", BASE + FAULTY);
    world.pushed("topic").fine();
    world.run("merge_group", "refs/heads/gh-readonly-queue/main/pr-1", head, Map.of()).fine();
    world.pushed("main").fine();
    world.schedule().fine();
    assertThat(hub.checks)
        .extracting(check -> check.get("name").asText() + ": " + check.get("conclusion").asText())
        .containsExactly("mdagenda on push: neutral", "mdagenda: neutral", "mdagenda: neutral");
  }

  @Test
  void theOldValuesJudgeEveryFileButOnlyChangedOnesAreAnnotated() {
    world.input("fail-on", "error").input("pr-comment", "false").pushTo("topic", "other.md", LATE);
    assertThat(review().code()).isEqualTo(1);
    assertThat(hub.checks.get(0).at("/output/annotations").findValuesAsText("path"))
        .containsExactly("other.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pull_request", "pull_request_target"})
  void aForkFailsTooWithItsOwnFilesInTheLog(String event) {
    world.pushTo("topic", "other.md", FAULTY);
    hub.permissions.clear();
    World.Run run = world.review(event, world.openPullRequest("topic"), "stranger/plans");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.log())
        .contains("::error file=other.md,line=1,")
        .doesNotContain("file=README.md");
  }

  @Test
  void aBaseThatCannotBeReadIsSaidAndPassesNothing() {
    world.pushTo("topic", "main.c", "");
    hub.fault =
        (call, github) ->
            world.tip().equals(call.query().get("sha"))
                ? Reply.error(404, "Not Found")
                : github.get();
    World.Run run = review();
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.log())
        .contains("GitHub does not show its base commit", "what it brings in is unknown");
    assertThat(check("/conclusion")).isEqualTo("failure");
  }

  private World.Run review() {
    return world.review("pull_request", world.openPullRequest("topic"), StandIn.NAME);
  }

  private String check(String pointer) {
    return hub.checks.get(0).at(pointer).asText();
  }
}
