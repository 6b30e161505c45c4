/**
 * A decoded file that remembers its bytes, and the ranges, edits and diagnostics that point into
 * it.
 */
@NullMarked
package io.github.mdagenda.core.text;

import org.jspecify.annotations.NullMarked;
