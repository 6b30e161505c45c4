/**
 * Reads and rewrites dates as people write them. {@link DateScanner} finds them in running text in
 * many languages, and {@link DateSpelling} writes another day in the same spelling. {@link
 * DateParser} and {@link DateRewriter} do the same for the date of a notation, which must be
 * complete and unambiguous.
 */
@NullMarked
package io.github.mdagenda.format.date;

import org.jspecify.annotations.NullMarked;
