package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.TextScan;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.markdown.block.FileLimit;
import io.github.mdagenda.format.markdown.expression.Expression;
import io.github.mdagenda.format.markdown.mdexpr.AgendaArgument.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits the arguments of an {@code agenda} expression, however their emphasis is spelt. */
final class ArgumentScanner {
  /** No date or label is longer, and a bound keeps a row of unclosed ones linear. */
  private static final int REACH = 200;

  private final Expression expression;
  private final String text;

  ArgumentScanner(Expression expression) {
    this.expression = expression;
    this.text = expression.arguments();
  }

  List<AgendaArgument> all() {
    List<AgendaArgument> arguments = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Strings.isBlank(text.charAt(at)) || text.charAt(at) == ',') {
        at++;
      } else {
        AgendaArgument argument = read(at);
        arguments.add(argument);
        FileLimit.ARGUMENTS.check(arguments.size());
        at = argument.range().end() - expression.argumentsStart();
      }
    }
    return arguments;
  }

  private AgendaArgument read(int start) {
    int content = afterEmphasis(start, REACH);
    String emphasis = text.substring(start, content);
    int bracket = afterBlanks(content);
    AgendaArgument argument = null;
    if (bracket < text.length()
        && (text.charAt(bracket) == '<' || text.startsWith("&lt;", bracket))) {
      argument = date(start, emphasis, bracket);
    } else if (content > start) {
      argument = label(start, emphasis, content);
    }
    return argument == null ? word(start) : argument;
  }

  private @Nullable AgendaArgument date(int start, String emphasis, int bracket) {
    int from = bracket + (text.charAt(bracket) == '<' ? 1 : "&lt;".length());
    boolean hasMarks = false;
    for (int at = from; at < Math.min(text.length(), from + REACH); at++) {
      char c = text.charAt(at);
      hasMarks |= isMark(c);
      if (c == '<') {
        return null;
      }
      if (c == '>' || (c == '&' && text.startsWith("&gt;", at))) {
        int end = at + (c == '>' ? 1 : "&gt;".length());
        int closer = afterBlanks(end);
        int closed = afterEmphasis(closer, emphasis.length());
        String inside = text.substring(from, at);
        String bare =
            hasMarks ? inside.replace("*", "").replace("_", "").replace("\\", "") : inside;
        return argument(
            isStrong(emphasis) || (hasMarks && isStrong(inside)) ? Kind.DEADLINE : Kind.REMINDER,
            Strings.squeeze(bare),
            start,
            closed > closer ? closed : end);
      }
    }
    return null;
  }

  private @Nullable AgendaArgument label(int start, String emphasis, int content) {
    String marks = emphasis.replace("\\", "");
    if (marks.isEmpty()) {
      return null;
    }
    char mark = marks.charAt(marks.length() - 1);
    boolean escaped = emphasis.length() > marks.length();
    // A date inside emphasis must not pass for part of a label.
    for (int at = content; at < Math.min(text.length(), content + REACH) && !opensDate(at); at++) {
      if (text.charAt(at) == mark && (escaped || text.charAt(at - 1) != '\\')) {
        int end = afterEmphasis(at, marks.length());
        boolean inWord =
            mark == '_' && end < text.length() && Character.isLetterOrDigit(text.charAt(end));
        String value = Strings.squeeze(text.substring(content, at).replace("\\", ""));
        if (!inWord && !value.isEmpty()) {
          boolean isState = isStrong(marks) && expression.library().states().all().contains(value);
          return argument(isState ? Kind.WORD : Kind.LABEL, value, start, end);
        }
      }
    }
    return null;
  }

  private AgendaArgument word(int start) {
    int end = start + 1;
    while (end < text.length() && !Strings.isBlank(text.charAt(end)) && !endsWord(end)) {
      end++;
    }
    String word =
        end == start + 1
            ? text.substring(start, end)
            : text.substring(start, end).replace("\\", "");
    if (word.startsWith("@") && word.length() > 1) {
      return argument(Kind.ASSIGNEE, word.substring(1), start, end);
    }
    if (word.length() == 4 && word.startsWith("[#") && word.endsWith("]")) {
      return argument(Kind.PRIORITY, word.substring(2, 3).toUpperCase(Locale.ROOT), start, end);
    }
    if (word.startsWith("id=") && word.length() > 3) {
      return argument(Kind.ID, word.substring(3), start, end);
    }
    return word.startsWith("done=")
        ? argument(Kind.DONE, word.substring(5), start, end)
        : argument(Kind.WORD, word.isEmpty() ? "\\" : word, start, end);
  }

  private boolean opensDate(int at) {
    return text.charAt(at) == '<'
        && at + 1 < text.length()
        && (Character.isDigit(text.charAt(at + 1))
            || DateParser.end(text, afterBlanks(at + 1)) >= 0);
  }

  private boolean endsWord(int at) {
    char c = text.charAt(at);
    return c == '<' || c == '*' || c == ',' || (c == '_' && text.startsWith("__<", at));
  }

  private static boolean isMark(char c) {
    return c == '*' || c == '_' || c == '\\';
  }

  /** Passes up to {@code most} marks of emphasis, and the backslashes that formatters add. */
  private int afterEmphasis(int start, int most) {
    int at = start;
    for (int left = most; left > 0 && at < text.length(); left--) {
      boolean escape =
          text.charAt(at) == '\\'
              && at + 1 < text.length()
              && "*_<".indexOf(text.charAt(at + 1)) >= 0;
      if (!escape && text.charAt(at) != '*' && text.charAt(at) != '_') {
        break;
      }
      at++;
    }
    return at;
  }

  private int afterBlanks(int start) {
    return TextScan.skipWhitespace(text, start, text.length());
  }

  private static boolean isStrong(String marks) {
    return marks.length() > 1
        && (marks.contains("**") || marks.contains("__") || marks.contains("*\\*"));
  }

  private AgendaArgument argument(Kind kind, String value, int start, int end) {
    int base = expression.argumentsStart();
    return new AgendaArgument(kind, value, new Range(base + start, base + end));
  }
}
