package io.github.mdagenda.format.markdown.mdexpr;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.DiagnosticCollector;
import io.github.mdagenda.format.markdown.expression.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what an {@code agenda} expression says about its task. */
final class AgendaExpression {

  private final StateKeywords states;
  private final DiagnosticCollector problems;
  private final Task.Builder builder = Task.builder(Notation.MDEXPR);
  private final List<Timestamp> reminders = new ArrayList<>();
  private @Nullable Timestamp deadline;
  private @Nullable String state;

  private AgendaExpression(StateKeywords states, DiagnosticCollector problems) {
    this.states = states;
    this.problems = problems;
  }

  static Task.Builder read(Expression expression, DiagnosticCollector problems) {
    AgendaExpression reader = new AgendaExpression(expression.library().states(), problems);
    for (AgendaArgument argument : AgendaArgument.of(expression)) {
      reader.accept(argument);
    }
    return reader.finish();
  }

  private void accept(AgendaArgument argument) {
    switch (argument.kind()) {
      case WORD -> state(argument);
      case REMINDER -> reminder(argument);
      case DEADLINE -> deadline(argument);
      case LABEL -> builder.label(argument.value());
      case ASSIGNEE -> builder.assignee(argument.value());
      case PRIORITY -> builder.priority(argument.value());
      case ID -> builder.id(argument.value());
      case DONE -> finishedThrough(argument);
    }
  }

  private void state(AgendaArgument argument) {
    String word = argument.value();
    int offset = argument.range().start();
    if (state != null || !Character.isLetter(word.codePointAt(0))) {
      problems.error(
          offset,
          "cannot read "
              + Strings.shorten(word, 40)
              + "; arguments are a state, <2026-02-10>, **<2026-02-20>**, *label*, @login, [#A], id= and done=");
      return;
    }
    // The file's own string, so that thousands of tasks do not each keep a copy.
    state = states.find(word);
    if (state == null) {
      List<String> known = states.all();
      Optional<String> meant = known.stream().filter(word::equalsIgnoreCase).findFirst();
      state = meant.orElse(word);
      if (meant.isEmpty()) {
        problems.error(
            offset,
            "unknown state "
                + Strings.shorten(word, 40)
                + " (the states are "
                + Strings.shorten(String.join(", ", known), 200)
                + ")"
                + SpellingSuggester.suggestion(word, known));
      }
    }
  }

  private void reminder(AgendaArgument argument) {
    Timestamp reminder = timestamp(Timestamp.Kind.REMINDER, argument);
    if (reminder != null) {
      reminders.add(reminder);

      builder.timestamp(reminder);
    }
  }

  private void deadline(AgendaArgument argument) {
    Timestamp read = timestamp(Timestamp.Kind.DEADLINE, argument);
    if (read == null) {
      return;
    }
    if (deadline != null) {
      problems.error(
          argument.range().start(),
          "a task has one deadline, so this second one is ignored; drop its ** to make it a reminder");
      return;
    }
    if (read.repeat() != null) {
      problems.error(
          argument.range().start(), "a deadline cannot repeat; put the repeat on a reminder");
    }
    deadline = Timestamp.of(read.kind(), read.date(), read.time(), null, read.range());
    builder.timestamp(deadline);
  }

  private void finishedThrough(AgendaArgument argument) {
    When when = problems.date(argument.value(), argument.range().start());
    if (when != null) {
      builder.finishedThrough(when.date());
    }
  }

  private @Nullable Timestamp timestamp(Timestamp.Kind kind, AgendaArgument argument) {
    String text = argument.value();
    int offset = argument.range().start();
    int space = text.lastIndexOf(' ');
    boolean repeats = space > 0 && Character.toLowerCase(text.charAt(space + 1)) == 'r';
    When when = problems.date(repeats ? text.substring(0, space) : text, offset);
    Repeat repeat = repeats ? repeat(text.substring(space + 1), offset) : null;
    return when == null
        ? null
        : Timestamp.of(kind, when.date(), when.time(), repeat, argument.range());
  }

  private @Nullable Repeat repeat(String text, int offset) {
    int last = text.length() - 1;
    char unit = Character.toLowerCase(text.charAt(last));
    int count =
        last < 2 || last > 5 || "dbwmy".indexOf(unit) < 0 ? 0 : number(text.substring(1, last));
    if (count == 0) {
      problems.error(
          offset,
          "cannot read the repeat "
              + Strings.shorten(text, 40)
              + "; write r, a number from 1 to 9999, and d, b, w, m or y");
      return null;
    }
    return Interval.of(count, unit);
  }

  /** The value of a few digits, or 0 if they are something else. */
  private static int number(String digits) {
    return digits.chars().allMatch(Character::isDigit) ? Integer.parseInt(digits) : 0;
  }

  private Task.Builder finish() {
    for (Timestamp reminder : reminders) {
      if (deadline != null && reminder.when().startsAfter(deadline.when())) {
        problems.warning(
            reminder.range().start(), "this reminder is after the deadline, " + deadline.date());
      }
    }
    String keyword = state == null ? states.open().get(0) : state;
    return builder
        .state(keyword)
        .status(states.done().contains(keyword) ? Task.Status.DONE : Task.Status.OPEN);
  }
}
