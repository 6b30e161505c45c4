package io.github.mdagenda.core.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keywords that mark a task as open or done. The first of each is its default. */
public record StateKeywords(List<String> open, List<String> done) {
  public static final StateKeywords MARKDOWN =
      new StateKeywords(List.of("TODO", "NEXT"), List.of("DONE"));
  public static final StateKeywords ORG = new StateKeywords(List.of("TODO"), List.of("DONE"));

  /** Reads Org's form, {@code TODO WAIT | DONE}: with no bar, the last keyword is the done one. */
  public static StateKeywords of(List<String> keywords) {
    int bar = keywords.indexOf("|");
    int split = bar >= 0 ? bar : Math.max(0, keywords.size() - 1);
    return new StateKeywords(
        List.copyOf(keywords.subList(0, split)),
        keywords.subList(split, keywords.size()).stream()
            .filter(word -> !word.equals("|"))
            .toList());
  }

  public List<String> all() {
    List<String> all = new ArrayList<>(open);
    all.addAll(done);
    return all;
  }

  /** The keyword that is spelt as {@code word}, if it is one of these. */
  public @Nullable String find(String word) {
    int at = open.indexOf(word);
    if (at >= 0) {
      return open.get(at);
    }
    at = done.indexOf(word);
    return at < 0 ? null : done.get(at);
  }
}
