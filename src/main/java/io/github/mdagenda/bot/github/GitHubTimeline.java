package io.github.mdagenda.bot.github;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.IssueEvent;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an issue's timeline, which github-api has no call for. */
final class GitHubTimeline {
  private GitHubTimeline() {}

  static List<IssueEvent> of(GitHubApi api, int number) throws IOException {
    String path = api.path("issues/" + number + "/timeline?per_page=" + GitHubApi.PAGE + "&page=");
    List<IssueEvent> events = new ArrayList<>();
    JsonNode listed;
    int page = 0;
    do {
      listed = api.send("GET", path + ++page, Map.of());
      listed.forEach(entry -> convert(entry).ifPresent(events::add));
    } while (listed.size() == GitHubApi.PAGE);
    return events;
  }

  private static Optional<IssueEvent> convert(JsonNode entry) {
    JsonNode at = entry.path("created_at");
    return switch (entry.path("event").asText()) {
      case "closed" ->
          event(
              entry.hasNonNull("commit_id")
                  ? IssueEvent.Kind.CLOSED_BY_COMMIT
                  : IssueEvent.Kind.CLOSED,
              entry,
              at);
      case "cross-referenced" ->
          event(IssueEvent.Kind.MERGED, entry, entry.at("/source/issue/pull_request/merged_at"));
      case "labeled" ->
          IssueEvent.isStaleLabel(entry.at("/label/name").asText())
              ? event(IssueEvent.Kind.MARKED_STALE, entry, at)
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<IssueEvent> event(IssueEvent.Kind kind, JsonNode entry, JsonNode at) {
    return at.isTextual()
        ? Optional.of(
            new IssueEvent(kind, entry.at("/actor/login").asText(""), Instant.parse(at.asText())))
        : Optional.empty();
  }
}
