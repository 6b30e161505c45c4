package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.view.report.DiffReport;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites what is generated from the files. */
@Command(name = "update", description = "Rewrite progress markers, write targets and draw blocks.")
final class UpdateCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Option(names = "--dry-run", description = "Print the diff and change nothing.")
  private boolean dryRun;

  @Option(names = "--check", description = "Change nothing, and exit 1 if a file is stale.")
  private boolean check;

  @Option(names = "--cookies", description = "Also keep [2/5] and [40%%] in Markdown true.")
  private boolean cookies;

  @Mixin private CommonOptions common;

  UpdateCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException {
    Invocation run = common.open(shell, Map.of(Setting.COOKIES, cookies ? "true" : ""));
    return dryRun || check ? update(run) : FileEdit.underLock(() -> update(run));
  }

  private int update(Invocation run) throws IOException {
    Documents documents = run.load(paths);
    Upkeep upkeep = run.upkeep(documents);
    run.warn(upkeep.diagnostics());
    List<FileChange> changes = FileChange.between(run.folder(), upkeep.contents());
    for (FileChange change : changes) {
      if (dryRun) {
        shell.out().print(DiffReport.of(change.path(), change.before(), change.after()));
      } else if (check) {
        shell.out().println(Strings.printable(change.path()) + " is stale; run mdagenda update");
      } else {
        byte[] read =
            documents
                .find(change.path())
                .map(found -> found.source().bytes())
                .orElseGet(change::before);
        run.folder().replace(change.path(), read, change.after());
        shell.out().println("Updated " + Strings.printable(change.path()));
      }
    }
    if (!documents.unread().isEmpty()) {
      return ExitCode.FAILURE;
    }
    return check && !changes.isEmpty() ? ExitCode.FINDINGS : ExitCode.FINE;
  }
}
