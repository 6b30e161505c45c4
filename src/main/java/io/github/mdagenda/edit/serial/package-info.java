/**
 * A document as corgi's JSON tree and back. Every element carries its source text, so what a filter
 * leaves alone comes back unchanged.
 */
@NullMarked
package io.github.mdagenda.edit.serial;

import org.jspecify.annotations.NullMarked;
