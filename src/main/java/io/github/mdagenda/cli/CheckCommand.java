package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.view.report.DiagnosticReport;
import io.github.mdagenda.view.report.VerdictReport;
import io.github.mdagenda.workspace.config.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the files' problems. */
@Command(name = "check", description = "Print problems. Exit 1 if there are errors.")
final class CheckCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--explain",
      description = "Read plain dates, and say what each date-like text became and why.")
  private boolean explain;

  @Mixin private CommonOptions common;

  CheckCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell, explain ? Map.of(Setting.PLAIN_DATES, "true") : Map.of());
    Documents documents = run.load(paths);
    List<Diagnostic> diagnostics = new ArrayList<>(run.upkeep(documents).diagnostics());
    for (Document document : documents.all()) {
      if (explain) {
        shell.out().print(VerdictReport.explain(document, LapseRule.on(run.today())));
      } else {
        diagnostics.addAll(VerdictReport.doubts(document));
      }
    }
    diagnostics.sort(Diagnostic.BY_PLACE);
    shell.out().print(DiagnosticReport.of(diagnostics));
    return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitCode.FINDINGS : ExitCode.FINE;
  }
}
