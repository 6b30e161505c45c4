package io.github.mdagenda.export.chart;

import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The shapes and arrows that a {@code uml-*} block describes. Start with {@link #read}, and draw
 * the result with {@link MermaidWriter} or {@link SvgWriter}.
 *
 * @param title empty for none
 * @param faults what is wrong with the block; a row with an error is not part of the chart
 */
public record Chart(
    Kind kind, String title, List<Shape> shapes, List<Arrow> arrows, List<Fault> faults) {
  /** The kinds of block. */
  public enum Kind {
    USECASE("role | parent role | action, action"),
    ACTIVITY("activity | activity"),
    CLASS("parent | child, child"),
    OBJECT("object | attribute, attribute");

    final String grammar;

    Kind(String grammar) {
      this.grammar = grammar;
    }

    /** The kind that a fence's info string, such as {@code uml-class "People"}, names. */
    public static Optional<Kind> of(String info) {
      String word = info.strip().split("[\\s\"]", 2)[0];
      return Arrays.stream(values())
          .filter(kind -> word.equalsIgnoreCase("uml-" + kind))
          .findFirst();
    }
  }

  /** How a shape is drawn. */
  public enum Form {
    BOX,
    ROUNDED,
    START,
    END
  }

  /** A role, action, activity, class or object. */
  public record Shape(Form form, ColouredText label, List<String> members) {}

  /**
   * A line between two shapes, by their index.
   *
   * @param inherits whether it leads from a child to its parent
   */
  public record Arrow(int from, int to, boolean inherits) {}

  /**
   * A problem in the block.
   *
   * @param line from 0 for the opening fence
   */
  public record Fault(int line, Severity severity, String message) {}

  /** Reads a block, if its info string names a chart. */
  public static Optional<Chart> read(String info, String text, Palette palette) {
    return Kind.of(info).map(kind -> new ChartReader(kind, palette).read(info, text));
  }

  public boolean hasErrors() {
    return faults.stream().anyMatch(fault -> fault.severity() == Severity.ERROR);
  }

  /** The faults, for a block whose opening fence is on {@code fenceLine} of {@code source}. */
  public List<Diagnostic> diagnostics(SourceFile source, int fenceLine) {
    return faults.stream()
        .map(
            fault ->
                source.diagnostic(
                    fault.severity(), source.lineStart(fenceLine + fault.line()), fault.message()))
        .toList();
  }
}
