package io.github.mdagenda.export.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The colours that {@code @color-NAME} can name in one document. */
public final class Palette {
  public static final String PREFIX = "@color-";

  private static final Pattern COLOURED = Pattern.compile("@color-([\\w-]+)$");

  /** Forms that CSS and Mermaid both take, and that can hold nothing but a colour. */
  private static final Pattern VALUE = Pattern.compile("#(?:\\p{XDigit}{3}){1,2}|[a-zA-Z]{3,20}");

  private static final List<String> BUILT_IN =
      List.of(
          "black", "blue", "brown", "cyan", "gold", "gray", "green", "grey", "magenta", "maroon",
          "navy", "olive", "orange", "pink", "purple", "red", "silver", "teal", "violet", "white",
          "yellow");

  private final Map<String, String> colours = new HashMap<>();

  Palette() {
    BUILT_IN.forEach(name -> colours.put(name, name));
  }

  /** Defines the colour {@code name}, and returns false if {@code value} is not a valid colour. */
  boolean define(String name, String value) {
    boolean valid = VALUE.matcher(value).matches();
    if (valid) {
      colours.put(name, value);
    }
    return valid;
  }

  /**
   * Splits off the colour that ends {@code text}, and reports an undefined one to {@code unknown}.
   */
  public ColouredText label(String text, Consumer<String> unknown) {
    Matcher suffix = COLOURED.matcher(text);
    if (!suffix.find()) {
      return new ColouredText(text, "");
    }
    String colour = colours.getOrDefault(suffix.group(1), "");
    if (colour.isEmpty()) {
      unknown.accept(
          "unknown colour; define it on a line of its own, as " + suffix.group() + ": #900");
    }
    return new ColouredText(text.substring(0, suffix.start()).stripTrailing(), colour);
  }
}
