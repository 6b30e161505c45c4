package io.github.mdagenda.export;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.org.OrgDocument;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Converts an Org task to the arguments of an {@code agenda} expression, and reports to {@code
 * warn} what cannot be converted.
 */
record OrgTaskConverter(Task task, OrgDocument document, Consumer<String> warn) {
  private static final Pattern STATE = Pattern.compile("\\p{L}[^\\s,|{}$\\\\=<>`]*");
  private static final int LONGEST_STEP = 9999;

  /** The file's keywords that mdexpr can spell. */
  StateKeywords states() {
    StateKeywords own = document.keywords().states();
    return new StateKeywords(
        spellable(own.open(), StateKeywords.ORG.open()),
        spellable(own.done(), StateKeywords.ORG.done()));
  }

  List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of(state()));
    String priority = task.priority();
    if (priority != null && priority.length() == 1) {
      arguments.add("[#" + priority + "]");
    } else if (priority != null) {
      warn.accept("a priority in Markdown is one character, so this one is left out");
    }
    task.timestamps().forEach(timestamp -> arguments.add(date(timestamp)));
    warnOfRepeaters();
    for (String label : task.labels()) {
      add(arguments, "*" + label + "*", label);
    }
    if (task.id() != null) {
      add(arguments, "id=" + task.id(), task.id());
    }
    return arguments;
  }

  private static List<String> spellable(List<String> keywords, List<String> otherwise) {
    List<String> spellable = keywords.stream().filter(STATE.asMatchPredicate()).toList();
    return spellable.isEmpty() ? otherwise : spellable;
  }

  private String state() {
    if (states().all().contains(task.state())) {
      return task.state();
    }
    String state = (task.isDone() ? states().done() : states().open()).get(0);
    warn.accept(
        (task.state().isEmpty()
                ? "every task in Markdown has a state"
                : "mdexpr cannot spell this keyword")
            + ", so this one becomes "
            + state);
    return state;
  }

  private void add(List<String> arguments, String argument, String value) {
    if (value.matches("[^\\s*{}$<>`\\\\]+")) {
      arguments.add(argument);
    } else {
      warn.accept("mdexpr cannot spell " + Strings.shorten(value, 40) + ", so it is left out");
    }
  }

  private String date(Timestamp timestamp) {
    String repeat = timestamp.repeat() instanceof Interval step ? repeat(step, timestamp) : "";
    boolean deadline = timestamp.kind() == Timestamp.Kind.DEADLINE;
    Timestamp onlyDeadline = task.deadline().filter(first -> first.repeat() == null).orElse(null);
    if (timestamp.kind() == Timestamp.Kind.EVENT) {
      warn.accept("Markdown has no events, so " + timestamp.date() + " becomes a reminder");
    } else if (deadline && !timestamp.equals(onlyDeadline)) {
      warn.accept(
          "a task in Markdown has one deadline, which cannot repeat, so "
              + timestamp.date()
              + " becomes a reminder");
    }
    if (!repeat.isEmpty() && onlyDeadline != null) {
      warn.accept("in Markdown this repeat ends with the deadline");
    }
    if (timestamp.endDate() != null || timestamp.endTime() != null) {
      warn.accept("Markdown has no ranges, so only the start of this one is kept");
    }
    if (timestamp.warningDays() != null) {
      warn.accept("Markdown has no warning periods or delays, so this one is left out");
    }
    String date =
        "<"
            + timestamp.date()
            + (timestamp.time() == null ? "" : " " + timestamp.time())
            + repeat
            + ">";
    return timestamp.equals(onlyDeadline) ? "**" + date + "**" : date;
  }

  private String repeat(Interval step, Timestamp timestamp) {
    boolean hourly = step.unit() == Interval.Unit.HOUR;
    int count =
        Math.min(LONGEST_STEP, hourly ? Math.max(1, (step.count() + 12) / 24) : step.count());
    if (hourly ? count * 24 != step.count() : count != step.count()) {
      warn.accept("Markdown cannot repeat " + step.describe() + ", so the nearest step is taken");
    }
    boolean leapDay = MonthDay.from(timestamp.date()).equals(MonthDay.of(2, 29));
    if (step.unit() == Interval.Unit.MONTH
        ? timestamp.date().getDayOfMonth() > 28
        : step.unit() == Interval.Unit.YEAR && leapDay) {
      warn.accept(
          "in a shorter month this repeat falls on the last day in Markdown, and runs over into the next in Org");
    }
    return " r" + count + (hourly ? 'd' : Character.toLowerCase(step.unit().name().charAt(0)));
  }

  private void warnOfRepeaters() {
    for (Timestamp timestamp : task.timestamps()) {
      if (document.source().text(timestamp.range()).contains(".+")) {
        warn.accept(
            "Markdown counts a repeat from its first date, and not from the day that it was done");
      }
    }
  }
}
