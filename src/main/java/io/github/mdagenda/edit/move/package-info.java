/**
 * Adds a task to a file, and moves a part of one file into another with the definitions that it
 * needs.
 */
@NullMarked
package io.github.mdagenda.edit.move;

import org.jspecify.annotations.NullMarked;
