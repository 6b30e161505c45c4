/**
 * Reads Markdown into the outline. commonmark-java finds the blocks; expressions and the other date
 * notations are then found in the blocks' source, so that every position is exact.
 */
@NullMarked
package io.github.mdagenda.markdown;

import org.jspecify.annotations.NullMarked;
