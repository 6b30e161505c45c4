package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.Rescheduling;
import io.github.mdagenda.format.UnreadableWhenException;
import io.github.mdagenda.format.WhenParser;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Moves one task to another day. */
@Command(
    name = "reschedule",
    description = "Move the deadline of the task on a line, or else its reminder or event.")
final class RescheduleCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(index = "0", paramLabel = "FILE:LINE", description = "The task, as --grep prints it.")
  private String place = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WHEN",
      description =
          "A date, today, tomorrow, a weekday, or 3d, 2w or 1m from today. A time may follow.")
  private List<String> words = new ArrayList<>();

  @Mixin private CommonOptions common;

  RescheduleCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UnencodableException {
    NamedLine line = NamedLine.of(shell, FileLine.parse(place));
    Invocation run = common.open(shell);
    return FileEdit.underLock(() -> reschedule(run, line));
  }

  private int reschedule(Invocation run, NamedLine line) throws IOException, UnencodableException {
    ChosenTask chosen = ChosenTask.at(run, line);
    Rescheduling move = plan(chosen, run.nowAtOffset().toLocalDateTime());
    String kind = move.moved().kind().name().toLowerCase(Locale.ROOT);
    String to = move.to().date() + (move.to().time() == null ? "" : " " + move.to().time());
    if (move.edits().isEmpty()) {
      shell.out().println("The " + kind + " is already " + to + ": " + chosen.title());
      return ExitCode.FINE;
    }
    chosen.write(move.edits());
    String also =
        move.reminders().isEmpty()
            ? ""
            : " and " + Strings.count(move.reminders().size(), "reminder");
    shell.out().println("Moved the " + kind + also + " to " + to + ": " + chosen.title());
    return ExitCode.FINE;
  }

  private Rescheduling plan(ChosenTask chosen, LocalDateTime now) {
    try {
      When when = WhenParser.parse(String.join(" ", words), now.toLocalDate());
      if (chosen.task().isDone()) {
        throw new CannotEditException("this task is finished; open it again before moving it");
      }
      return Rescheduling.of(chosen.document(), chosen.task(), when, now);
    } catch (UnreadableWhenException e) {
      throw new UsageException(Main.explain(e), e);
    } catch (CannotEditException e) {
      throw chosen.refusal(e);
    }
  }
}
