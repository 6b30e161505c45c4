package io.github.mdagenda.bot.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Server;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.bot.rest.Response;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.workspace.files.FileTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GitHubBuilder;
import org.kohsuke.github.connector.GitHubConnectorRequest;
import org.kohsuke.github.connector.GitHubConnectorResponse;

/** The way to one repository on GitHub. */
public final class GitHubConnection implements Forge.Connector {
  /** github-api warns on stderr of every state that it has no name for. Loggers are held weakly. */
  private static final Logger CLIENT_LOG = Logger.getLogger("org.kohsuke.github");

  private final String address;
  private final String name;
  private final boolean isApp;
  private final FileTree checkout;
  private final RetryPolicy retries;
  private final Transport transport;

  /**
   * Prepares, without a request.
   *
   * @param name as {@code owner/name}
   * @param checkout spares fetching the files that are the same there
   */
  public GitHubConnection(
      URI api, String name, String token, Network network, FileTree checkout, RetryPolicy retries) {
    this.address = api.toString().replaceAll("/+$", "");
    this.name = name;
    this.isApp = token.startsWith("ghs_");
    this.checkout = checkout;
    this.retries = retries;
    this.transport = new Transport(GitHubServer.INSTANCE.name(), api, token, network, retries);
    CLIENT_LOG.setLevel(Level.OFF);
  }

  @Override
  public Forge connect() throws IOException {
    GitHubApi api = new GitHubApi(address, transport, repository());
    GitHubIssueReader issues = new GitHubIssueReader(api, isApp);
    GitHubGitReader git = new GitHubGitReader(api, checkout);
    return new Forge(
        project(api.repository()),
        issues,
        git,
        new GitHubEffects(api, issues, git, retries),
        transport::requests);
  }

  @Override
  public Server server() {
    return GitHubServer.INSTANCE;
  }

  @Override
  public String tally() {
    return transport.tally();
  }

  /** The client is anonymous. Only the transport holds the token, so no exception can show it. */
  private GHRepository repository() throws IOException {
    try {
      return new GitHubBuilder()
          .withEndpoint(address)
          .withConnector(this::send)
          .build()
          .getRepository(name);
    } catch (IOException e) {
      ForgeException failure = GitHubApi.failure(e);
      failure.rethrowUnless(ForgeException.Kind.MISSING, ForgeException.Kind.DENIED);
      throw new ForgeException(
          ForgeException.Kind.FAILED,
          "The token cannot see a repository " + name + ". " + failure.getMessage());
    }
  }

  /**
   * github-api's own connector has no time-outs, sleeps without bound and may send a create thrice.
   */
  private GitHubConnectorResponse send(GitHubConnectorRequest request) throws IOException {
    InputStream body = request.body();
    Response response =
        transport.send(
            request.method(),
            URI.create(request.url().toString()),
            body == null ? new byte[0] : body.readAllBytes());
    return new GitHubConnectorResponse.ByteArrayResponse(
        request, response.status(), response.headers()) {
      @Override
      protected InputStream rawBodyStream() {
        return new ByteArrayInputStream(response.body().getBytes(UTF_8));
      }
    };
  }

  private static Project project(GHRepository repository) {
    return new Project(
        GitHubServer.INSTANCE,
        repository.getFullName(),
        repository.getHtmlUrl().toString(),
        repository.getDefaultBranch(),
        repository.hasIssues(),
        repository.getOpenIssueCount(),
        repository.isPrivate() || repository.getPushedAt() == null
            ? null
            : repository.getPushedAt().toInstant());
  }
}
