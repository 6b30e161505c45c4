/**
 * Reads the dates that people write with no notation. {@code PlainDateNotation} lists the steps,
 * and {@code DateRules} decides what each date becomes.
 */
@NullMarked
package io.github.mdagenda.format.markdown.plain;

import org.jspecify.annotations.NullMarked;
