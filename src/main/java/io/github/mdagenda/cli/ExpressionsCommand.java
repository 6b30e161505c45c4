package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.view.report.ExpressionsReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints every mdexpr expression. */
@Command(name = "expressions", description = "Print every mdexpr expression as JSON.")
final class ExpressionsCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Mixin private CommonOptions common;

  ExpressionsCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell);
    Documents documents = run.load(paths);
    shell.out().print(ExpressionsReport.of(documents));
    run.warn(documents.diagnostics());
    return ExitCode.afterReading(documents);
  }
}
