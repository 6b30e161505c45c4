package io.github.mdagenda.export.chart;

import io.github.mdagenda.core.text.DisplayWidth;
import io.github.mdagenda.core.text.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Draws a chart for an HTML document, which then needs no script and no network. */
public final class SvgWriter {
  private static final int WRAP_CELLS = 22;
  private static final double CELL_WIDTH = 8;
  private static final double LINE_HEIGHT = 19;
  private static final double PADDING = 8;
  private static final double DOT = 8;

  /** Leaves room for the arcs between roles. */
  private static final double ARC = 50;

  private final StringBuilder svg = new StringBuilder();

  private SvgWriter() {}

  /** A shape with its middle, its size and its name's lines. */
  private record Figure(
      Chart.Shape shape, List<String> name, double x, double y, double width, double height) {
    static Figure of(Chart.Shape shape) {
      List<String> name = wrap(shape.label().text());
      if (name.isEmpty()) {
        return new Figure(shape, name, 0, 0, 2 * DOT, 2 * DOT);
      }
      int cells =
          Stream.concat(name.stream(), shape.members().stream())
              .mapToInt(DisplayWidth::of)
              .max()
              .orElse(0);
      double members =
          shape.members().isEmpty() ? 0 : shape.members().size() * LINE_HEIGHT + 2 * PADDING;
      return new Figure(
          shape,
          name,
          0,
          0,
          cells * CELL_WIDTH + 4 * PADDING,
          name.size() * LINE_HEIGHT + 2 * PADDING + members);
    }

    Figure at(double middleX, double middleY) {
      return new Figure(shape, name, middleX, middleY, width, height);
    }

    double left() {
      return x - width / 2;
    }

    double top() {
      return y - height / 2;
    }
  }

  /** An {@code svg} element whose parts have the classes shape, dot, line and head. */
  public static String of(Chart chart) {
    List<Figure> sized = chart.shapes().stream().map(Figure::of).toList();
    double across = max(sized, Figure::width) + 36;
    double tallest = max(sized, Figure::height);
    List<GridLayout.GridPoint> places = GridLayout.of(chart);
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < sized.size(); i++) {
      Figure figure = sized.get(i);
      double lift = chart.kind() == Chart.Kind.OBJECT ? (tallest - figure.height) / 2 : 0;
      figures.add(
          figure.at(places.get(i).column() * across, places.get(i).row() * (tallest + 16) - lift));
    }
    SvgWriter drawing = new SvgWriter();
    chart
        .arrows()
        .forEach(
            arrow ->
                drawing.arrow(
                    figures.get(arrow.from()),
                    figures.get(arrow.to()),
                    arrow.inherits(),
                    chart.kind()));
    figures.forEach(drawing::figure);
    double left =
        -max(figures, figure -> -figure.left()) - (chart.kind() == Chart.Kind.USECASE ? ARC : 2);
    double top = -max(figures, figure -> -figure.top()) - 2;
    double width = max(figures, figure -> figure.left() + figure.width) + 2 - left;
    double height = max(figures, figure -> figure.top() + figure.height) + 2 - top;
    return String.format(
            Locale.ROOT,
            "<svg viewBox=\"%.0f %.0f %.0f %.0f\" width=\"%.0f\" font-size=\"14\">\n",
            left,
            top,
            width,
            height,
            width)
        + drawing.svg
        + "</svg>";
  }

  private void arrow(Figure from, Figure to, boolean inherits, Chart.Kind kind) {
    if (kind == Chart.Kind.CLASS) {
      double bottom = to.top() + to.height;
      add(
          "<path class=\"line\" d=\"M%.1f %.1fC%1$.1f %.1f %.1f %2$.1f %4$.1f %.1f\"/>",
          from.x, from.top(), from.top() - 18, to.x, bottom + 10);
      add("<path class=\"head\" d=\"M%.1f %.1fl6 10h-12z\"/>", to.x, bottom);
      return;
    }
    // A role is met from the left by its children, and leaves for its parent a little lower.
    double startX = inherits ? from.left() : from.left() + from.width;
    double shift = inherits ? Math.signum(to.y - from.y) * PADDING : 0;
    double bend = inherits ? Math.min(startX, to.left()) - ARC : (startX + to.left()) / 2;
    add(
        "<path class=\"line\" d=\"M%.1f %.1fC%.1f %2$.1f %3$.1f %.1f %.1f %4$.1f\"/>",
        startX, from.y + shift, bend, to.y - shift, to.left() - 9);
    add(
        "<path class=\"%s\" d=\"M%.1f %.1fl-9 -5v10z\"/>",
        inherits ? "head" : "dot", to.left(), to.y - shift);
  }

  private void figure(Figure figure) {
    Chart.Form form = figure.shape.form();
    if (form == Chart.Form.START || form == Chart.Form.END) {
      add("<circle class=\"line\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.0f\"/>", figure.x, figure.y, DOT);
      add(
          "<circle class=\"dot\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.0f\"/>",
          figure.x, figure.y, form == Chart.Form.START ? DOT : DOT - 3);
      return;
    }
    String colour = figure.shape.label().colour();
    add("<g%s>", colour.isEmpty() ? "" : " class=\"coloured\" color=\"" + colour + "\"");
    add(
        "<rect class=\"shape\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%d\"/>",
        figure.left(), figure.top(), figure.width, figure.height, form == Chart.Form.BOX ? 3 : 17);
    double baseline = figure.top() + PADDING - 5;
    for (String line : figure.name) {
      baseline += LINE_HEIGHT;
      add(
          "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\"%s>%s</text>",
          figure.x,
          baseline,
          form == Chart.Form.BOX ? " font-weight=\"600\"" : "",
          Html.text(line));
    }
    if (!figure.shape.members().isEmpty()) {
      add(
          "<path class=\"line\" d=\"M%.1f %.1fh%.1f\"/>",
          figure.left(), baseline + PADDING + 5, figure.width);
    }
    baseline += 2 * PADDING;
    for (String member : figure.shape.members()) {
      baseline += LINE_HEIGHT;
      boolean isStatic = member.startsWith("+") && member.endsWith(")");
      add(
          "<text x=\"%.1f\" y=\"%.1f\"%s>%s</text>",
          figure.left() + 12,
          baseline,
          isStatic ? " text-decoration=\"underline\"" : "",
          Html.text(member));
    }
    svg.append("</g>\n");
  }

  private static List<String> wrap(String text) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && DisplayWidth.of(lines.get(last) + " " + word) <= WRAP_CELLS) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private static double max(List<Figure> figures, ToDoubleFunction<Figure> measure) {
    return figures.stream().mapToDouble(measure).max().orElse(0);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
