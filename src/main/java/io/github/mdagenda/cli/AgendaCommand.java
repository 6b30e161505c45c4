package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.format.PlainDateHint;
import io.github.mdagenda.view.merge.AgendaMerger;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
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

  @Parameters(
      paramLabel = "PATH",
      description = "Files, folders or globs. A .json file is another run's agenda.")
  private List<String> paths = new ArrayList<>();

  @Mixin private final CommonOptions common = new CommonOptions();
  @Mixin private final ViewOptions view = new ViewOptions();
  @Mixin private final FilterOptions filter = new FilterOptions();
  @Mixin private final FormatOptions format = new FormatOptions();

  AgendaCommand(Shell shell) {
    this.shell = shell;
  }

  /** Takes {@code arguments} without picocli. If they are not plain, this command must not run. */
  boolean takeAll(PlainArguments arguments) {
    while (arguments.hasNext()) {
      String word = arguments.next();
      if (!word.startsWith("-")) {
        paths.add(word);
      } else if (!common.take(word, arguments)
          && !view.take(word, arguments)
          && !filter.take(word, arguments)
          && !format.take(word, arguments)) {
        arguments.leaveToPicocli();
      }
    }
    return arguments.isPlain();
  }

  @Override
  public Integer call() throws IOException {
    Invocation run = common.open(shell);
    List<String> own = new ArrayList<>();
    List<String> agendas = new ArrayList<>();
    for (String path : paths) {
      (AgendaMerger.isAgenda(path) ? agendas : own).add(path);
    }
    if (agendas.isEmpty()) {
      Documents documents =
          view.needsOnlyTasks(run) && format.needsOnlyTasks()
              ? run.loadTasks(own, wanted())
              : run.load(own);
      return print(view.sections(run, documents, filter), documents, run);
    }
    AgendaMerger merger = AgendaMerger.read(run.folder(), run.existing(agendas));
    Documents documents = merger.beside(own.isEmpty() ? Documents.of() : run.load(own));
    return print(merger.restore(view.sections(run, documents, filter)), documents, run);
  }

  private Predicate<Task> wanted() {
    return filter.namesStates() || format.needsDoneTasks() ? task -> true : task -> !task.isDone();
  }

  private int print(List<Agenda.Section> sections, Documents documents, Invocation run)
      throws IOException {
    List<Diagnostic> diagnostics = documents.diagnostics();
    ZonedDateTime now = format.needsZone() ? run.now() : run.nowAtOffset();
    shell.print(format.render(new Agenda(now, sections, diagnostics), documents, run));
    run.warn(diagnostics);
    if (documents.all().stream().allMatch(document -> document.tasks().isEmpty())) {
      PlainDateHint.of(documents, run.configuration().readOptions(), run.today())
          .ifPresent(
              hint ->
                  shell.tell(
                      hint
                          + "; --plain-dates, or plain-dates = true in mdagenda.toml, reads them"));
    }
    return ExitCode.afterReading(documents);
  }
}
