package io.github.mdagenda.bot.files;

import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.PullRequest;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.bot.run.Stage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes closed issues, ticks and new dates back, and keeps generated text true. It comes before
 * the issues, so that an issue is settled only after its write-back.
 */
public record FileStage(RunContext run, TickPlacer placer, boolean hasReminders)
    implements Stage<FileStage.Commit> {
  private static final int MOST_RACES = 5;

  /** What the files need, and how that stands with the bot's pull request. */
  public record Commit(FileUpdate update, CommitPublisher publisher, boolean hasTicks)
      implements Stage.Plan {
    @Override
    public boolean isEmpty() {
      return !hasTicks
          && !publisher.isPending()
          && (update.isEmpty() || publisher.isDeclined(update));
    }

    @Override
    public List<String> warnings() {
      return update.refusals();
    }
  }

  @Override
  public String name() {
    return "the file updates";
  }

  @Override
  public String permission() {
    return "contents: write";
  }

  @Override
  public Snapshot observe(Snapshot snapshot) throws IOException {
    try {
      PullRequest latest =
          run.git().pullRequestFrom(CommitPublisher.branch(run.label())).orElse(null);
      return snapshot
          .withPullRequest(latest)
          .withReceipts(new CommitPublisher(run, latest).answeredRequests());
    } catch (ForgeException failure) {
      failure.rethrowUnless(ForgeException.Kind.DENIED, ForgeException.Kind.MISSING);
      return snapshot;
    }
  }

  @Override
  public Commit plan(Snapshot snapshot) throws IOException {
    return new Commit(
        update(snapshot, owed(snapshot)),
        new CommitPublisher(run, snapshot.pullRequest()),
        !snapshot.ticks().isEmpty());
  }

  /**
   * Plans again from the tip's own files, so that uncommitted work in the checkout never gets in.
   */
  @Override
  public Snapshot apply(Commit planned, Snapshot start) throws IOException {
    Snapshot snapshot = start;
    for (int race = 0; race < MOST_RACES; race++) {
      Revision tip = snapshot.tip();
      if (tip == null) {
        run.log()
            .warning(
                "Skipped the file updates: "
                    + run.server()
                    + " shows no commit on "
                    + run.project().defaultBranch()
                    + ".");
        return snapshot;
      }
      snapshot = snapshot.withReceipts(FileUpdate.receiptsIn(tip.messages()));
      Snapshot committed = snapshot.withFiles(snapshot.files().in(tip), tip);
      List<WriteBack> owed = new ArrayList<>(owed(committed));
      placer.place(committed).open().forEach((tick, box) -> owed.add(tick.writeBack(box)));
      FileUpdate update = update(committed, owed);
      CommitPublisher.Result result = planned.publisher.publish(tip, update);
      if (result instanceof CommitPublisher.Landed landed) {
        FileState after = snapshot.files().with(update.contents()).at(landed.commit());
        return snapshot.withReceipts(update.receipts()).withFiles(after, tip);
      }
      if (!(result instanceof CommitPublisher.Overtaken overtaken)) {
        return snapshot;
      }
      snapshot =
          new BranchReader(run).moveTo(run.git().revision(overtaken.tip()).orElse(tip), snapshot);
    }
    run.log().warning("Left the file updates for the next run: pushes kept overtaking them.");
    return snapshot;
  }

  private List<WriteBack> owed(Snapshot snapshot) {
    return hasReminders ? snapshot.reminders().writeBacks() : List.of();
  }

  private static FileUpdate update(Snapshot snapshot, List<WriteBack> owed) throws IOException {
    return FileUpdate.of(snapshot.files(), owed, snapshot.issues(), snapshot.project());
  }
}
