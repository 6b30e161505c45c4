package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.ForgeException;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The repository's labels, which Gitea takes by id and does not make by itself. */
final class GiteaLabels {
  private static final String COLOUR = "#ededed";

  private final GiteaApi api;
  private final String own;
  private final Map<String, Long> ids = new HashMap<>();
  private @Nullable List<JsonNode> listed;
  private @Nullable List<JsonNode> inherited;

  GiteaLabels(GiteaApi api, String own) {
    this.api = api;
    this.own = own;
  }

  /** Takes note of the labels on an issue, which spares a listing. */
  void note(JsonNode labels) {
    labels.forEach(label -> ids.put(label.path("name").asText(), label.path("id").asLong()));
  }

  long ownId() throws IOException {
    return id(own);
  }

  /** The id of the label, which is made if neither the repository nor its organisation has it. */
  long id(String name) throws IOException {
    Long id = ids.get(name);
    if (id == null) {
      Optional<JsonNode> found = find(name);
      // A listing by label knows only the repository's own.
      if (found.isEmpty() && !name.equals(own)) {
        found = named(inherited(), name);
      }
      id = found.isPresent() ? found.get().path("id").asLong() : create(name, "");
      ids.put(name, id);
    }
    return id;
  }

  Optional<String> description(String name) throws IOException {
    listed = null;
    return find(name).map(label -> label.path("description").asText());
  }

  void describe(String name, String description) throws IOException {
    Optional<JsonNode> found = find(name);
    if (found.isEmpty()) {
      create(name, description);
    } else {
      api.send("PATCH", "labels/" + found.get().path("id"), Map.of("description", description));
    }
  }

  /**
   * Gitea makes a second label of the same name, so of runs that overlap the later takes its back.
   */
  private long create(String name, String description) throws IOException {
    long made =
        api.send(
                "POST", "labels", Map.of("name", name, "color", COLOUR, "description", description))
            .path("id")
            .asLong();
    listed = null;
    long first = find(name).map(label -> label.path("id").asLong()).orElse(made);
    if (first != made) {
      api.find("DELETE", "labels/" + made);
    }
    return first;
  }

  private Optional<JsonNode> find(String name) throws IOException {
    if (listed == null) {
      listed = api.all("labels");
    }
    return named(listed, name);
  }

  private List<JsonNode> inherited() throws IOException {
    if (inherited == null) {
      try {
        inherited = api.all("/orgs/" + api.repository().replaceFirst("/.*", "") + "/labels");
      } catch (ForgeException noOrganisation) {
        noOrganisation.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.DENIED);
        inherited = List.of();
      }
    }
    return inherited;
  }

  /** A listing by label may mind the case, so the bot's own must match in that too. */
  private Optional<JsonNode> named(List<JsonNode> labels, String name) {
    return labels.stream()
        .filter(
            label ->
                name.equals(own)
                    ? name.equals(label.path("name").asText())
                    : name.equalsIgnoreCase(label.path("name").asText()))
        .min(Comparator.comparingLong(label -> label.path("id").asLong()));
  }
}
