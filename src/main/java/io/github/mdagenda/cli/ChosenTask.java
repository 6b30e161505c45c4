package io.github.mdagenda.cli;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.core.text.UsageException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** The task that a {@code FILE:LINE} argument names, in its file. */
record ChosenTask(Invocation run, FileLine place, Document document, Task task) {
  /** Finds the task on a line. Where several share the line, an open one comes first. */
  static ChosenTask at(Invocation run, NamedLine named) throws IOException {
    Document document = run.read(named.place().file());
    FileLine place = new FileLine(named.place().file(), named.in(document));
    Task task =
        document.tasks().stream()
            .filter(found -> found.line() <= place.line() && place.line() <= found.lastLine())
            .min(Comparator.comparing(Task::isDone))
            .orElseThrow(
                () ->
                    new UsageException(
                        "there is no task at " + place + "; mdagenda --grep lists their lines"));
    return new ChosenTask(run, place, document, task);
  }

  /** The title, made safe for a terminal. */
  String title() {
    return Strings.printable(task.title());
  }

  void write(List<Edit> edits) throws IOException, UnencodableException {
    run.folder().replace(place.file(), document.source().bytes(), document.source().apply(edits));
  }

  /** The error that names this task's place, and why it cannot be changed. */
  UsageException refusal(CannotEditException cause) {
    return new UsageException(place + ": " + cause.getMessage(), cause);
  }
}
