package io.github.mdagenda.format.markdown;

import io.github.mdagenda.format.markdown.block.Block;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.TaskSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A task that a {@link MarkdownNotation} has found, before it has its place in the outline.
 *
 * @param item the task, with an empty path
 * @param block the block that holds its title; none for front matter
 */
public record FoundTask(Item item, TaskSyntax syntax, @Nullable Block block, Role role) {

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
