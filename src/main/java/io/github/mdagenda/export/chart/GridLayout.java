package io.github.mdagenda.export.chart;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts a chart's shapes on a grid of equal cells. */
final class GridLayout {
  private static final int OBJECTS_PER_ROW = 4;

  /** How far from its neighbour a start or end dot is, in cells. */
  private static final double DOT = 0.65;

  private GridLayout() {}

  /** The middle of a shape, in cells. */
  record GridPoint(double column, double row) {}

  /** One place for each shape. */
  static List<GridPoint> of(Chart chart) {
    return switch (chart.kind()) {
      case USECASE -> roles(chart);
      case ACTIVITY -> flows(chart);
      case CLASS -> generations(chart);
      case OBJECT ->
          IntStream.range(0, chart.shapes().size())
              .mapToObj(i -> new GridPoint(i % OBJECTS_PER_ROW, Math.floorDiv(i, OBJECTS_PER_ROW)))
              .toList();
    };
  }

  /** Roles in one column, each beside the actions that it is the first to name. */
  private static List<GridPoint> roles(Chart chart) {
    GridPoint[] places = new GridPoint[chart.shapes().size()];
    int row = 0;
    for (int role = 0; role < places.length; role++) {
      if (chart.shapes().get(role).form() == Chart.Form.BOX) {
        int first = row;
        for (Chart.Arrow arrow : chart.arrows()) {
          if (arrow.from() == role && !arrow.inherits() && places[arrow.to()] == null) {
            places[arrow.to()] = new GridPoint(1.4, row++);
          }
        }
        row = Math.max(row, first + 1);
        places[role] = new GridPoint(0, (first + row - 1) / 2.0);
      }
    }
    return List.of(places);
  }

  private static List<GridPoint> flows(Chart chart) {
    List<GridPoint> places = new ArrayList<>();
    int row = -1;
    int column = 0;
    for (Chart.Shape shape : chart.shapes()) {
      if (shape.form() == Chart.Form.START) {
        column = 0;
        places.add(new GridPoint(-DOT, ++row));
      } else {
        places.add(
            new GridPoint(shape.form() == Chart.Form.END ? column - 1 + DOT : column++, row));
      }
    }
    return places;
  }

  /** Each class below all its parents, and each generation centred. */
  private static List<GridPoint> generations(Chart chart) {
    int[] depth = new int[chart.shapes().size()];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Chart.Arrow arrow : chart.arrows()) {
        if (depth[arrow.from()] <= depth[arrow.to()]) {
          depth[arrow.from()] = depth[arrow.to()] + 1;
          moved = true;
        }
      }
    }
    GridPoint[] places = new GridPoint[depth.length];
    // Children stand in the order of their parents, so that lines do not cross.
    double[] parentColumn = new double[depth.length];
    Map<Integer, List<Integer>> generations =
        IntStream.range(0, depth.length)
            .boxed()
            .collect(groupingBy(shape -> depth[shape], TreeMap::new, toList()));
    generations.forEach(
        (generation, shapes) -> {
          List<Integer> ordered =
              shapes.stream()
                  .sorted(Comparator.comparingDouble(shape -> parentColumn[shape]))
                  .toList();
          for (int i = 0; i < ordered.size(); i++) {
            places[ordered.get(i)] = new GridPoint(i - ordered.size() / 2.0, generation * 1.6);
          }
          chart.arrows().stream()
              .filter(arrow -> depth[arrow.to()] == generation)
              .forEach(arrow -> parentColumn[arrow.from()] = places[arrow.to()].column());
        });
    return List.of(places);
  }
}
