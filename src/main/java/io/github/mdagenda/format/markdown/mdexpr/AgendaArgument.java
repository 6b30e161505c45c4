package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.List;

/**
 * One argument of an {@code agenda} expression.
 *
 * @param value what it says, without the punctuation that gives its kind
 * @param range all of it in the file
 */
public record AgendaArgument(Kind kind, String value, Range range) {
  /** What an argument's form makes it. */
  public enum Kind {
    WORD,
    REMINDER,
    DEADLINE,
    LABEL,
    ASSIGNEE,
    PRIORITY,
    ID,
    DONE
  }

  /** Splits an expression's arguments. Whatever has no other form is a word. */
  public static List<AgendaArgument> of(Expression expression) {
    return new ArgumentScanner(expression).all();
  }
}
