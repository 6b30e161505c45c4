package io.github.mdagenda.cli;

import io.github.mdagenda.bot.Bot;
import io.github.mdagenda.bot.Job;
import io.github.mdagenda.bot.Outcome;
import io.github.mdagenda.bot.forge.Log;
import io.github.mdagenda.bot.forge.Offline;
import io.github.mdagenda.github.GitHubConnection;
import io.github.mdagenda.github.Patience;
import io.github.mdagenda.text.UsageException;
import io.github.mdagenda.workspace.Remote;
import io.github.mdagenda.workspace.Setting;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;

/**
 * The repository that the bot works on, and how to reach it.
 *
 * @param token empty to plan offline
 */
record Target(String repository, String api, String token) {
  static final String PUBLIC_API = "https://api.github.com";

  /** Runs {@code job} here, and logs what it cost. */
  Outcome run(Job job, Log log) throws IOException {
    if (!Remote.isRepositoryName(repository)) {
      throw new UsageException("the repository is named as OWNER/NAME, not \"" + repository + "\"");
    }
    if (token.isEmpty()) {
      log.info("No token, so this plan is for a repository with no issues yet.");
      return Bot.plan(job, () -> Offline.forge(repository, job.checkout()), log);
    }
    if (!token.matches("[!-~]+")) {
      throw new UsageException("the token holds a blank or another character that no token has");
    }
    Patience patience =
        Patience.standard(Duration.ofMillis(job.rules().count(Setting.WRITE_INTERVAL_MS)));
    GitHubConnection github =
        new GitHubConnection(address(), repository, token, job.checkout(), patience);
    try {
      return job.rules().isOn(Setting.DRY_RUN)
          ? Bot.plan(job, github::forge, log)
          : Bot.run(job, github::forge, github::effects, log);
    } finally {
      log.info("Made " + github.tally() + ".");
    }
  }

  /** Keeps the token out of any message that a record would put it in. */
  @Override
  public String toString() {
    return repository + " at " + api;
  }

  static int exitCode(Outcome outcome) {
    return switch (outcome.status()) {
      case FINE -> ExitCode.FINE;
      case FINDINGS -> ExitCode.FINDINGS;
      case FAILED -> ExitCode.FAILURE;
    };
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
