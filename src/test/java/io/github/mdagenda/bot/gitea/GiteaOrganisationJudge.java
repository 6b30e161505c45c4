package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An organisation's repository, where teams give access and labels can be inherited. */
class GiteaOrganisationJudge {
  private static final GiteaAccount OWNER = GiteaAccount.OWNER;

  private final String organisation =
      "team-" + Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
  private GiteaFixture server;

  @BeforeEach
  void makeRepository(@TempDir Path folder) throws IOException {
    OWNER.send("POST", "/orgs", Map.of("username", organisation));
    GiteaWorld world =
        new GiteaWorld(folder, GiteaWorld.ON_REQUEST, "/orgs/" + organisation + "/repos", Map.of());
    server =
        new GiteaFixture(world, world.workflow(), Files.createDirectory(folder.resolve("empty")));
  }

  @AfterEach
  void closeServer() {
    server.close();
  }

  @Test
  void aTeamThatOnlyReadsIsNeverTakenForWriters() throws IOException {
    team("write", "builder");
    for (GiteaAccount bot : List.of(server.bot(), GiteaAccount.MAINTAINER, OWNER)) {
      assertThat(answers(bot))
          .as("with the token of %s", bot)
          .containsExactly("true", "true", "true", "false");
    }

    team("read", "stranger");
    assertThat(answers(OWNER)).containsExactly("true", "true", "true", "false");
    assertThat(answers(GiteaAccount.MAINTAINER)).containsExactly("?", "?", "?", "?");
    assertThat(answers(server.bot())).containsExactly("?", "?", "?", "?");
  }

  @Test
  void theOrganisationsLabelsAreUsedAndTheBotFindsItsOwn() throws IOException {
    for (String name : List.of("agenda", "ops")) {
      OWNER.send(
          "POST", "/orgs/" + organisation + "/labels", Map.of("name", name, "color", "#ffffff"));
    }
    Issue issue =
        server
            .connect()
            .effects()
            .open(new NewIssue("Renew", "Text.", List.of("agenda", "ops"), List.of(), null));
    assertThat(issue.labels()).containsExactlyInAnyOrder("agenda", "ops");
    assertThat(server.world().get("/labels").findValuesAsText("name")).containsExactly("agenda");
    assertThat(server.connect().issues().labelled("agenda", true)).containsExactly(issue);
  }

  /**
   * Whether the owner, a collaborator, a member of the team that writes and the stranger may push.
   */
  private List<String> answers(GiteaAccount bot) throws IOException {
    IssueReader issues = server.connect(bot).issues();
    List<String> answers = new ArrayList<>();
    for (String login : List.of("acme", World.PERSON, "builder", "stranger")) {
      answers.add(issues.mayPush(login).map(String::valueOf).orElse("?"));
    }
    return answers;
  }

  private void team(String access, String member) {
    GiteaAccount.create(member, "read:user");
    JsonNode team =
        OWNER.send(
            "POST",
            "/orgs/" + organisation + "/teams",
            Map.of(
                "name",
                access,
                "permission",
                access,
                "includes_all_repositories",
                true,
                "units_map",
                Map.of("repo.code", access, "repo.issues", access, "repo.pulls", access)));
    OWNER.send("PUT", "/teams/" + team.get("id") + "/members/" + member, Map.of());
  }
}
