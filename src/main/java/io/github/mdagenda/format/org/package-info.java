/** Reads Org files into tasks and edits them, as Emacs would. Start with {@code OrgReader}. */
@NullMarked
package io.github.mdagenda.format.org;

import org.jspecify.annotations.NullMarked;
