package io.github.mdagenda.bot;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.core.task.Task;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Where things stand at the end of a run.
 *
 * @param known the bot's issues, if the run kept them
 * @param issues what to show as a task's issue
 */
record Standing(FileState files, Collection<Issue> known, Function<Task, String> issues) {
  static Standing of(FileState files) {
    return new Standing(files, List.of(), task -> "");
  }
}
