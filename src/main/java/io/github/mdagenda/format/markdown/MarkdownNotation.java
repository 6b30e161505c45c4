package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import java.util.Set;

/**
 * One way to write tasks in Markdown. To add one, implement this and {@link TaskSyntax}, give it a
 * name in {@link Notation}, and list it in {@code DocumentReaders}.
 */
public interface MarkdownNotation {
  /** The names that switch this notation on, and that its tasks bear. */
  Set<Notation> names();

  /**
   * Bits of text of which each task has at least one, in any letter case. A file without a trigger
   * or an expression is not parsed, so a notation that is written in expressions needs none.
   */
  List<String> triggers();

  /**
   * For a notation whose triggers are common: whether a quick look at them allows a task in {@code
   * source}.
   */
  default boolean mayOccurIn(SourceFile source, Offsets triggered) {
    return true;
  }

  /**
   * Finds this notation's tasks in the order of the file, and reports those that are malformed.
   *
   * @param triggered where the file has one of the {@link #triggers}; nowhere unless a task {@link
   *     #mayOccurIn} it
   */
  List<FoundTask> read(MarkdownFile file, Offsets triggered);

  /**
   * Whether {@code line}, which an unclosed fence or comment hides, was evidently meant as a task.
   */
  default boolean looksLikeTask(String line) {
    return false;
  }
}
