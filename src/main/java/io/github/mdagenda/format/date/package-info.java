/**
 * Dates as people write them in running text. {@link DateScanner} finds them, and {@link
 * DateSpelling} writes another day in the same spelling.
 */
@NullMarked
package io.github.mdagenda.format.date;

import org.jspecify.annotations.NullMarked;
