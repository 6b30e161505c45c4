package io.github.mdagenda.cli;

import io.github.mdagenda.report.DiagnosticReport;
import io.github.mdagenda.text.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the files' problems. */
@Command(name = "check", description = "Print problems. Exit 1 if there are errors.")
final class CheckCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Mixin private CommonOptions common;

  CheckCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell);
    List<Diagnostic> diagnostics = run.upkeep(run.load(paths)).diagnostics();
    shell.out().print(DiagnosticReport.of(diagnostics));
    return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitCode.FINDINGS : ExitCode.FINE;
  }
}
