/**
 * A decoded file that remembers its bytes, and the ranges, edits and diagnostics that point into
 * it; start with {@code SourceFile}. Also the helpers that scan, measure and escape text.
 */
@NullMarked
package io.github.mdagenda.core.text;

import org.jspecify.annotations.NullMarked;
