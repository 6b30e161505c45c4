package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.format.markdown.block.Block;
import org.jspecify.annotations.Nullable;

/**
 * A task that a {@link MarkdownNotation} has found, before it has its place in the outline.
 *
 * @param task the task, with an empty path
 * @param block the block that holds its title; none for front matter
 * @param lastLine the last line of its title and syntax, below which its notes start
 */
public record FoundTask(
    Task task, TaskSyntax syntax, @Nullable Block block, Role role, int lastLine) {
  /** A task whose title does not run on below its syntax. */
  public FoundTask(Task task, TaskSyntax syntax, @Nullable Block block, Role role) {
    this(task, syntax, block, role, task.lastLine());
  }

  /** What the task is to its block. */
  public enum Role {
    /** It is the block's heading or list item, which takes the task's title. */
    NODE,
    /** It belongs to the block's heading or list item, which keeps its whole text as its title. */
    ON_NODE,
    /** It is one line or row of the block. */
    LINE
  }
}
