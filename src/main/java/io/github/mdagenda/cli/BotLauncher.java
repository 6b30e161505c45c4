package io.github.mdagenda.cli;

import io.github.mdagenda.bot.Bot;
import io.github.mdagenda.bot.RunOutcome;
import io.github.mdagenda.bot.chat.HttpWebhook;
import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.OfflineForge;
import io.github.mdagenda.bot.forge.Webhook;
import io.github.mdagenda.bot.gitea.GiteaConnection;
import io.github.mdagenda.bot.gitea.GiteaServer;
import io.github.mdagenda.bot.github.GitHubConnection;
import io.github.mdagenda.bot.github.GitHubServer;
import io.github.mdagenda.bot.net.Network;
import io.github.mdagenda.bot.rest.RetryPolicy;
import io.github.mdagenda.bot.rest.Transport;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileNames;
import io.github.mdagenda.workspace.files.GitRemote;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Connects the bot to a repository and runs it, for {@link ActionCommand} and {@link SyncCommand}.
 *
 * @param token empty to plan offline
 */
record BotLauncher(String repository, String api, String token) {
  static final String PUBLIC_API = "https://api.github.com";
  static final String WEBHOOK_VARIABLE = "MDAGENDA_NOTIFY_URL";

  /** Runs {@code job} on the repository, and logs how many requests it made. */
  RunOutcome run(Job job, Shell shell, Log log) throws IOException {
    if (!GitRemote.isRepositoryName(repository)) {
      throw new UsageException("the repository is named as OWNER/NAME, not \"" + repository + "\"");
    }
    boolean isGitea = isGitea(job.config().text(Setting.FORGE), api);
    if (token.isEmpty()) {
      log.info("No token, so this plan is for a repository with no issues yet.");
      return Bot.run(
          job,
          isGitea
              ? new OfflineForge(
                  GiteaServer.INSTANCE, GiteaServer.siteOf(api), repository, job.checkout())
              : new OfflineForge(
                  GitHubServer.INSTANCE, GitRemote.PUBLIC_SERVER, repository, job.checkout()),
          log);
    }
    if (!token.matches("[!-~]+")) {
      throw new UsageException("the token holds a blank or another character that no token has");
    }
    RetryPolicy retries =
        RetryPolicy.standard(Duration.ofMillis(job.config().count(Setting.WRITE_INTERVAL_MS)));
    Network network = Network.to(address(), shell.environment(), authorities(shell));
    Forge.Connector connector =
        isGitea
            ? new GiteaConnection(
                new Transport(GiteaServer.INSTANCE.name(), address(), token, network, retries),
                address(),
                repository,
                job.config().label(),
                job.checkout(),
                retries)
            : new GitHubConnection(address(), repository, token, network, job.checkout(), retries);
    try {
      return Bot.run(job, connector, log);
    } finally {
      log.info("Made " + connector.tally() + ".");
    }
  }

  /** Whether the setting {@code forge}, or else the address of the {@code api}, names Gitea. */
  static boolean isGitea(String forge, String api) {
    return forge.isEmpty() ? GiteaServer.isAddressOf(api) : forge.equals("gitea");
  }

  /** Leaves out the token, which a record would otherwise print. */
  @Override
  public String toString() {
    return repository + " at " + api;
  }

  /** The webhook that the action's {@code input} names, or else the variable, if either does. */
  static @Nullable Webhook webhook(String input, Shell shell) throws IOException {
    String text = input.isEmpty() ? shell.variable(WEBHOOK_VARIABLE).orElse("").strip() : input;
    if (text.isEmpty()) {
      return null;
    }
    URI address =
        HttpWebhook.address(text, input.isEmpty() ? WEBHOOK_VARIABLE : "input notify-url");
    return new HttpWebhook(address, Network.to(address, shell.environment(), authorities(shell)));
  }

  static int exitCode(RunOutcome outcome) {
    return switch (outcome.status()) {
      case FINE -> ExitCode.FINE;
      case FINDINGS -> ExitCode.FINDINGS;
      case FAILED -> ExitCode.FAILURE;
    };
  }

  private static List<Certificate> authorities(Shell shell) {
    Optional<String> name = shell.variable(Network.AUTHORITIES_VARIABLE);
    if (name.isEmpty()) {
      return List.of();
    }
    String place = Network.AUTHORITIES_VARIABLE + " names " + name.get();
    try (InputStream file = Files.newInputStream(FileNames.resolve(shell.folder(), name.get()))) {
      List<Certificate> found =
          List.copyOf(CertificateFactory.getInstance("X.509").generateCertificates(file));
      if (found.isEmpty()) {
        throw new UsageException(place + ", which is empty");
      }
      return found;
    } catch (IOException e) {
      throw new UsageException(place + ", which is missing or cannot be read", e);
    } catch (CertificateException e) {
      throw new UsageException(place + ", which is not a file of PEM certificates", e);
    }
  }

  private URI address() {
    if (api.matches("https?://[\\w.\\[\\]:-]+(/[\\w./-]*)?")) {
      try {
        URI address = new URI(api);
        if (address.getHost() != null) {
          return address;
        }
      } catch (URISyntaxException malformed) {
        // Refused below, with the rest.
      }
    }
    throw new UsageException(
        "the API's address is written like " + PUBLIC_API + ", not \"" + api + "\"");
  }
}
