package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
    List<AgendaArgument> arguments = new ArrayList<>();
    String text = expression.arguments();
    int at = 0;
    while (at < text.length()) {
      if (isBlank(text.charAt(at))) {
        at++;
      } else {
        AgendaArgument argument = read(text, at, expression.argumentsStart());
        arguments.add(argument);
        at = argument.range().end() - expression.argumentsStart();
      }
    }
    return arguments;
  }

  private static AgendaArgument read(String text, int at, int base) {
    char first = text.charAt(at);
    String twice = first == '*' ? "**" : "__";
    if (text.startsWith(twice + "<", at)) {
      return enclosed(Kind.DEADLINE, twice + "<", ">" + twice, text, at, base);
    }
    return switch (first) {
      case '<' -> enclosed(Kind.REMINDER, "<", ">", text, at, base);
      case '*', '_' ->
          enclosed(Kind.LABEL, String.valueOf(first), String.valueOf(first), text, at, base);
      default -> word(text, at, base);
    };
  }

  private static AgendaArgument enclosed(
      Kind kind, String open, String close, String text, int at, int base) {
    int start = at + open.length();
    int end = text.indexOf(close, start);
    return end <= start
        ? word(text, at, base)
        : new AgendaArgument(
            kind,
            Strings.squeeze(text.substring(start, end)),
            new Range(base + at, base + end + close.length()));
  }

  private static AgendaArgument word(String text, int at, int base) {
    int end = at + 1;
    while (end < text.length() && !isBlank(text.charAt(end))) {
      end++;
    }
    String word = text.substring(at, end);
    Range range = new Range(base + at, base + end);
    if (word.startsWith("@") && word.length() > 1) {
      return new AgendaArgument(Kind.ASSIGNEE, word.substring(1), range);
    }
    if (word.length() == 4 && word.startsWith("[#") && word.endsWith("]")) {
      return new AgendaArgument(
          Kind.PRIORITY, word.substring(2, 3).toUpperCase(Locale.ROOT), range);
    }
    if (word.startsWith("id=") && word.length() > 3) {
      return new AgendaArgument(Kind.ID, word.substring(3), range);
    }
    return word.startsWith("done=")
        ? new AgendaArgument(Kind.DONE, word.substring(5), range)
        : new AgendaArgument(Kind.WORD, word, range);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
