package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Series;
import io.github.mdagenda.outline.TaskSyntax;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.SourceFile;
import io.github.mdagenda.text.Strings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Edits an mdexpr task. Finishing ticks its box and sets its state, or moves {@code done=} on.
 *
 * @param box the checkbox that finishes it, unless that would finish other tasks too
 */
record MdexprSyntax(SourceFile source, Item item, Expression expression, @Nullable Box box)
    implements TaskSyntax {

  @Override
  public List<Edit> finish(LocalDate occurrence, LocalDateTime now) {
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
              .orElseGet(() -> append(done)));
    }
    List<Edit> edits = new ArrayList<>();
    if (box != null) {
      edits.add(box.tick());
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

  private Edit append(String argument) {
    int end = expression.argumentsRange().end();
    return Edit.insert(
        end, " " + argument + (Strings.isBlank(source.text().charAt(end)) ? "" : " "));
  }
}
