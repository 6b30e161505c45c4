package io.github.mdagenda.markdown;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command stands for.
 *
 * @param name the built-in that handles it, or the alias of a library that mdagenda does not know
 * @param url the address in its {@code use}, which is never fetched
 * @param options the {@code key=value} words of its {@code use}
 */
public record Library(String name, @Nullable String url, Map<String, String> options) {
  public static final String AGENDA = "agenda";
  public static final String TODO = "todo";
  public static final String WRITE = "write";
  public static final String DRAW = "draw";
  public static final String INCLUDE = "include";
  public static final String MDEXPR = "mdexpr";

  static final List<String> BUILT_IN = List.of(AGENDA, TODO, WRITE, DRAW, INCLUDE, MDEXPR);
}
