/**
 * All that knows how a task is written: reading it, finishing it and moving its date. {@code
 * DocumentReaders} is the way in, and lists the notations.
 */
@NullMarked
package io.github.mdagenda.format;

import org.jspecify.annotations.NullMarked;
