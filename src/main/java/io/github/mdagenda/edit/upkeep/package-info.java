/**
 * Computes what {@code update} changes: progress markers, cookies, drawings of charts and exported
 * code. Nothing here writes a file.
 */
@NullMarked
package io.github.mdagenda.edit.upkeep;

import org.jspecify.annotations.NullMarked;
