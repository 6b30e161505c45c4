package io.github.mdagenda.bot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.StandIn;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;

/** Puts the issues of a fixture into the stand-in. */
final class StoredIssues {
  private StoredIssues() {}

  static void restore(Path file, StandIn hub) throws IOException {
    for (JsonNode stored : new ObjectMapper().readTree(file.toFile())) {
      Post post =
          hub.issues.open(
              stored.get("author").asText(),
              stored.get("title").asText(),
              stored.get("body").asText());
      stored.get("labels").forEach(label -> post.labels.add(label.asText()));
      stored
          .get("comments")
          .forEach(body -> hub.issues.comment(post, StandIn.WORKFLOW, body.asText()));
      post.state = stored.get("state").asText();
      post.head = stored.get("head").textValue();
      post.closedBy = stored.get("closed_by").textValue();
      post.closedAt = post.isOpen() ? null : Instant.parse(stored.get("closed_at").asText());
    }
  }
}
