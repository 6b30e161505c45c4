package io.github.mdagenda.format.markdown.expression;

import io.github.mdagenda.core.task.StateKeywords;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.markdown.block.FileLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a command stands for.
 *
 * @param name the built-in that handles it, or the alias of a library that mdagenda does not know
 * @param url the address in its {@code use}, which is never fetched
 * @param options the {@code key=value} words of its {@code use}
 * @param states those of its {@code states=} option, or the usual ones
 */
public record Library(
    String name, @Nullable String url, Map<String, String> options, StateKeywords states) {
  public static final String AGENDA = "agenda";
  public static final String TODO = "todo";
  public static final String WRITE = "write";
  public static final String DRAW = "draw";
  public static final String INCLUDE = "include";
  public static final String MDEXPR = "mdexpr";

  static final List<String> BUILT_IN = List.of(AGENDA, TODO, WRITE, DRAW, INCLUDE, MDEXPR);

  static Library of(String name, @Nullable String url, Map<String, String> options) {
    String declared = options.get("states");
    return new Library(
        name, url, options, declared == null ? StateKeywords.MARKDOWN : states(declared));
  }

  private static StateKeywords states(String declared) {
    List<String> words = new ArrayList<>(Arrays.asList(declared.replace("|", ",|,").split(",")));
    words.removeAll(List.of(""));
    FileLimit.STATES.check(words.size());
    StateKeywords states = StateKeywords.of(words);
    return new StateKeywords(
        states.open().isEmpty() ? StateKeywords.MARKDOWN.open() : states.open(),
        states.done().isEmpty() ? StateKeywords.MARKDOWN.done() : states.done());
  }

  /** The {@code key=value} and {@code key="some value"} words of {@code text}, in order. */
  public static Map<String, String> options(String text) {
    // A bar is escaped in a table, and people put spaces into lists.
    String words =
        OptionPatterns.SPACED_SIGN
            .matcher(Strings.squeeze(text.replace("\\", "")))
            .replaceAll("$1");
    Map<String, String> options = new LinkedHashMap<>();
    Matcher option = OptionPatterns.OPTION.matcher(words);
    while (option.find()) {
      options.put(option.group(1), option.group(2) == null ? option.group(3) : option.group(2));
    }
    return Collections.unmodifiableMap(options);
  }

  /** Compiled only when a file has options. */
  private static final class OptionPatterns {
    static final Pattern SPACED_SIGN = Pattern.compile(" ?([,|=]) ?");
    static final Pattern OPTION = Pattern.compile("(?<!\\S)([^\\s=]++)=(?:\"([^\"]*+)\"|(\\S*+))");
  }
}
