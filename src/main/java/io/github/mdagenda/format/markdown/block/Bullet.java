package io.github.mdagenda.format.markdown.block;

import io.github.mdagenda.core.text.Range;
import org.jspecify.annotations.Nullable;

/**
 * A list item.
 *
 * @param range from its marker to the end of its last line
 * @param list the range of the list that it is in
 */
public record Bullet(Range range, Range list, @Nullable Bullet parent) {}
