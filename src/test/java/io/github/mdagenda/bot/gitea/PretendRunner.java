package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes a repository's jobs from Gitea as a runner does, and so gets their real tokens and
 * payloads.
 */
final class PretendRunner {
  private static final String SERVICE = "/api/actions/runner.v1.RunnerService/";

  private final JsonNode runner;

  PretendRunner(String repositoryPath) {
    String token =
        GiteaAccount.OWNER
            .send("POST", repositoryPath + "/actions/runners/registration-token", Map.of())
            .get("token")
            .asText();
    runner =
        GiteaAccount.exchange(
                "POST",
                SERVICE + "Register",
                Map.of(
                    "name",
                    "judge",
                    "token",
                    token,
                    "labels",
                    List.of("ubuntu-latest"),
                    "version",
                    "1"),
                "Accept",
                "application/json")
            .get("runner");
  }

  /** The {@code github} context of the next job for such an event. Earlier jobs are passed over. */
  JsonNode job(String event, Predicate<JsonNode> payload) {
    return GiteaAccount.await(
        "a job for " + event,
        () ->
            Stream.generate(this::fetch)
                .takeWhile(JsonNode::isObject)
                .filter(
                    job ->
                        job.get("event_name").asText().equals(event)
                            && payload.test(job.get("event")))
                .findFirst());
  }

  private JsonNode fetch() {
    return GiteaAccount.exchange(
            "POST",
            SERVICE + "FetchTask",
            Map.of(),
            "x-runner-uuid",
            runner.get("uuid").asText(),
            "x-runner-token",
            runner.get("token").asText())
        .at("/task/context");
  }
}
