package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds where a plain task may still stand, with a date that is impossible or in doubt. */
final class UnsettledDates {
  private UnsettledDates() {}

  /**
   * The texts from which such tasks in {@code document} would take their titles: their lines, and
   * the headings, list items or front matter that they stand in.
   */
  static List<String> titleSources(Document document) {
    SourceFile source = document.source();
    NavigableSet<Integer> lines = new TreeSet<>();
    document.dateVerdicts().stream()
        .filter(DateVerdict::isDoubt)
        .forEach(doubt -> lines.add(source.lineOf(doubt.range().start())));
    document.diagnostics().stream()
        .filter(problem -> problem.severity() == Severity.NOTICE && !problem.excerpt().isEmpty())
        .forEach(notice -> lines.add(notice.line()));
    if (lines.isEmpty()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>(lines.stream().map(source::line).toList());
    List<Node> nodes = Node.flatten(document.nodes());
    for (Node node : nodes) {
      Integer line = lines.ceiling(node.line());
      if (line != null && source.lineStart(line) < node.range().end()) {
        texts.add(node.title());
      }
    }
    if (source.text().startsWith("---")
        && (nodes.isEmpty() || lines.first() < nodes.get(0).line())) {
      int end = nodes.isEmpty() ? source.text().length() : source.lineEnd(nodes.get(0).line());
      texts.add(source.path() + "\n" + source.text().substring(0, end));
    }
    return texts;
  }
}
