package io.github.mdagenda.bot;

import io.github.mdagenda.outline.Item;
import java.util.function.Function;

/**
 * Where things stand at the end of a run.
 *
 * @param issues what to show as a task's issue
 */
record Standing(Reading reading, Function<Item, String> issues) {
  static Standing of(Reading reading) {
    return new Standing(reading, item -> "");
  }
}
