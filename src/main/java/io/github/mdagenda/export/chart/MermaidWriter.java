package io.github.mdagenda.export.chart;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes charts in Mermaid's language, in which users' text stays text. */
public final class MermaidWriter {
  /** Tells a block that {@code update} may replace from one that a person wrote. */
  public static final String SIGNATURE = "%% Drawn by mdagenda";

  private static final Pattern METHOD = Pattern.compile("(\\+?)([^()]+)\\(([^()]*)\\)");

  private MermaidWriter() {}

  /** The content of a {@code mermaid} block. It has no blank line and no backtick. */
  public static String of(Chart chart) {
    boolean flows = chart.kind() == Chart.Kind.USECASE || chart.kind() == Chart.Kind.ACTIVITY;
    List<String> body =
        new ArrayList<>(List.of(SIGNATURE + " from a uml block. Edit that, not this."));
    for (int i = 0; i < chart.shapes().size(); i++) {
      Chart.Shape shape = chart.shapes().get(i);
      String id = id(i);
      body.add(
          flows ? id + node(shape) : "class " + id + "[\"" + text(shape.label().text()) + "\"]");
      shape.members().forEach(member -> body.add(id + " : " + member(member)));
      String colour = shape.label().colour();
      if (!colour.isEmpty()) {
        // White behind it, because GitHub's dark theme would swallow a dark colour.
        body.add(
            "style " + id + " fill:#fff,stroke-width:2px,stroke:" + colour + ",color:" + colour);
      }
    }
    for (Chart.Arrow arrow : chart.arrows()) {
      body.add(
          flows
              ? id(arrow.from()) + (arrow.inherits() ? " -.-> " : " --> ") + id(arrow.to())
              : id(arrow.to()) + " <|-- " + id(arrow.from()));
    }
    return header(chart)
        + (flows ? "flowchart LR\n" : "classDiagram\n")
        + body.stream().map(line -> "  " + line + "\n").collect(joining());
  }

  /** {@code text} with everything that Mermaid or its Markdown would act on as an entity code. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean inWord =
          i > 0
              && i + 1 < text.length()
              && Character.isLetter(text.charAt(i - 1))
              && Character.isLetter(text.charAt(i + 1));
      boolean plain =
          c > 0x7F
              || Character.isLetterOrDigit(c)
              || " ,?/'".indexOf(c) >= 0
              || (inWord && "-_.".indexOf(c) >= 0);
      // "direction LR" is a statement wherever on a line it stands.
      boolean statement = c == ' ' && text.startsWith("direction", i - "direction".length());
      safe.append(plain && !statement ? String.valueOf(c) : "#" + (int) c + ";");
    }
    return safe.toString();
  }

  private static String header(Chart chart) {
    String title = chart.title().isEmpty() ? "" : "title: \"" + yaml(chart.title()) + "\"\n";
    String config =
        chart.kind() == Chart.Kind.CLASS
            ? "config:\n  class:\n    hideEmptyMembersBox: true\n"
            : "";
    return (title + config).isEmpty() ? "" : "---\n" + title + config + "---\n";
  }

  /** A title is cleaned as HTML but shown as text, so no spelling of {@code <} survives. */
  private static String yaml(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("%", "\\x25")
        .replace("`", "\\x60")
        .replace('<', '‹')
        .replace('>', '›');
  }

  private static String node(Chart.Shape shape) {
    String label = "\"" + text(shape.label().text()) + "\"";
    return switch (shape.form()) {
      case BOX -> "[" + label + "]";
      case ROUNDED -> "([" + label + "])";
      case START -> "@{ shape: f-circ }";
      case END -> "@{ shape: fr-circ }";
    };
  }

  /** A method with a plus is static, which Mermaid marks with a dollar sign and underlines. */
  private static String member(String member) {
    Matcher method = METHOD.matcher(member);
    return method.matches()
        ? method.group(1)
            + text(method.group(2))
            + "("
            + text(method.group(3))
            + ")"
            + (method.group(1).isEmpty() ? "" : "$")
        : text(member);
  }

  private static String id(int index) {
    return "n" + (index + 1);
  }
}
