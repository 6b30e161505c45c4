package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Lapse;
import io.github.mdagenda.core.agenda.Window;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.Spelling;
import io.github.mdagenda.core.text.Strings;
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
      description = "Only items in one of these states, or open, done or all.")
  private List<String> states = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      split = ",",
      description = "Only items with one of these labels.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--assignee",
      paramLabel = "LOGIN",
      split = ",",
      description = "Only items for one of these people.")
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
   * @param showsDone whether done items pass when no option says which states to show
   */
  Predicate<Entry> predicate(LocalDate today, boolean showsDone) {
    boolean anyState = showsDone || !states.isEmpty() || !legacyStates.isEmpty();
    Window window = window(today);
    Lapse lapse = Lapse.on(today).reachingBackTo(window.from());
    List<Predicate<Entry>> days = new ArrayList<>();
    for (String word :
        legacyDates.isEmpty() && !legacyStates.isEmpty() ? List.of("T") : legacyDates) {
      days.add(legacyDay(word, today));
    }
    return entry ->
        (anyState || !entry.item().isDone())
            && window.contains(entry.date())
            && !lapse.covers(entry.item())
            && passes(entry.item())
            && (days.isEmpty() || days.stream().anyMatch(day -> day.test(entry)));
  }

  /** The default view's rows, with each occurrence of a repeat on the days that were asked for. */
  List<Entry> timeline(Invocation run, List<Item> items, Predicate<Entry> passes) {
    LocalDate today = run.now().toLocalDate();
    return window(today)
        .entries(items, today, passes, item -> run.warn(List.of(tooManyRows(item))));
  }

  /** Warns of a state that looks like a slip for one that {@code items} have. */
  void warnOfSlips(Invocation run, List<Item> items) {
    for (String state : states) {
      Set<String> known = new TreeSet<>(List.of("all", "open", "done"));
      items.forEach(item -> known.add(item.state()));
      String suggestion = Spelling.suggestion(state, known);
      if (!suggestion.isEmpty()
          && known.stream().noneMatch(state::equalsIgnoreCase)
          && state.length() > 1) {
        run.shell()
            .err()
            .println(
                Strings.printable(
                    "mdagenda: warning: no task has the state " + state + suggestion));
      }
    }
  }

  private static Diagnostic tooManyRows(Item item) {
    String message =
        "one repeat gives at most "
            + Window.MAX_OCCURRENCES
            + " rows, so the later ones are left out; narrow --from and --until";
    return new Diagnostic(item.file(), item.line(), 1, Severity.ERROR, message, "", 0);
  }

  private boolean passes(Item item) {
    return hasState(item, states)
        && hasState(item, legacyStates)
        && hasAny(item.labels(), labels, "#")
        && hasAny(item.assignees(), assignees, "@");
  }

  private static boolean hasState(Item item, List<String> wanted) {
    for (String state : wanted) {
      boolean fits =
          switch (state) {
            case "all" -> true;
            case "open", "0" -> !item.isDone();
            case "done", "1" -> item.isDone();
            default -> state.equalsIgnoreCase(item.state());
          };
      if (fits) {
        return true;
      }
    }
    return wanted.isEmpty();
  }

  /** Compares in any letter case, and whether or not a wanted name has its {@code sigil}. */
  private static boolean hasAny(List<String> names, List<String> wanted, String sigil) {
    for (String word : wanted) {
      if (names.stream()
          .anyMatch(name -> word.equalsIgnoreCase(name) || word.equalsIgnoreCase(sigil + name))) {
        return true;
      }
    }
    return wanted.isEmpty();
  }

  private Window window(LocalDate today) {
    LocalDate first = from == null ? null : Days.parse("--from", from, today);
    LocalDate last = until == null ? null : Days.parse("--until", until, today);
    if (first != null && last != null && first.isAfter(last)) {
      throw new UsageException("--from " + first + " is after --until " + last);
    }
    return new Window(first, last);
  }

  private static Predicate<Entry> legacyDay(String word, LocalDate today) {
    Window past = new Window(null, today.minusDays(1));
    return switch (word) {
      case "p" -> entry -> past.contains(entry.date());
      case "f" -> entry -> !past.contains(entry.date()) && !today.equals(entry.date());
      case "T" -> entry -> !entry.item().isDone() || !past.contains(entry.date());
      default -> {
        LocalDate day =
            word.equals("t")
                ? today
                : Days.read(word, today)
                    .orElseThrow(
                        () ->
                            new UsageException(
                                "--f_dates accepts p, t, f, T or "
                                    + Days.ACCEPTED
                                    + ", not \""
                                    + word
                                    + "\""));
        yield entry -> day.equals(entry.date());
      }
    };
  }
}
