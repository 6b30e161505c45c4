package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.edit.move.Refile;
import io.github.mdagenda.edit.move.Relocation;
import io.github.mdagenda.view.report.DiffReport;
import io.github.mdagenda.workspace.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves a task or a subtree. */
@Command(
    name = "refile",
    description = "Move a task or a subtree under another heading, in any file of the same format.")
final class RefileCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      index = "0",
      paramLabel = "WHAT",
      description = "FILE:LINE or FILE/HEADING/SUBHEADING.")
  private String what = "";

  @Parameters(
      index = "1",
      paramLabel = "WHERE",
      description = "A heading in either form, or FILE for its top level.")
  private String where = "";

  @Option(names = "--dry-run", description = "Print the diff and change nothing.")
  private boolean dryRun;

  @Mixin private CommonOptions common;

  RefileCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException {
    Folder folder = Folder.open(shell.folder());
    Argument source = argument(OutlineAddress.parse(what, folder));
    Argument target = argument(OutlineAddress.parse(where, folder));
    Invocation run = common.openWithoutPlainDates(shell);
    return dryRun
        ? refile(run, source, target)
        : FileEdit.underLock(() -> refile(run, source, target));
  }

  /** An address, and what its line was when the command started. */
  private record Argument(OutlineAddress address, NamedLine line) {
    Node in(Document document) throws IOException {
      return new OutlineAddress(
              address.file(), address.line() == 0 ? 0 : line.in(document), address.titles())
          .in(document);
    }
  }

  private Argument argument(OutlineAddress address) throws IOException {
    return new Argument(address, NamedLine.of(shell, new FileLine(address.file(), address.line())));
  }

  private int refile(Invocation run, Argument moving, Argument receiving)
      throws IOException, UnencodableException {
    OutlineAddress source = moving.address();
    OutlineAddress target = receiving.address();
    Document from = run.read(source.file());
    if (source.isWholeFile()) {
      throw new UsageException("say what to move, as " + what + ":LINE or " + what + "/HEADING");
    }
    Document to = target.isWholeFile() ? run.readOrNew(target.file()) : run.read(target.file());
    boolean within =
        run.folder().isFile(to.path())
            && Files.isSameFile(run.folder().resolve(from.path()), run.folder().resolve(to.path()));
    Node node = moving.in(from);
    Refile move =
        Refile.of(
            from,
            node,
            new Refile.Spot(within ? from : to, target.isWholeFile() ? null : receiving.in(to)),
            new Relocation(folderOf(run, from), folderOf(run, to)),
            run::parse);
    // The target is written first: an interruption then leaves the task twice, never nowhere.
    if (!within) {
      replace(run, to, move.to());
    }
    try {
      replace(run, from, move.from());
    } catch (IOException e) {
      String duplicate =
          "\"%s\" is now in both %s and %s".formatted(node.title(), from.path(), to.path());
      throw within ? e : new IOException(Main.explain(e) + "\n" + duplicate, e);
    }
    run.warn(move.changesOfMeaning());
    if (!dryRun) {
      shell
          .out()
          .println(
              Strings.printable(
                  "Moved \"" + node.title() + "\" to " + move.to().path() + ":" + move.line()));
    }
    return ExitCode.FINE;
  }

  private static String folderOf(Invocation run, Document document) {
    return RelativePaths.parent(
        RelativePaths.sibling(run.folder().resolve("") + "/.", document.path()));
  }

  private void replace(Invocation run, Document before, Document after) throws IOException {
    byte[] old = before.source().bytes();
    if (dryRun) {
      shell.out().print(DiffReport.of(before.path(), old, after.source().bytes()));
    } else {
      run.folder().replace(before.path(), old, after.source().bytes());
    }
  }
}
