/** The commands. They parse flags and wire the other packages together, and decide nothing. */
@NullMarked
package io.github.mdagenda.cli;

import org.jspecify.annotations.NullMarked;
