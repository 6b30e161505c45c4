/** Reads and edits the tasks that an {@code agenda} expression makes. */
@NullMarked
package io.github.mdagenda.format.markdown.mdexpr;

import org.jspecify.annotations.NullMarked;
