package io.github.mdagenda.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;

/** The repository's labels, as far as their descriptions go. */
public final class Labels {
  /** By name. A label that only an issue has brought about is not here. */
  public final Map<String, String> descriptions = new HashMap<>();

  private final Issues issues;

  Labels(Issues issues) {
    this.issues = issues;
  }

  Object get(String name) {
    Reply.require(exists(name), 404, "Not Found");
    Map<String, String> json = new HashMap<>(Map.of("name", name));
    json.put("description", descriptions.get(name));
    return json;
  }

  Object create(JsonNode fields) {
    String name = fields.get("name").asText();
    Reply.require(!exists(name), 422, "Validation Failed: already_exists");
    return describe(name, fields);
  }

  Object edit(String name, JsonNode fields) {
    Reply.require(exists(name), 404, "Not Found");
    return describe(name, fields);
  }

  private Object describe(String name, JsonNode fields) {
    String description = fields.get("description").asText();
    Reply.require(description.length() <= 100, 422, "Validation Failed: description");
    descriptions.put(name, description);
    return get(name);
  }

  private boolean exists(String name) {
    return descriptions.containsKey(name)
        || issues.all.values().stream().anyMatch(post -> post.labels.contains(name));
  }
}
