package io.github.mdagenda.bot.github;

import io.github.mdagenda.bot.forge.Effects;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Refusal;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.IOException;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GitHubBuilder;

/** The way to one repository on GitHub. */
public final class GitHubConnection {
  /** github-api warns on stderr of every state that it has no name for. Loggers are held weakly. */
  private static final Logger CLIENT_LOG = Logger.getLogger("org.kohsuke.github");

  private final String address;
  private final String name;
  private final boolean isApp;
  private final FileTree checkout;
  private final Patience patience;
  private final Transport transport;
  private @Nullable Parts parts;

  private record Parts(Forge forge, Effects effects) {}

  /**
   * Prepares, without a request.
   *
   * @param name as {@code owner/name}
   * @param checkout spares fetching the files that are the same there
   */
  public GitHubConnection(
      URI api, String name, String token, Network network, FileTree checkout, Patience patience) {
    this.address = api.toString().replaceAll("/+$", "");
    this.name = name;
    this.isApp = token.startsWith("ghs_");
    this.checkout = checkout;
    this.patience = patience;
    this.transport = new Transport(api, token, network, patience);
    CLIENT_LOG.setLevel(Level.OFF);
  }

  /** Makes the first request. */
  public Forge forge() throws IOException {
    return parts().forge;
  }

  public Effects effects() throws IOException {
    return parts().effects;
  }

  /** What the run has cost, such as "5 requests, 2 of them writes". */
  public String tally() {
    return transport.tally();
  }

  private Parts parts() throws IOException {
    if (parts == null) {
      Api api = new Api(address, transport, repository());
      GitHubTracker tracker = new GitHubTracker(api, isApp);
      GitHubHistory history = new GitHubHistory(api, checkout);
      parts =
          new Parts(
              new Forge(project(api.repository()), tracker, history),
              new GitHubEffects(api, tracker, history, patience));
    }
    return parts;
  }

  /** The client is anonymous. Only the transport holds the token, so no exception can show it. */
  private GHRepository repository() throws IOException {
    try {
      return new GitHubBuilder()
          .withEndpoint(address)
          .withConnector(transport)
          .build()
          .getRepository(name);
    } catch (IOException e) {
      Refusal refusal = Api.refusal(e);
      refusal.rethrowUnless(Refusal.Kind.MISSING, Refusal.Kind.DENIED);
      throw new Refusal(
          Refusal.Kind.FAILED,
          "The token cannot see a repository " + name + ". " + refusal.getMessage());
    }
  }

  private static Project project(GHRepository repository) {
    return new Project(
        repository.getFullName(),
        repository.getHtmlUrl().toString(),
        repository.getDefaultBranch(),
        repository.hasIssues(),
        repository.isPrivate() || repository.getPushedAt() == null
            ? null
            : repository.getPushedAt().toInstant());
  }
}
