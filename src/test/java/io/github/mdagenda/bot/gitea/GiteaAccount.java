package io.github.mdagenda.bot.gitea;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Somebody who uses the Gitea that .ci/gitea.sh started, through its API. */
public record GiteaAccount(String login, String token) {
  static final String SERVER = variable("GITEA_URL");
  static final GiteaAccount ADMIN =
      new GiteaAccount(variable("GITEA_USER"), variable("GITEA_TOKEN"));
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  public static final GiteaAccount OWNER = create("acme", "all");
  public static final GiteaAccount WRITER = create(World.PERSON, "all");
  public static final GiteaAccount STRANGER = create("stranger", "all");

  /** A writer whose token has just the scopes that docs/gitea.md asks for. */
  public static final GiteaAccount MAINTAINER =
      create("maintainer", "read:user", "write:issue", "write:repository");

  /** Makes the user if there is none, and a new token. */
  static GiteaAccount create(String login, String... scopes) {
    if (page(SERVER + "/api/v1/users/" + login).statusCode() == 404) {
      ADMIN.send(
          "POST",
          "/admin/users",
          Map.of(
              "username",
              login,
              "email",
              login + "@example.invalid",
              "password",
              UUID.randomUUID().toString(),
              "must_change_password",
              false));
    }
    byte[] admin = (ADMIN.login + ":" + variable("GITEA_PASSWORD")).getBytes(UTF_8);
    JsonNode made =
        exchange(
            "POST",
            "/api/v1/users/" + login + "/tokens",
            Map.of("name", UUID.randomUUID().toString(), "scopes", scopes),
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString(admin));
    return new GiteaAccount(login, made.get("sha1").asText());
  }

  public JsonNode get(String path) {
    return send("GET", path, Map.of());
  }

  /** A request that must succeed. */
  public JsonNode send(String method, String path, Map<String, ?> fields) {
    return exchange(method, "/api/v1" + path, fields, "Authorization", "Bearer " + token);
  }

  static JsonNode exchange(String method, String path, Map<String, ?> fields, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(SERVER + path))
            .headers(headers)
            .header("Content-Type", "application/json")
            .method(
                method, HttpRequest.BodyPublishers.ofString(JSON.valueToTree(fields).toString()));
    // Gitea puts a merge off while it checks the pull request against a new push.
    HttpResponse<String> response =
        await(
            "Gitea to take " + method + " " + path,
            () ->
                Optional.of(answer(request))
                    .filter(
                        got -> got.statusCode() != 405 || !got.body().contains("try again later")));
    assertThat(response.statusCode())
        .as("%s %s: %s", method, path, response.body())
        .isLessThan(300);
    try {
      return JSON.readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A page of this server, as somebody gets it who has not signed in. */
  static HttpResponse<String> page(String address) {
    assertThat(address).startsWith(SERVER + "/");
    return answer(HttpRequest.newBuilder(URI.create(address)));
  }

  /** Asks until there is an answer, since much reaches Gitea's API through a queue. */
  public static <T> T await(String what, Supplier<Optional<T>> look) {
    Instant end = Instant.now().plusSeconds(60);
    Optional<T> found = look.get();
    while (found.isEmpty() && Instant.now().isBefore(end)) {
      LockSupport.parkNanos(Duration.ofMillis(150).toNanos());
      found = look.get();
    }
    return found.orElseThrow(() -> new AssertionError("waited in vain for " + what));
  }

  private static HttpResponse<String> answer(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
  }

  private static String variable(String name) {
    return Objects.requireNonNull(System.getenv(name), name + " is not set. Run .ci/run gitea.");
  }

  @Override
  public String toString() {
    return login;
  }
}
