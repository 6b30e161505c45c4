/** Reads Org files into the outline, as Emacs would. */
@NullMarked
package io.github.mdagenda.format.org;

import org.jspecify.annotations.NullMarked;
