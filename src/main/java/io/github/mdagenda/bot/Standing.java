package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.core.task.Item;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Where things stand at the end of a run.
 *
 * @param known the bot's issues, if the run kept them
 * @param issues what to show as a task's issue
 */
record Standing(Reading reading, Collection<Issue> known, Function<Item, String> issues) {
  static Standing of(Reading reading) {
    return new Standing(reading, List.of(), item -> "");
  }
}
