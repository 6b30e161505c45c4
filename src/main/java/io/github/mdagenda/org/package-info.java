/** Reads Org files into the outline, as Emacs would. */
@NullMarked
package io.github.mdagenda.org;

import org.jspecify.annotations.NullMarked;
