package io.github.mdagenda.bot.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.standin.Reply;
import io.github.mdagenda.standin.StandIn;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransportTest {
  private final StandIn hub = new StandIn();
  private final List<Duration> pauses = new ArrayList<>();
  private final Transport transport = transport(Duration.ofSeconds(30));
  private final URI issues = URI.create(hub.url() + "/repos/" + StandIn.NAME + "/issues");

  @AfterEach
  void closeTheStandIn() {
    hub.close();
  }

  @Test
  void readsBackOffAndGiveUp() {
    hub.fault = (call, github) -> Reply.error(502, "Bad gateway");
    assertThatThrownBy(() -> transport.send("GET", issues, new byte[0]))
        .hasMessageContaining("502");
    assertThat(pauses).extracting(Duration::toMinutes).containsExactly(1L, 2L, 4L);
  }

  @Test
  void writesKeepTheirDistance() throws IOException {
    create(transport);
    transport.send("GET", issues, new byte[0]);
    create(transport);
    assertThat(pauses)
        .singleElement()
        .satisfies(
            pause -> assertThat(pause).isBetween(Duration.ofSeconds(1), Duration.ofMinutes(1)));
  }

  @Test
  void aCreateThatTimesOutIsNotSentAgain() {
    CompletableFuture<Reply> never = new CompletableFuture<>();
    hub.fault = (call, github) -> never.join();
    assertThatThrownBy(() -> create(transport(Duration.ofMillis(200))))
        .hasMessageContaining("timed out");
    never.complete(Reply.error(Reply.DROP, ""));
    assertThat(hub.calls).hasSizeLessThanOrEqualTo(1);
  }

  @Test
  void eachKindOfRateLimitIsWaitedOut() throws IOException {
    String reset = String.valueOf(Instant.now().getEpochSecond() - 5);
    hub.once(
        "GET /issues",
        (call, github) ->
            Reply.error(403, "API rate limit exceeded")
                .header("X-RateLimit-Remaining", "0")
                .header("X-RateLimit-Reset", reset));
    hub.once(
        "GET /issues",
        (call, github) -> Reply.error(403, "You have exceeded a secondary rate limit"));
    hub.once(
        "GET /issues", (call, github) -> Reply.error(429, "Slow down").header("Retry-After", "7"));
    assertThat(transport.send("GET", issues, new byte[0]).status()).isEqualTo(200);
    assertThat(pauses).extracting(Duration::toSeconds).containsExactly(7L, 60L, 1L);
  }

  @Test
  void submittedTooQuicklyIsARateLimit() throws IOException {
    hub.once(
        "POST /issues",
        (call, github) -> Reply.invalid("Issue", "base", null, "was submitted too quickly"));
    create(transport);
    assertThat(pauses).first().isEqualTo(Duration.ofMinutes(1));
    assertThat(hub.issues.all).hasSize(1);
  }

  @Test
  void theWaitsOfARunAreBoundedTogether() {
    hub.fault = (call, github) -> Reply.error(429, "Slow down").header("Retry-After", "50");
    assertThatThrownBy(() -> transport.send("GET", issues, new byte[0]))
        .hasMessageContaining("rate limit");
    assertThat(pauses).hasSize(2);
  }

  @Test
  void aRedirectedWriteIsNoSuccess() {
    hub.fault = (call, github) -> Reply.error(301, "Moved").header("Location", issues.toString());
    assertThatThrownBy(() -> create(transport)).hasMessageContaining("301");
    assertThat(hub.calls).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Location", "Link"})
  void theTokenGoesToNoOtherServerThatAnAnswerPointsTo(String header) throws IOException {
    AtomicInteger reached = new AtomicInteger();
    HttpServer other = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    other.createContext(
        "/",
        exchange -> {
          reached.incrementAndGet();
          exchange.close();
        });
    other.start();
    String there = "http://127.0.0.1:" + other.getAddress().getPort() + "/issues";
    hub.once(
        "GET /issues",
        (call, github) ->
            header.equals("Link")
                ? github.get().header("Link", "<" + there + ">; rel=\"next\"")
                : Reply.error(302, "").header(header, there));
    GitHubConnection connection =
        new GitHubConnection(
            URI.create(hub.url()),
            StandIn.NAME,
            StandIn.WORKFLOW_TOKEN,
            Network.DIRECT,
            null,
            RetryPolicy.standard(Duration.ZERO));
    try {
      assertThatThrownBy(() -> connection.connect().issues().labelled("agenda", false))
          .hasMessageContaining("is trusted with the token");
      assertThat(reached).hasValue(0);
    } finally {
      other.stop(0);
    }
  }

  private Transport transport(Duration timeout) {
    return new Transport(
        "GitHub",
        URI.create(hub.url()),
        StandIn.WORKFLOW_TOKEN,
        Network.DIRECT,
        new RetryPolicy(timeout, Duration.ofMinutes(1), Duration.ofMinutes(2), pauses::add));
  }

  private void create(Transport through) throws IOException {
    through.send("POST", issues, "{\"title\":\"A title\"}".getBytes(UTF_8));
  }
}
