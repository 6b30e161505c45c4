package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.UnencodableException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Finishes one task. */
@Command(
    name = "done",
    description = "Finish the task on a line, or the current occurrence of a repeating one.")
final class DoneCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "FILE:LINE", description = "The task, as --grep prints it.")
  private String place = "";

  @Mixin private CommonOptions common;

  DoneCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException {
    NamedLine line = NamedLine.of(shell, FileLine.parse(place));
    Invocation run = common.open(shell);
    return FileEdit.underLock(() -> finish(run, line));
  }

  private int finish(Invocation run, NamedLine line) throws IOException, UnencodableException {
    ChosenTask chosen = ChosenTask.at(run, line);
    Task task = chosen.task();
    String title = chosen.title();
    if (task.isDone()) {
      shell.out().println("Already done: " + title);
      return ExitCode.FINE;
    }
    LocalDate occurrence = task.currentOccurrence(run.today());
    try {
      List<Edit> edits =
          chosen.document().syntaxOf(task).finish(occurrence, run.nowAtOffset().toLocalDateTime());
      if (edits.isEmpty() && task.notation().isInferred()) {
        throw new CannotEditException(
            "this plain date has no checkbox to tick; mark it as done in the file, such as with ✅");
      }
      chosen.write(edits);
    } catch (CannotEditException e) {
      throw chosen.refusal(e);
    }
    // The other notations finish the date that is written, however long ago that was.
    boolean dated = task.repeats() && task.notation().keepsFirstDate();
    shell.out().println("Done: " + title + (dated ? " (" + occurrence + ")" : ""));
    return ExitCode.FINE;
  }
}
