package io.github.mdagenda.bot.chat;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.Call;
import io.github.mdagenda.standin.ChatServer;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import io.github.mdagenda.standin.World;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the digest goes to chat, and what becomes of the secret address. */
class ChatTest {
  private final ChatServer chat = new ChatServer();
  @TempDir Path folder;
  private World world;

  @BeforeEach
  void start() {
    world =
        new World(folder)
            .at("2026-02-10T07:00")
            .input("notify-url", chat.url())
            .readme("- [ ] Pay the [rent](rent.md) 📅 2026-02-01\n");
  }

  @AfterEach
  void stop() {
    chat.close();
    world.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "digest", "dashboard", "dashboard issues", "closed"})
  void itGoesOnceADayAndAnyRunMakesUpForAFailure(String off) {
    switchOff(off);
    chat.status = 500;
    assertThat(quiet(world.schedule()).log())
        .contains(
            "::warning::The digest did not reach chat: the webhook answered 500. The next run tries again.");
    chat.status = 200;
    assertThat(quiet(world.pushed("main")).log()).contains("Sent the digest to chat, as json.");
    world.input("check", "false");
    for (World.Run idle :
        List.of(world.schedule(), world.pushed("main"), world.at("2026-02-10T23:50").schedule())) {
      assertThat(idle.fine().writes()).isEmpty();
      assertThat(idle.calls()).hasSizeLessThanOrEqualTo(6);
    }
    assertThat(chat.received).hasSize(2);
    assertThat(world.digests()).hasSize(off.isEmpty() || off.equals("closed") ? 1 : 0);
    assertThat(world.posts("dashboard")).hasSize(off.contains("dashboard") ? 0 : 1);

    world.at("2026-02-11T03:00").pushed("main").fine();
    assertThat(chat.received).hasSize(2);
    assertThat(world.pushed("main").calls()).hasSizeLessThanOrEqualTo(6);
    world.at("2026-02-12T07:00").settle();
    assertThat(chat.received).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "dashboard"})
  void aPushMakesUpForAScheduledRunThatDidNotCome(String off) {
    switchOff(off);
    world.pushed("main").fine();
    assertThat(chat.received).isEmpty();
    world.settle();
    world.at("2026-02-11T09:00").pushed("main").fine();
    assertThat(chat.received).hasSize(2);
    world.settle();
    assertThat(chat.received).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "dashboard"})
  void whatIsOwedAtMidnightGoesWithTheNextRunAndCountsForThatDay(String off) {
    switchOff(off);
    chat.status = Reply.DROP;
    assertThat(quiet(world.schedule()).log()).contains("no answer from the webhook");
    chat.status = 200;
    chat.received.clear();
    world.at("2026-02-11T01:00").pushed("main").fine();
    assertThat(chat.received).hasSize(1);
    world.at("2026-02-11T07:00").settle();
    assertThat(chat.received).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "digest"})
  void withADashboardAPersonalTokenAlsoIdlesOnSixRequests(String off) {
    world.input("token", StandIn.PERSONAL_TOKEN);
    switchOff(off);
    world.settle();
    assertThat(chat.received).hasSize(1);
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
    world.input("check", "false").at("2026-02-11T03:00").pushed("main").fine();
    assertThat(world.pushed("main").calls()).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  void theReceiptIsInTheDigestAndOutlivesTheDashboard() {
    world.settle();
    assertThat(world.digests())
        .singleElement()
        .asString()
        .startsWith("<!-- mdagenda v1 digest chat=sent day=2026-02-10 label=agenda -->\n")
        .contains("Pay the");
    assertThat(world.hub.labels.descriptions).isEmpty();
    world.close(world.dashboard(), "completed");
    world.settle();
    assertThat(chat.received).hasSize(1);
  }

  @Test
  void whatPeopleWroteOnTheLabelStays() {
    world
        .input("dashboard", "false")
        .input("label", "to do/soon")
        .hub
        .labels
        .descriptions
        .put("to do/soon", "Our $1 dates");
    world.settle();
    world.at("2026-02-11T07:05").settle();
    assertThat(world.hub.labels.descriptions)
        .containsExactly(Map.entry("to do/soon", "Our $1 dates [chat sent 2026-02-11 07:05]"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withNowhereToNoteItOnlyDailyRunsSend(boolean isDenied) {
    switchOff("dashboard issues");
    String description = isDenied ? "[chat owed 2026-02-10]" : "x".repeat(90);
    world.hub.labels.descriptions.put("agenda", description);
    if (isDenied) {
      world.hub.permissions.remove("issues");
    }
    assertThat(world.schedule().fine().log())
        .contains("cannot be noted as sent", isDenied ? "issues: write" : "has no room");
    world.pushed("main").fine();
    assertThat(chat.received).hasSize(1);
    assertThat(world.hub.labels.descriptions).containsEntry("agenda", description);
  }

  @Test
  void itCarriesTheTasksAndNoTokenAndFollowsNoRedirect() {
    chat.status = 307;
    assertThat(quiet(world.schedule()).log()).contains("answered 307, and no redirect is followed");
    assertThat(chat.received).hasSize(1);
    ChatServer.Received request = chat.received.get(0);
    assertThat(request.headers().entrySet() + " " + request.body())
        .doesNotContain(StandIn.WORKFLOW_TOKEN, "Authorization");
    assertThat(request.body().get("url").asText())
        .isEqualTo(StandIn.WEB + "/issues/" + world.dashboard().number);
    JsonNode task = request.body().at("/sections/0/tasks/0");
    assertThat(task.get("title").asText()).isEqualTo("Pay the rent");
    assertThat(task.get("when").asText()).contains("9 days late");
    assertThat(task.get("url").asText()).startsWith(StandIn.WEB + "/blob/main/README.md");
  }

  @Test
  void dryRunsPullRequestsOtherBranchesAndQuietDaysSendNothing() {
    world.hub.labels.descriptions.put("agenda", "[chat owed 2026-02-10]");
    world.pushTo("topic", "b.md", "Hello\n");
    world.pushed("topic").fine();
    world.run("workflow_dispatch", "refs/heads/topic", world.tip(), Map.of()).fine();
    world.review("pull_request_target", world.openPullRequest("topic"), StandIn.NAME).fine();
    World.Run dry =
        quiet(world.input("dry-run", "true").input("notify-format", "teams").schedule());
    assertThat(dry.log()).contains("Would send the digest to chat, as teams.");
    assertThat(dry.writes()).isEmpty();
    world.input("dry-run", "false").readme("- [ ] Later 📅 2027-02-01\n").settle();
    assertThat(chat.received).isEmpty();
  }

  @Test
  void syncTakesTheVariableAndGoesThroughTheProxy() {
    try (ChatServer proxy = new ChatServer()) {
      Cli.Result result =
          world
              .checkout(folder.resolve("shell"), world.tip())
              .variable("GITHUB_TOKEN", StandIn.WORKFLOW_TOKEN)
              .variable("MDAGENDA_NOTIFY_URL", chat.url())
              .variable("http_proxy", proxy.origin())
              .variable("no_proxy", URI.create(world.hub.url()).getAuthority())
              .run(
                  "sync",
                  "--repo",
                  StandIn.NAME,
                  "--api-url",
                  world.hub.url(),
                  "--write-interval-ms=0",
                  "--notify-format=slack");
      assertThat(result.out()).contains("Sent the digest to chat, as slack.");
      assertThat(proxy.received)
          .extracting(request -> request.address().toString())
          .containsExactly(chat.url());
      assertThat(chat.received).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ftp://127.0.0.1/",
        "http://127.0.0.1/a b/",
        "http://127.0.0.1/%zz",
        "http://a:b@127.0.0.1/",
        "http://127.0.0.1:99999/",
        "http:///"
      })
  void aMalformedAddressIsRefusedUnseen(String start) {
    World.Run run = world.input("notify-url", start + ChatServer.SECRET).schedule();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.log())
        .contains("input notify-url accepts one address")
        .doesNotContain(ChatServer.SECRET);
    assertThat(run.calls()).isEmpty();
  }

  @Test
  void theAddressIsRefusedUnseenAsAKeyOrAFlag() {
    Cli cli = new Cli(folder);
    Cli.Result flag = cli.run("sync", "--notify-url", chat.url());
    Cli.Result key =
        cli.write("mdagenda.toml", "notify-url = \"" + chat.url() + "\"\n").run("check");
    assertThat(key.err()).contains("mdagenda.toml:1: notify-url is a secret");
    for (Cli.Result result : List.of(flag, key)) {
      assertThat(result.code()).isEqualTo(2);
      assertThat(result.err()).contains("MDAGENDA_NOTIFY_URL").doesNotContain(ChatServer.SECRET);
    }
  }

  private void switchOff(String settings) {
    if (settings.equals("closed")) {
      world.input("notify-url", "").settle();
      world.input("notify-url", chat.url()).close(world.dashboard(), "completed");
    } else if (!settings.isEmpty()) {
      Arrays.stream(settings.split(" ")).forEach(setting -> world.input(setting, "false"));
    }
  }

  /** A run that succeeds, and shows the address nowhere. */
  private World.Run quiet(World.Run run) {
    assertThat(
            run.fine().log()
                + run.summary()
                + run.outputs()
                + run.calls().stream().map(Call::body).toList())
        .doesNotContain(ChatServer.SECRET, chat.origin());
    return run;
  }
}
