package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Makes the built-in views and the configured ones, each with the skips that hold for all. Build it
 * from the configuration, pick a {@link View}, and ask that for its sections.
 */
public final class ViewFactory {
  private final Map<String, Map<String, List<String>>> definitions;
  private final List<SkipRule> skips;

  /**
   * Takes the configuration's values, in which a plain string is a list of one.
   *
   * @param definitions the {@code [views.NAME]} tables
   * @param skips {@code skip-entry-if} and {@code skip-subtree-if}, as set for all views
   * @throws UsageException if a skip is faulty
   */
  public ViewFactory(
      Map<String, Map<String, List<String>>> definitions, Map<String, List<String>> skips) {
    this.definitions = definitions;
    this.skips = SkipRule.of(skips, "");
  }

  /**
   * The view that the configuration defines as {@code name}.
   *
   * @throws UsageException if there is none, or its definition is faulty
   */
  public View named(String name) {
    Map<String, List<String>> keys = definitions.get(name);
    if (keys == null) {
      Set<String> names = new TreeSet<>(definitions.keySet());
      throw new UsageException(
          Strings.printable(
              "there is no view named \"%s\"%s (%s)"
                  .formatted(
                      name,
                      SpellingSuggester.suggestion(name, names),
                      names.isEmpty()
                          ? "define it as [views." + name + "] in mdagenda.toml"
                          : "the views are " + String.join(", ", names))));
    }
    return new ViewDefinition(name, keys).toView(skips);
  }

  /** The default view, under PAST, TODAY and FUTURE, of the {@code rows} that its tasks give. */
  public View timeline(Function<List<Task>, List<Entry>> rows) {
    return builtIn(
        (search, filter) -> {
          LocalDate today = search.now().toLocalDate();
          List<Task> tasks =
              search.find(subject -> subject.node().task() != null).stream()
                  .map(Subject::task)
                  .toList();
          return DefaultView.sections(rows.apply(tasks).stream().filter(filter).toList(), today);
        });
  }

  public View calendar(CalendarSpan span) {
    return builtIn(new CalendarView(span, false));
  }

  /** Everything that has a state, done tasks too. */
  public View tasks() {
    return builtIn(new ListView((subject, now) -> subject.isTask(), false));
  }

  /** Every headline and task that fits {@code match}, whatever its state. */
  public View search(Match match) {
    return builtIn(new ListView(match.term(), false));
  }

  private View builtIn(ViewKind kind) {
    return new View("", kind, skips, List.of());
  }
}
