package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.AgendaArgument;
import io.github.mdagenda.markdown.Expression;
import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.markdown.Task;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Series;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Strings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finishes an mdexpr item: ticks its box and sets its state, or moves {@code done=} on. */
final class MdexprDone {
  private MdexprDone() {}

  static List<Edit> edits(
      MarkdownDocument document, Task task, Expression expression, LocalDate occurrence) {
    Item item = task.item();
    List<AgendaArgument> arguments = AgendaArgument.of(expression);
    LocalDate finished = item.finishedThrough();
    LocalDate through = finished != null && finished.isAfter(occurrence) ? finished : occurrence;
    boolean comesAgain =
        item.repeats()
            && item.timestamps().stream()
                .anyMatch(timestamp -> new Series(item, timestamp).after(through).isPresent());
    if (comesAgain) {
      String done = "done=" + through;
      return List.of(
          arguments.stream()
              .filter(argument -> argument.kind() == AgendaArgument.Kind.DONE)
              .reduce((earlier, later) -> later)
              .map(old -> new Edit(old.range(), done))
              .orElseGet(() -> append(document.source(), expression, done)));
    }
    List<Edit> edits = new ArrayList<>();
    Box box = task.box();
    if (box != null && !sharesBox(document, task)) {
      edits.add(Done.tick(box));
    }
    String state = expression.library().states().done().get(0);
    Optional<AgendaArgument> written =
        arguments.stream()
            .filter(
                word ->
                    word.kind() == AgendaArgument.Kind.WORD
                        && word.value().equalsIgnoreCase(item.state()))
            .findFirst();
    if (written.isPresent()) {
      edits.add(new Edit(written.get().range(), state));
    } else if (edits.isEmpty()) {
      edits.add(Edit.insert(expression.argumentsStart(), state + " "));
    }
    return edits;
  }

  /** Ticking a box finishes every task behind it. */
  private static boolean sharesBox(MarkdownDocument document, Task task) {
    return document.tasks().stream()
            .filter(other -> Objects.equals(other.box(), task.box()) && !other.item().isDone())
            .count()
        > 1;
  }

  private static Edit append(SourceFile source, Expression expression, String argument) {
    int end = expression.argumentsRange().end();
    return Edit.insert(
        end, " " + argument + (Strings.isBlank(source.text().charAt(end)) ? "" : " "));
  }
}
