package io.github.mdagenda.cli;

import io.github.mdagenda.agenda.Entry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The options that narrow the rows of any view. */
final class FilterOptions {
  @Option(
      names = "--label",
      paramLabel = "LABEL",
      split = ",",
      description = "Only items with one of these labels.")
  private List<String> labels = new ArrayList<>();

  /**
   * The test that a row must pass.
   *
   * @param showsDone whether done items pass when no option says which states to show
   */
  Predicate<Entry> predicate(LocalDate today, boolean showsDone) {
    return entry ->
        (showsDone || !entry.item().isDone())
            && (labels.isEmpty() || !Collections.disjoint(labels, entry.item().labels()));
  }
}
