package io.github.mdagenda.bot.actions;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.bot.request.BodyEdit;
import io.github.mdagenda.bot.run.RunEvent;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.config.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the runner's variables and its event say. */
public record RunnerEnvironment(Map<String, String> environment) {
  private static final Set<String> DAILY_EVENTS = Set.of("schedule", "workflow_dispatch");

  /** An input's value; empty when it is unset. The runner keeps hyphens in the names. */
  public String input(String name) {
    return variable("INPUT_" + name.toUpperCase(Locale.ROOT));
  }

  public Settings settings() {
    Map<Setting, String> inputs = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      inputs.put(setting, input(setting.key()));
    }
    return Settings.of(inputs, setting -> "input " + setting.key());
  }

  public String variable(String name) {
    return environment.getOrDefault(name, "").strip();
  }

  /** A variable that the runner always sets. */
  private String required(String name) {
    if (variable(name).isEmpty()) {
      throw new UsageException(name + " is not set. Outside GitHub Actions, use mdagenda sync.");
    }
    return variable(name);
  }

  /** The repository that is checked out. */
  public String repository() {
    return input("repository").isEmpty() ? required("GITHUB_REPOSITORY") : input("repository");
  }

  /** The commit that the event is about; empty if that is in another repository. */
  public String commit() {
    return isAtHome() ? variable("GITHUB_SHA") : "";
  }

  public RunEvent event() throws IOException {
    String name = required("GITHUB_EVENT_NAME");
    if (!isAtHome()) {
      // The event's branch and pull request mean nothing there. Only a daily run may write.
      return DAILY_EVENTS.contains(name) ? RunEvent.daily() : new RunEvent.Unrelated();
    }
    JsonNode event = payload();
    JsonNode request = event.path("pull_request");
    // Whatever the event, one about a pull request must never reach issues or commits.
    if (request.isObject() || name.startsWith("pull_request")) {
      if (!request.path("head").path("sha").isTextual()) {
        throw new UsageException("the " + name + " event names no pull request");
      }
      return new RunEvent.OnPullRequest(
          request.path("number").asInt(event.path("number").asInt()),
          request.path("head").path("sha").asText(),
          request.path("base").path("sha").asText(),
          !request.path("state").asText().equals("closed"),
          !request
              .path("head")
              .path("repo")
              .path("full_name")
              .equals(request.path("base").path("repo").path("full_name")));
    }
    boolean isPush = name.equals("push");
    // After a branch is deleted, the variables name the default branch instead.
    String ref = isPush ? event.path("ref").asText(variable("GITHUB_REF")) : required("GITHUB_REF");
    boolean isNewCommit = isPush ? !event.path("deleted").asBoolean() : name.equals("merge_group");
    String pushed = isNewCommit ? variable("GITHUB_SHA") : "";
    return new RunEvent.OnRef(
        ref.isEmpty() ? required("GITHUB_REF") : ref,
        pushed,
        DAILY_EVENTS.contains(name),
        event.has("comment") ? event.at("/issue/number").asInt() : 0,
        edit(event));
  }

  private static BodyEdit edit(JsonNode event) {
    JsonNode before = event.at("/changes/body/from");
    return before.isTextual() && !event.has("comment")
        ? new BodyEdit(
            event.at("/issue/number").asInt(),
            event.at("/sender/login").asText(),
            before.asText(),
            event.at("/issue/body").asText())
        : BodyEdit.NONE;
  }

  private boolean isAtHome() {
    return repository().equalsIgnoreCase(variable("GITHUB_REPOSITORY"));
  }

  private JsonNode payload() throws IOException {
    String path = variable("GITHUB_EVENT_PATH");
    ObjectMapper json = new ObjectMapper();
    try {
      return path.isEmpty()
          ? json.createObjectNode()
          : json.readTree(Files.readAllBytes(Path.of(path)));
    } catch (JsonProcessingException e) {
      throw new IOException(path + ": the event is not JSON: " + e.getOriginalMessage(), e);
    }
  }
}
