package io.github.mdagenda.export;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.export.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table's rows, without its rules and without Org's row of alignments.
 *
 * @param headerRows how many rows stand above the first rule
 */
record TableRows(List<List<Element>> rows, int headerRows, List<String> alignments) {
  private static final Pattern COOKIE = Pattern.compile("<[lrc]\\d*>|<\\d+>");

  static TableRows of(Element table) {
    List<List<Element>> rows = new ArrayList<>();
    List<String> alignments = table.strings("alignments");
    int header = 0;
    for (Element row : table.contents()) {
      List<String> cells =
          row.contents().stream().map(cell -> Element.words(cell.contents())).toList();
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      if (row.string("type").equals("rule")) {
        header = header == 0 ? rows.size() : header;
      } else if (table.strings("alignments").isEmpty()
          && !filled.isEmpty()
          && filled.stream().allMatch(COOKIE.asMatchPredicate())) {
        alignments =
            cells.stream()
                .map(
                    cell -> cell.startsWith("<r") ? "right" : cell.startsWith("<c") ? "center" : "")
                .toList();
      } else if (!cells.isEmpty()) {
        rows.add(row.contents());
      }
    }
    // In Org, a rule below the last row is a border.
    boolean bordered = header == rows.size() && header > 1;
    return new TableRows(rows, bordered ? 0 : header, alignments);
  }

  int columns() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** {@code left}, {@code center}, {@code right}, or nothing. */
  String alignment(int column) {
    return column < alignments.size() ? alignments.get(column) : "";
  }

  /** The text of each cell, padded to its column's width unless that is extreme. */
  List<List<String>> padded(Function<Element, String> text) {
    List<List<String>> cells = rows.stream().map(row -> row.stream().map(text).toList()).toList();
    int[] widths = new int[columns()];
    for (List<String> row : cells) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(60, DisplayWidth.of(row.get(i))));
      }
    }
    return cells.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(i -> DisplayWidth.pad(row.get(i), widths[i]))
                    .toList())
        .toList();
  }
}
