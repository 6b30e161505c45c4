package io.github.mdagenda.bot.files;

import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.owners.Assignees;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.RunContext;
import io.github.mdagenda.bot.run.Snapshot;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.ObsidianVaults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the tip of the default branch. The checkout serves only while it is that tip: a re-run's
 * checkout is old, and a sparse one lacks files.
 */
public record BranchReader(RunContext run) {
  /** The snapshot with its tip, and with the tip's files if the checkout is not all of them. */
  public Snapshot catchUp(Snapshot snapshot) throws IOException {
    String branch = run.project().defaultBranch();
    Optional<String> commit = run.git().tip(branch);
    Revision tip = commit.isEmpty() ? null : run.git().revision(commit.get()).orElse(null);
    if (tip == null) {
      return snapshot;
    }
    String checkedOut = run.job().commit();
    boolean isTip = checkedOut.equals(tip.commit());
    if (!isTip && !checkedOut.isEmpty() && run.git().revision(checkedOut).isPresent()) {
      run.log()
          .info(
              "The checkout is not the tip of "
                  + branch
                  + ", so the files are read from "
                  + run.server()
                  + ".");
      return moveTo(tip, snapshot);
    }
    if (lacksFilesOf(tip, snapshot.reminders().filesOfMissingTasks())) {
      run.log()
          .info(
              "The checkout lacks files of "
                  + branch
                  + ", so they are read from "
                  + run.server()
                  + ".");
      return moveTo(tip, snapshot);
    }
    if (!isTip) {
      warnIfUnlike(tip, snapshot.files());
    }
    return snapshot.withFiles(isTip ? snapshot.files().at(tip.commit()) : snapshot.files(), tip);
  }

  Snapshot moveTo(Revision tip, Snapshot snapshot) throws IOException {
    return snapshot.withFiles(
        run.job().read(tip.tree(), tip.commit(), path -> Optional.empty()), tip);
  }

  private void warnIfUnlike(Revision tip, FileState files) throws IOException {
    for (Document document : files.documents().all()) {
      if (!tip.tree().holds(document.path(), document.source().bytes())) {
        run.log()
            .warning(
                "These files are no commit that %s has, so they are taken as they are, although %s differs on %s."
                    .formatted(run.server(), document.path(), run.project().defaultBranch()));
        return;
      }
    }
  }

  /**
   * The {@code missed} files are looked for by name, since GitHub does not list a huge tree whole.
   */
  private boolean lacksFilesOf(Revision revision, List<String> missed) throws IOException {
    List<String> paths = new ArrayList<>(revision.tree().list("", folder -> false));
    paths.addAll(missed);
    List<String> owners = Assignees.sources(run.config().list(Setting.ASSIGNEES));
    paths.addAll(owners);
    for (String path : paths) {
      if ((run.config().selection().covers(path)
              || ObsidianVaults.isSettings(path)
              || owners.contains(path))
          && !run.job().checkout().isFile(path)
          && revision.tree().isFile(path)) {
        return true;
      }
    }
    return false;
  }
}
