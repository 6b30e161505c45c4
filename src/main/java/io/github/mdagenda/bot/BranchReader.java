package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.reminder.WriteBack;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.workspace.files.ObsidianVaults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The default branch, as the run knows it. The checkout serves only while it is the branch's tip: a
 * re-run's checkout is old, and a sparse one lacks files.
 */
final class BranchReader {
  private static final int MOST_RACES = 5;

  private final RunContext run;
  private final Set<String> receipts = new HashSet<>();
  private FileState files;
  private @Nullable Revision tip;

  BranchReader(RunContext run, FileState checkout) {
    this.run = run;
    this.files = checkout.at(run.project().defaultBranch());
  }

  FileState files() {
    return files;
  }

  /** The closings that are known to have been written back. */
  Set<String> receipts() {
    return Set.copyOf(receipts);
  }

  /**
   * Reads the tip instead of the checkout, if that is another commit or only a part of it.
   *
   * @param missed files to look for by name, since GitHub does not list a huge tree whole
   */
  void catchUp(List<String> missed) throws IOException {
    String branch = run.project().defaultBranch();
    Optional<String> commit = run.history().tip(branch);
    Revision found = commit.isEmpty() ? null : run.history().revision(commit.get()).orElse(null);
    if (found == null) {
      return;
    }
    String checkedOut = run.job().commit();
    boolean isTip = checkedOut.equals(found.commit());
    if (!isTip && !checkedOut.isEmpty() && run.history().revision(checkedOut).isPresent()) {
      run.log()
          .info(
              "The checkout is not the tip of " + branch + ", so the files are read from GitHub.");
      moveTo(found);
    } else if (lacksFilesOf(found, missed)) {
      run.log().info("The checkout lacks files of " + branch + ", so they are read from GitHub.");
      moveTo(found);
    } else {
      tip = found;
      if (isTip) {
        files = files.at(found.commit());
      } else {
        warnIfUnlike(found);
      }
    }
  }

  /** Commits or proposes what the tip needs. Uncommitted work in the checkout never gets in. */
  void update(
      CommitPublisher delivery,
      Collection<Issue> issues,
      Function<FileState, List<WriteBack>> debts)
      throws IOException {
    for (int race = 0; race < MOST_RACES && tip != null; race++) {
      Revision base = tip;
      FileState committed =
          files.tree().equals(base.tree())
              ? files.at(base.commit())
              : run.job().read(base.tree(), base.commit());
      List<WriteBack> owed = new ArrayList<>(debts.apply(committed));
      if (!owed.isEmpty()) {
        receipts.addAll(FileUpdate.receiptsIn(run.history().messages(base.commit())));
        owed.removeIf(writeBack -> receipts.contains(writeBack.receipt()));
      }
      FileUpdate update = FileUpdate.of(committed, owed, issues, run.project());
      CommitPublisher.Result result = delivery.deliver(base, update);
      if (result instanceof CommitPublisher.Landed landed) {
        receipts.addAll(update.receipts());
        files = files.after(update.changes(), landed.commit());
      }
      if (!(result instanceof CommitPublisher.Overtaken overtaken)) {
        return;
      }
      moveTo(run.history().revision(overtaken.tip()).orElse(base));
    }
    run.log()
        .warning(
            tip == null
                ? "Skipped the file updates: GitHub shows no commit on "
                    + run.project().defaultBranch()
                    + "."
                : "Left the file updates for the next run: pushes kept overtaking them.");
  }

  private void warnIfUnlike(Revision revision) throws IOException {
    for (Document document : files.documents().all()) {
      if (!Arrays.equals(
          revision.tree().read(document.path()).orElse(null), document.source().bytes())) {
        run.log()
            .warning(
                "These files are no commit that GitHub has, so they are taken as they are, although "
                    + document.path()
                    + " differs on "
                    + run.project().defaultBranch()
                    + ".");
        return;
      }
    }
  }

  private void moveTo(Revision revision) throws IOException {
    files = run.job().read(revision.tree(), revision.commit());
    tip = revision;
  }

  private boolean lacksFilesOf(Revision revision, List<String> missed) throws IOException {
    List<String> paths = new ArrayList<>(revision.tree().list("", folder -> false));
    paths.addAll(missed);
    for (String path : paths) {
      if ((run.config().selection().covers(path) || ObsidianVaults.isSettings(path))
          && !run.job().checkout().isFile(path)
          && revision.tree().isFile(path)) {
        return true;
      }
    }
    return false;
  }
}
