package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.AgendaArgument;
import io.github.mdagenda.markdown.AgendaExpression;
import io.github.mdagenda.markdown.Expression;
import io.github.mdagenda.markdown.Library;
import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.outline.Box;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.outline.Notation;
import io.github.mdagenda.outline.Series;
import io.github.mdagenda.text.Edit;
import io.github.mdagenda.text.Range;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finishes an mdexpr item: ticks its box and sets its state, or moves {@code done=} on. */
final class MdexprDone {
  private MdexprDone() {}

  static List<Edit> edits(MarkdownDocument document, Item item, LocalDate occurrence) {
    Expression expression = expressionOf(document, item);
    List<AgendaArgument> arguments = AgendaArgument.of(expression);
    boolean comesAgain =
        item.repeats()
            && item.timestamps().stream()
                .anyMatch(timestamp -> new Series(item, timestamp).after(occurrence).isPresent());
    if (comesAgain) {
      String done = "done=" + occurrence;
      return List.of(
          first(arguments, AgendaArgument.Kind.DONE)
              .map(old -> new Edit(old.range(), done))
              .orElse(Edit.insert(expression.argumentsRange().end(), " " + done)));
    }
    List<Edit> edits = new ArrayList<>();
    Optional<Box> box =
        Node.flatten(document.nodes()).stream()
            .filter(node -> item.equals(node.item()))
            .findFirst()
            .map(Node::box);
    box.ifPresent(open -> edits.add(new Edit(new Range(open.offset(), open.offset() + 1), "x")));
    String state = AgendaExpression.statesOf(expression).done().get(0);
    Optional<AgendaArgument> written =
        first(arguments, AgendaArgument.Kind.WORD)
            .filter(word -> word.value().equalsIgnoreCase(item.state()));
    if (written.isPresent()) {
      edits.add(new Edit(written.get().range(), state));
    } else if (box.isEmpty()) {
      edits.add(Edit.insert(expression.argumentsStart(), state + " "));
    }
    return edits;
  }

  /** Items and agenda expressions that end on one line are in the same order. */
  private static Expression expressionOf(MarkdownDocument document, Item item) {
    int position =
        document.items().stream()
            .filter(
                other -> other.notation() == Notation.MDEXPR && other.lastLine() == item.lastLine())
            .toList()
            .indexOf(item);
    return document.expressions().stream()
        .filter(
            e ->
                e.is(Library.AGENDA)
                    && document.source().lineOf(e.range().end() - 1) == item.lastLine())
        .toList()
        .get(position);
  }

  private static Optional<AgendaArgument> first(
      List<AgendaArgument> arguments, AgendaArgument.Kind kind) {
    return arguments.stream().filter(argument -> argument.kind() == kind).findFirst();
  }
}
