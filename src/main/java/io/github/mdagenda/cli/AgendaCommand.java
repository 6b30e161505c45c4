package io.github.mdagenda.cli;

import io.github.mdagenda.agenda.Agenda;
import io.github.mdagenda.outline.Documents;
import io.github.mdagenda.text.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints the agenda. */
@Command(
    name = "agenda",
    aliases = "files",
    description = "Print the agenda. This is the default command.")
final class AgendaCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "PATH", description = "Files, folders or globs.")
  private List<String> paths = new ArrayList<>();

  @Mixin private CommonOptions common;
  @Mixin private ViewOptions view;
  @Mixin private FilterOptions filter;
  @Mixin private FormatOptions format;

  AgendaCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell);
    Documents documents = run.load(paths);
    List<Diagnostic> diagnostics = documents.diagnostics();
    List<Agenda.Section> sections = view.sections(run, documents, filter);
    shell.out().print(format.render(new Agenda(run.now(), sections, diagnostics), documents, run));
    run.warn(diagnostics);
    return documents.unread().isEmpty() ? ExitCode.FINE : ExitCode.FAILURE;
  }
}
