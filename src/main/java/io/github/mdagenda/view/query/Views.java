package io.github.mdagenda.view.query;

import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.Timeline;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.text.Spelling;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Makes the built-in views and the configured ones, each with the skips that hold for all. */
public final class Views {
  private final Map<String, Map<String, List<String>>> definitions;
  private final List<Skip> skips;

  /**
   * Takes the configuration's values, in which a plain string is a list of one.
   *
   * @param definitions the {@code [views.NAME]} tables
   * @param skips {@code skip-entry-if} and {@code skip-subtree-if}, as set for all views
   * @throws UsageException if a skip is faulty
   */
  public Views(
      Map<String, Map<String, List<String>>> definitions, Map<String, List<String>> skips) {
    this.definitions = definitions;
    this.skips = Skip.of(skips, "");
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
                      Spelling.suggestion(name, names),
                      names.isEmpty()
                          ? "define it as [views." + name + "] in mdagenda.toml"
                          : "the views are " + String.join(", ", names))));
    }
    return new Definition(name, keys).toView(skips);
  }

  /** The default view, under PAST, TODAY and FUTURE, of the {@code rows} that its items give. */
  public View timeline(Function<List<Item>, List<Entry>> rows) {
    return builtIn(
        (search, filter) -> {
          LocalDate today = search.now().toLocalDate();
          List<Item> items =
              search.find(subject -> subject.node().item() != null).stream()
                  .map(Subject::item)
                  .toList();
          return Timeline.sections(rows.apply(items).stream().filter(filter).toList(), today);
        });
  }

  public View calendar(Span span) {
    return builtIn(new Calendar(span, false));
  }

  /** Everything that has a state, done items too. */
  public View tasks() {
    return builtIn(new Listing((subject, now) -> subject.isTask(), false));
  }

  /** Every headline and task that fits {@code match}, whatever its state. */
  public View search(Match match) {
    return builtIn(new Listing(match.term(), false));
  }

  private View builtIn(Layout layout) {
    return new View("", layout, skips, List.of());
  }
}
