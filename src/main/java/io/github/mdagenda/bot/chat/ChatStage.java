package io.github.mdagenda.bot.chat;

import io.github.mdagenda.bot.dashboard.DashboardText;
import io.github.mdagenda.bot.dashboard.DigestHistory;
import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Webhook;
import io.github.mdagenda.bot.run.DashboardIssues;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends the day's digest to chat. The message is noted as owed before it goes and as sent after, so
 * a run that fails or is cancelled leaves it to the next.
 *
 * @param isDaily whether this is a scheduled or a manual run
 */
public record ChatStage(RunContext run, Webhook webhook, boolean isDaily)
    implements Stage<ChatStage.Delivery> {
  /** The JSON to post; empty if none is due. */
  public record Delivery(String payload) implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return payload.isEmpty();
    }
  }

  @Override
  public String name() {
    return "the chat message";
  }

  /** The label costs a request, which is spared where the digests show that nothing is due. */
  @Override
  public Snapshot observe(Snapshot snapshot) throws IOException {
    boolean mayBeDue = snapshot.digests().isEmpty() || isDue(snapshot);
    return mayBeDue && message(snapshot).isPresent()
        ? snapshot.withLabelDescription(ChatLedger.description(run))
        : snapshot;
  }

  @Override
  public Delivery plan(Snapshot snapshot) {
    return new Delivery(isDue(snapshot) ? message(snapshot).map(format()::payload).orElse("") : "");
  }

  @Override
  public Snapshot apply(Delivery delivery, Snapshot snapshot) throws IOException {
    ChatLedger ledger = ChatLedger.open(run, snapshot);
    String description = ChatLedger.description(run);
    LocalTime usual =
        isDaily
            ? run.job().now().toLocalTime().truncatedTo(ChronoUnit.MINUTES)
            : usualTime(description).orElse(null);

    if (!isSent(ledger.digests().comments(), description)) {
      deliver(delivery, ledger, usual);
    } else {
      // The receipt was not where runs look first, as after the dashboard is closed.
      ledger.write(new ChatReceipt(today(), true, usual));
    }
    return snapshot;
  }

  private void deliver(Delivery delivery, ChatLedger ledger, @Nullable LocalTime usual)
      throws IOException {
    if (run.config().isOn(Setting.DRY_RUN)) {
      run.log().info("Would send the digest to chat, as " + format().key() + ".");
      return;
    }
    Optional<String> obstacle = ledger.write(new ChatReceipt(today(), false, usual));
    obstacle.ifPresent(this::warnUnrecorded);
    if (obstacle.isEmpty() && send(delivery, "run")) {
      ledger.write(new ChatReceipt(today(), true, usual)).ifPresent(this::warnUnrecorded);
    } else if (obstacle.isPresent() && isDaily) {
      send(delivery, "scheduled or manual run");
    }
  }

  private boolean send(Delivery delivery, String retrier) {
    try {
      webhook.send(delivery.payload);
      run.log().info("Sent the digest to chat, as " + format().key() + ".");
      return true;
    } catch (IOException failure) {
      run.log()
          .warning(
              "The digest did not reach chat: %s. The next %s tries again."
                  .formatted(failure.getMessage(), retrier));
      return false;
    }
  }

  private void warnUnrecorded(String obstacle) {
    run.log()
        .warning(
            "Chat gets the digest on each scheduled or manual run and on no other, since it cannot be noted as sent: "
                + obstacle);
  }

  private boolean isDue(Snapshot snapshot) {
    DigestHistory digests = new DigestHistory(snapshot.digests(), run.job().now());
    String description = snapshot.labelDescription();
    boolean isOwed =
        ChatReceipt.latest(digests.comments(), description)
            .filter(last -> !last.isSent())
            .isPresent();
    boolean isTime =
        isDaily
            || !digests.todays().isEmpty()
            || digests.isPastSchedule()
            || usualTime(description).filter(digests::isPast).isPresent();
    return (isOwed || isTime) && !isSent(digests.comments(), description);
  }

  private boolean isSent(List<Comment> digests, String description) {
    return ChatReceipt.all(digests, description)
        .anyMatch(receipt -> receipt.isSent() && receipt.day().equals(today()));
  }

  private static Optional<LocalTime> usualTime(String description) {
    return ChatReceipt.inLabel(description).map(ChatReceipt::usual);
  }

  private Optional<ChatMessage> message(Snapshot snapshot) {
    Project project = snapshot.project();
    String url =
        DashboardIssues.of(snapshot.issues())
            .current()
            .filter(Issue::isOpen)
            .map(dashboard -> project.url() + "/issues/" + dashboard.number())
            .orElse(project.url());
    return new DashboardText(snapshot)
        .digestContent()
        .map(content -> ChatMessage.of(content, project.name(), url, today()));
  }

  private ChatFormat format() {
    String chosen = run.config().text(Setting.NOTIFY_FORMAT);
    return ChatFormat.withKey(chosen.isEmpty() ? webhook.format() : chosen);
  }

  private LocalDate today() {
    return run.job().now().toLocalDate();
  }
}
