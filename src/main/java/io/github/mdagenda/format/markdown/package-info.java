/**
 * Reads Markdown into the outline. Each {@code MarkdownNotation} finds its tasks in the source of
 * the blocks, so that every position is exact.
 */
@NullMarked
package io.github.mdagenda.format.markdown;

import org.jspecify.annotations.NullMarked;
