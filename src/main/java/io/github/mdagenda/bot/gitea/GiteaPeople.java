package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Who may write to the repository, which Gitea tells only its admins outright. */
final class GiteaPeople {
  private static final Set<String> WRITING = Set.of("write", "admin", "owner");

  private final GiteaApi api;
  private final JsonNode repository;
  private final String self;
  private @Nullable Set<String> assignable;

  GiteaPeople(GiteaApi api, JsonNode repository, String self) {
    this.api = api;
    this.repository = repository;
    this.self = self;
  }

  String self() {
    return Issue.isApp(self) ? "" : self;
  }

  /** Those who can be assigned are the writers, and in an organisation also the teams that read. */
  boolean isAssignable(String login) throws IOException {
    if (assignable == null) {
      Set<String> logins = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      api.get("assignees").forEach(user -> logins.add(GiteaApi.login(user)));
      assignable = logins;
    }
    return assignable.contains(login);
  }

  Optional<Boolean> mayPush(String login) throws IOException {
    try {
      boolean isAdmin = repository.at("/permissions/admin").asBoolean();
      if (isAdmin && hasWritingRole(login)) {
        return Optional.of(true);
      }
      Optional<Boolean> answer = isAssignable(login) ? isNoMereReader(login) : Optional.of(false);
      return isAdmin ? answer.or(() -> Optional.of(false)) : answer;
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.DENIED, ForgeException.Kind.MISSING);
      return Optional.empty();
    }
  }

  /** A team's rights to single units, such as the code, are no part of this role. */
  private boolean hasWritingRole(String login) throws IOException {
    return api.find("GET", "collaborators/" + GiteaApi.encode(login) + "/permission")
        .filter(found -> WRITING.contains(found.path("permission").asText()))
        .isPresent();
  }

  /**
   * A token sees the members of its own teams alone, so beside a team that reads it may not know.
   */
  private Optional<Boolean> isNoMereReader(String login) throws IOException {

    List<JsonNode> teams = teams();
    List<JsonNode> writing =
        teams.stream()
            .filter(team -> WRITING.contains(team.at("/units_map/repo.code").asText()))
            .toList();
    if (writing.size() == teams.size()) {
      return Optional.of(true);
    }
    for (JsonNode team : writing) {
      if (isMember(team, login)) {
        return Optional.of(true);
      }
    }
    return Optional.empty();
  }

  private List<JsonNode> teams() throws IOException {
    try {
      return api.get("teams").valueStream().toList();
    } catch (ForgeException failure) {
      if (failure.mentions("not owned by an organization")) {
        return List.of();
      }
      throw failure;
    }
  }

  private boolean isMember(JsonNode team, String login) throws IOException {
    try {
      return api.find("GET", "/teams/" + team.path("id") + "/members/" + GiteaApi.encode(login))
          .isPresent();
    } catch (ForgeException hidden) {
      hidden.rethrowUnless(ForgeException.Kind.DENIED);
      return false;
    }
  }
}
