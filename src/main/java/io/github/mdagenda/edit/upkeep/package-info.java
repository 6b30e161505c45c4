/** Changes to users' files, each a function that returns edits. Nothing here writes. */
@NullMarked
package io.github.mdagenda.edit.upkeep;

import org.jspecify.annotations.NullMarked;
