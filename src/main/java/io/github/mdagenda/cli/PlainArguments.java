package io.github.mdagenda.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The arguments of {@code agenda} in their usual spelling, which the command reads itself because
 * loading picocli would double the time of a short run. Anything else, and so every mistake, is
 * left to picocli. A test checks that the two agree.
 */
final class PlainArguments {
  private final Deque<String> words;
  private boolean plain = true;

  PlainArguments(List<String> words) {
    this.words = new ArrayDeque<>(words);
  }

  /** Whether all so far was in the usual spelling. */
  boolean isPlain() {
    return plain;
  }

  boolean hasNext() {
    return plain && !words.isEmpty();
  }

  String next() {
    return words.remove();
  }

  /** The next word if it matches {@code regex}, or else {@code fallback}. */
  String nextIf(String regex, String fallback) {
    return hasNext() && words.element().matches(regex) ? next() : fallback;
  }

  /** The value of the option just read. */
  String value() {
    String value = words.isEmpty() ? "" : next();
    plain &= !value.isEmpty() && !value.startsWith("-") && !value.contains("\"");
    return value;
  }

  /** The same, split at its commas. */
  List<String> values() {
    List<String> values = List.of(value().split(",", -1));
    plain &= !values.contains("");
    return values;
  }

  void leaveToPicocli() {
    plain = false;
  }
}
