package io.github.mdagenda.bot.chat;

import io.github.mdagenda.bot.dashboard.DigestHistory;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the {@link ChatReceipt}: in the marker of today's digest, or else in the description of the
 * bot's label, which needs no issue and no further permission.
 *
 * @param digests those of the dashboard, even if that has been closed or switched off since
 * @param dashboard its number
 * @param isListed whether later runs will list these digests
 */
record ChatLedger(RunContext run, DigestHistory digests, int dashboard, boolean isListed) {
  /** Reads the digests afresh, since this run or another may have posted today's. */
  static ChatLedger open(RunContext run, Snapshot snapshot) throws IOException {
    DashboardIssues dashboards = DashboardIssues.of(snapshot.issues());
    Issue dashboard =
        dashboards
            .current()
            .or(() -> dashboards.all().stream().reduce((earlier, later) -> later))
            .orElse(null);
    return new ChatLedger(
        run,
        dashboard == null || dashboard.number() < 0
            ? new DigestHistory(List.of(), run.job().now())
            : DigestHistory.read(run, dashboard),
        dashboard == null ? 0 : dashboard.number(),
        dashboards.current().isPresent()
            && run.config().isOn(Setting.DASHBOARD)
            && run.config().isOn(Setting.DIGEST));
  }

  /** The label's description; empty if there is none that the token may read. */
  static String description(RunContext run) throws IOException {
    try {
      return run.forge().issues().labelDescription(run.label()).orElse("");
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.DENIED);
      return "";
    }
  }

  /** Stores {@code receipt}, and returns what prevented that, if anything did. */
  Optional<String> write(ChatReceipt receipt) throws IOException {
    try {
      return writeInDigest(receipt) ? Optional.empty() : writeInLabel(receipt);
    } catch (ForgeException failure) {
      failure.rethrowUnless(
          ForgeException.Kind.DENIED, ForgeException.Kind.MISSING, ForgeException.Kind.REJECTED);
      return Optional.of("that takes \"issues: write\". " + failure.getMessage());
    }
  }

  private boolean writeInDigest(ChatReceipt receipt) throws IOException {
    if (!isListed || digests.todays().isEmpty()) {
      return false;
    }
    Comment digest = digests.todays().get(0);
    try {
      run.effects().editComment(dashboard, digest, receipt.addedTo(digest));
      return true;
    } catch (ForgeException failure) {
      failure.rethrowUnless(
          ForgeException.Kind.DENIED,
          ForgeException.Kind.LOCKED,
          ForgeException.Kind.MISSING,
          ForgeException.Kind.REJECTED);
      return false;
    }
  }

  private Optional<String> writeInLabel(ChatReceipt receipt) throws IOException {
    Optional<String> before = run.forge().issues().labelDescription(run.label());
    String after = receipt.addedTo(before.orElse(""));
    if (after.length() > ForgeLimits.LABEL_DESCRIPTION) {
      return Optional.of(
          "the description of the label "
              + run.label()
              + " has no room for it. Shorten that to 70 characters.");
    }
    run.effects().describeLabel(run.label(), after, before.isEmpty());
    return Optional.empty();
  }
}
