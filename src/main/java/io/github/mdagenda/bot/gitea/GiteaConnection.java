package io.github.mdagenda.bot.gitea;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/**
 * The way to one repository on Gitea or Forgejo.
 *
 * @param name as {@code owner/name}
 * @param label the bot's own, by which it finds its pull request too
 * @param checkout spares fetching the files that are the same there
 */
public record GiteaConnection(
    Transport transport,
    URI address,
    String name,
    String label,
    FileTree checkout,
    RetryPolicy retries)
    implements Forge.Connector {
  @Override
  public Forge connect() throws IOException {
    String root = address.toString().replaceFirst("/+$", "");
    GiteaApi api = new GiteaApi(transport, root, name);
    JsonNode repository = require(api, "", "The token cannot see a repository " + name + ". ");
    // Without its own name the bot would not know its issues again, and would open them twice.
    JsonNode self = require(api, "/user", "The token needs the scope \"read:user\". ");
    Project project =
        new Project(
            server(),
            repository.path("full_name").asText(),
            repository.path("html_url").asText(),
            repository.path("default_branch").asText(),
            repository.path("has_issues").asBoolean() && !repository.hasNonNull("external_tracker"),
            repository.path("open_issues_count").asInt(),
            null);
    GiteaLabels labels = new GiteaLabels(api, label);
    GiteaPeople people = new GiteaPeople(api, repository, GiteaApi.login(self));
    GiteaIssueReader issues = new GiteaIssueReader(api, labels, people);
    GiteaGitReader git = new GiteaGitReader(api, label, checkout);
    String remote =
        GiteaServer.isAddressOf(root)
            ? GiteaServer.siteOf(root) + "/" + name + ".git"
            : repository.path("clone_url").asText();
    GitPush push =
        new GitPush(
            transport,
            URI.create(remote),
            self.path("login").asText() + " <" + self.path("email").asText() + ">",
            Clock.systemUTC());
    ZoneOffset zone = OffsetDateTime.parse(repository.path("updated_at").asText()).getOffset();
    return new Forge(
        project,
        issues,
        git,
        new GiteaEffects(
            api,
            new GiteaIssueWriter(api, issues, labels, people, zone, retries),
            new GiteaBranches(api, git, push, labels, project.defaultBranch(), retries),
            labels),
        transport::requests);
  }

  @Override
  public Server server() {
    return GiteaServer.INSTANCE;
  }

  @Override
  public String tally() {
    return transport.tally();
  }

  private static JsonNode require(GiteaApi api, String path, String advice) throws IOException {
    try {
      return api.get(path);
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.DENIED);
      throw new ForgeException(ForgeException.Kind.FAILED, advice + failure.getMessage());
    }
  }
}
