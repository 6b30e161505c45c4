package io.github.mdagenda.workspace.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.core.task.Checkbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the {@code data.json} of Obsidian's Tasks plugin. */
final class ObsidianTasksSettings {
  private ObsidianTasksSettings() {}

  /** The settings are not what the plugin writes. */
  static final class MalformedSettingsException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedSettingsException(String message) {
      super(message);
    }
  }

  /**
   * The statuses that are not open, by their symbol. As in the plugin, the first status with a
   * symbol counts. A blank and an {@code x} keep the meaning that Markdown gives them.
   */
  static Map<Character, Checkbox.Mark> closedBoxes(String json) throws MalformedSettingsException {
    Map<Character, Checkbox.Mark> closed = new HashMap<>();
    Set<String> seen = new HashSet<>(Set.of(" ", "x"));
    for (JsonNode status : statuses(parse(json).path("statusSettings"))) {
      String symbol = status.path("symbol").asText();
      if (symbol.length() == 1 && seen.add(symbol)) {
        switch (status.path("type").asText()) {
          case "DONE" -> closed.put(symbol.charAt(0), Checkbox.Mark.TICKED);
          case "CANCELLED", "NON_TASK" -> closed.put(symbol.charAt(0), Checkbox.Mark.CANCELLED);
          default -> {}
        }
      }
    }
    return Map.copyOf(closed);
  }

  private static List<JsonNode> statuses(JsonNode settings) throws MalformedSettingsException {
    if (!settings.isMissingNode() && !settings.isObject()) {
      throw new MalformedSettingsException("statusSettings is not an object");
    }
    List<JsonNode> statuses = new ArrayList<>();
    for (String key : List.of("coreStatuses", "customStatuses")) {
      JsonNode list = settings.path(key);
      if (!list.isMissingNode()
          && !(list.isArray() && list.valueStream().allMatch(JsonNode::isObject))) {
        throw new MalformedSettingsException(key + " is not a list of statuses");
      }
      list.forEach(statuses::add);
    }
    return statuses;
  }

  private static JsonNode parse(String json) throws MalformedSettingsException {
    try {
      JsonNode settings = new ObjectMapper().readTree(json);
      if (!settings.isObject()) {
        throw new MalformedSettingsException("it is not a JSON object");
      }
      return settings;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new MalformedSettingsException(
          "it is not valid JSON" + (place == null ? "" : " on line " + place.getLineNr()));
    }
  }
}
