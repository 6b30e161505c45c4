package io.github.mdagenda.export.chart;

import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the rows of one block. Cells are split at bars, and lists at commas outside brackets. */
final class ChartReader {
  private final Chart.Kind kind;
  private final Palette palette;
  private final List<Chart.Shape> shapes = new ArrayList<>();
  private final Map<String, Integer> named = new HashMap<>();
  private final Set<Chart.Arrow> arrows = new LinkedHashSet<>();
  private final List<Chart.Fault> faults = new ArrayList<>();
  private int line;

  ChartReader(Chart.Kind kind, Palette palette) {
    this.kind = kind;
    this.palette = palette;
  }

  Chart read(String info, String text) {
    String title = info.strip().substring(("uml-" + kind).length()).strip();
    if (title.length() > 1 && title.startsWith("\"") && title.endsWith("\"")) {
      title = title.substring(1, title.length() - 1);
    }
    if (text.isBlank()) {
      fault(Severity.ERROR, "this chart has no rows; write " + kind.grammar);
    }
    for (String row : text.lines().toList()) {
      line++;
      if (!row.isBlank()) {
        row(
            Arrays.stream(row.split("(?<!\\\\)\\|", -1))
                .map(cell -> Strings.squeeze(cell.replace("\\|", "|")))
                .toList());
      }
    }
    return new Chart(
        kind,
        Strings.printable(title),
        List.copyOf(shapes),
        List.copyOf(arrows),
        List.copyOf(faults));
  }

  private void row(List<String> cells) {
    int expected = kind == Chart.Kind.ACTIVITY ? cells.size() : kind == Chart.Kind.USECASE ? 3 : 2;
    if (cells.size() != expected) {
      fault(
          Severity.ERROR,
          "this row has %s, not %s; write %s"
              .formatted(Strings.count(cells.size(), "cell"), expected, kind.grammar));
    } else if (cells.get(0).isEmpty() || (kind == Chart.Kind.ACTIVITY && cells.contains(""))) {
      fault(Severity.ERROR, "this row lacks a name; write " + kind.grammar);
    } else {
      switch (kind) {
        case USECASE -> role(cells);
        case ACTIVITY -> flow(cells);
        case CLASS -> family(cells);
        case OBJECT -> shape(Chart.Form.BOX, cells.get(0), list(cells.get(1)));
      }
    }
  }

  private void role(List<String> cells) {
    int role = shape(Chart.Form.BOX, cells.get(0), List.of());
    if (!cells.get(1).isEmpty()) {
      inherit(role, shape(Chart.Form.BOX, cells.get(1), List.of()));
    }
    for (String action : list(cells.get(2))) {
      arrows.add(new Chart.Arrow(role, shape(Chart.Form.ROUNDED, action, List.of()), false));
    }
  }

  /** Each row is a flow of its own, so equal names in two rows are two shapes. */
  private void flow(List<String> cells) {
    int start = shapes.size();
    shapes.add(new Chart.Shape(Chart.Form.START, new ColouredText("", ""), List.of()));
    cells.forEach(cell -> shapes.add(new Chart.Shape(Chart.Form.ROUNDED, label(cell), List.of())));
    shapes.add(new Chart.Shape(Chart.Form.END, new ColouredText("", ""), List.of()));
    for (int at = start; at < shapes.size() - 1; at++) {
      arrows.add(new Chart.Arrow(at, at + 1, false));
    }
  }

  private void family(List<String> cells) {
    int parent = shape(Chart.Form.BOX, cells.get(0), List.of());
    for (String child : list(cells.get(1))) {
      inherit(shape(Chart.Form.BOX, child, List.of()), parent);
    }
  }

  private void inherit(int child, int parent) {
    Set<Integer> ancestors = new HashSet<>(Set.of(parent));
    for (int known = 0; known < ancestors.size(); ) {
      known = ancestors.size();
      arrows.stream()
          .filter(arrow -> arrow.inherits() && ancestors.contains(arrow.from()))
          .forEach(arrow -> ancestors.add(arrow.to()));
    }
    if (ancestors.contains(child)) {
      fault(
          Severity.ERROR,
          Strings.shorten(shapes.get(child).label().text(), 40) + " would descend from itself");
    } else {
      arrows.add(new Chart.Arrow(child, parent, true));
    }
  }

  /** The index of the shape that {@code cell} names. Later mentions add colour and members. */
  private int shape(Chart.Form form, String cell, List<String> members) {
    ColouredText label = label(cell);
    int index = named.computeIfAbsent(form + label.text(), name -> shapes.size());
    if (index == shapes.size()) {
      shapes.add(new Chart.Shape(form, label, List.of()));
    }
    Chart.Shape known = shapes.get(index);
    Stream<String> added = members.stream().map(member -> label(member).text());
    shapes.set(
        index,
        new Chart.Shape(
            form,
            label.colour().isEmpty() ? known.label() : label,
            Stream.concat(known.members().stream(), added).toList()));
    return index;
  }

  private ColouredText label(String cell) {
    ColouredText label =
        palette.label(Strings.printable(cell), why -> fault(Severity.WARNING, why));
    if (label.text().isEmpty()) {
      fault(Severity.ERROR, "a colour follows a name, as in user@color-red");
      return new ColouredText(cell, "");
    }
    return label;
  }

  private static List<String> list(String cell) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
      if (c == ',' && depth == 0) {
        parts.add(cell.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(cell.substring(start));
    return parts.stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
  }

  private void fault(Severity severity, String message) {
    faults.add(new Chart.Fault(line, severity, message));
  }
}
