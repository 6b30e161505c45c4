package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.DayRange;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.UsageException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that narrow the rows of any view. A row must pass each that is given. */
final class FilterOptions {
  @Option(
      names = "--state",
      paramLabel = "STATE",
      split = ",",
      description = "Only tasks in one of these states, or open, done or all.")
  private List<String> states = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "NAME",
      split = ",",
      description = "Only tasks with one of these labels.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--assignee",
      paramLabel = "LOGIN",
      split = ",",
      description = "Only tasks for one of these people.")
  private List<String> assignees = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "DAY",
      description = "Only rows on or after this day: 2026-03-01, today, +7d or -2w.")
  private @Nullable String from;

  @Option(names = "--until", paramLabel = "DAY", description = "Only rows on or before this day.")
  private @Nullable String until;

  @Option(
      names = "--f_states",
      paramLabel = "STATE",
      split = ",",
      description = "As in mdexpr-agenda: states, 0 for open or 1 for done.")
  private List<String> legacyStates = new ArrayList<>();

  @Option(
      names = "--f_dates",
      paramLabel = "DAY",
      split = ",",
      description =
          "As in mdexpr-agenda: days, p for past, t for today, f for future, or T for all but past done rows.")
  private List<String> legacyDates = new ArrayList<>();

  /**
   * The test that a row must pass.
   *
   * @param showsDone whether done tasks pass when no option says which states to show
   */
  Predicate<Entry> predicate(LocalDate today, boolean showsDone) {
    boolean anyState = showsDone || namesStates();
    DayRange window = DayParser.range(from, until, today);
    LapseRule lapse = LapseRule.on(today).reachingBackTo(window.from());
    List<Predicate<Entry>> days = new ArrayList<>();
    for (String word :
        legacyDates.isEmpty() && !legacyStates.isEmpty() ? List.of("T") : legacyDates) {
      days.add(legacyDay(word, today));
    }
    return entry ->
        (anyState || !entry.task().isDone())
            && window.contains(entry.date())
            && !lapse.covers(entry.task())
            && passes(entry.task())
            && (days.isEmpty() || days.stream().anyMatch(day -> day.test(entry)));
  }

  /** Whether an option says which states to show. Otherwise the default view shows no done task. */
  boolean namesStates() {
    return !states.isEmpty() || !legacyStates.isEmpty();
  }

  /** The default view's rows, with each occurrence of a repeat on the days that were asked for. */
  List<Entry> timeline(Invocation run, List<Task> tasks, Predicate<Entry> passes) {
    LocalDate today = run.today();
    return DayParser.range(from, until, today)
        .entries(tasks, today, passes, task -> run.warn(List.of(tooManyRows(task))));
  }

  /** Warns of a state that looks like a misspelling of one that {@code tasks} have. */
  void warnOfMisspeltStates(Invocation run, List<Task> tasks) {
    for (String state : states) {
      Set<String> known = new TreeSet<>(List.of("all", "open", "done"));
      tasks.forEach(task -> known.add(task.state()));
      String suggestion = SpellingSuggester.suggestion(state, known);
      if (!suggestion.isEmpty()
          && known.stream().noneMatch(state::equalsIgnoreCase)
          && state.length() > 1) {
        run.shell().tell("warning: no task has the state " + state + suggestion);
      }
    }
  }

  /** Takes {@code option} and its value, if it is one of these. */
  boolean take(String option, PlainArguments rest) {
    switch (option) {
      case "--state" -> states.addAll(rest.values());
      case "--label" -> labels.addAll(rest.values());
      case "--assignee" -> assignees.addAll(rest.values());
      case "--from" -> from = rest.value();
      case "--until" -> until = rest.value();
      case "--f_states" -> legacyStates.addAll(rest.values());
      case "--f_dates" -> legacyDates.addAll(rest.values());
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Diagnostic tooManyRows(Task task) {
    String message =
        "one repeat gives at most "
            + DayRange.MAX_OCCURRENCES
            + " rows, so the later ones are left out; narrow --from and --until";
    return new Diagnostic(task.file(), task.line(), 1, Severity.ERROR, message, "", 0);
  }

  private boolean passes(Task task) {
    return hasState(task, states)
        && hasState(task, legacyStates)
        && hasAny(task.labels(), labels, "#")
        && hasAny(task.assignees(), assignees, "@");
  }

  private static boolean hasState(Task task, List<String> wanted) {
    for (String state : wanted) {
      boolean fits =
          switch (state) {
            case "all" -> true;
            case "open", "0" -> !task.isDone();
            case "done", "1" -> task.isDone();
            default -> state.equalsIgnoreCase(task.state());
          };
      if (fits) {
        return true;
      }
    }
    return wanted.isEmpty();
  }

  /** Compares in any letter case, and whether or not a wanted name has its {@code sigil}. */
  private static boolean hasAny(List<String> names, List<String> wanted, String sigil) {
    return wanted.isEmpty()
        || names.stream()
            .anyMatch(
                name ->
                    wanted.stream()
                        .anyMatch(
                            word ->
                                word.equalsIgnoreCase(name)
                                    || word.equalsIgnoreCase(sigil + name)));
  }

  private static Predicate<Entry> legacyDay(String word, LocalDate today) {
    DayRange past = new DayRange(null, today.minusDays(1));
    return switch (word) {
      case "p" -> entry -> past.contains(entry.date());
      case "f" -> entry -> !past.contains(entry.date()) && !today.equals(entry.date());
      case "T" -> entry -> !entry.task().isDone() || !past.contains(entry.date());
      default -> {
        LocalDate day =
            DayParser.read(word.equals("t") ? "today" : word, today)
                .orElseThrow(
                    () ->
                        UsageException.badValue(
                            "--f_dates", "p, t, f, T or " + DayParser.ACCEPTED, word));
        yield entry -> day.equals(entry.date());
      }
    };
  }
}
