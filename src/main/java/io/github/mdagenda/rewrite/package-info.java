/** Changes to users' files, each a function that returns edits. Nothing here writes. */
@NullMarked
package io.github.mdagenda.rewrite;

import org.jspecify.annotations.NullMarked;
