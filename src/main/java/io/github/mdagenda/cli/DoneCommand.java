package io.github.mdagenda.cli;

import io.github.mdagenda.outline.CannotEditException;
import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Strings;
import io.github.mdagenda.text.UnencodableException;
import io.github.mdagenda.text.UsageException;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Finishes one item. */
@Command(
    name = "done",
    description = "Finish the item on a line, or the current occurrence of a repeating one.")
final class DoneCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "FILE:LINE", description = "The item, as --grep prints it.")
  private String place = "";

  @Mixin private CommonOptions common;

  DoneCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException, CannotEditException {
    Invocation run = common.open(shell);
    Place at = Place.parse(place);
    Document document = run.read(at.file());
    Item item =
        document.items().stream()
            .filter(found -> found.line() <= at.line() && at.line() <= found.lastLine())
            .min(Comparator.comparing(Item::isDone))
            .orElseThrow(
                () ->
                    new UsageException(
                        "there is no task at " + place + "; mdagenda --grep lists their lines"));
    String title = Strings.printable(item.title());
    if (item.isDone()) {
      shell.out().println("Already done: " + title);
      return ExitCode.FINE;
    }
    LocalDate occurrence = item.currentOccurrence(run.now().toLocalDate());
    List<Edit> edits = document.syntaxOf(item).finish(occurrence, run.now().toLocalDateTime());
    run.folder().write(at.file(), document.source().apply(edits));
    // The other notations finish the date that is written, however long ago that was.
    boolean dated = item.repeats() && item.notation().keepsFirstDate();
    shell.out().println("Done: " + title + (dated ? " (" + occurrence + ")" : ""));
    return ExitCode.FINE;
  }
}
