/** Turns tasks and a moment into entries, the rows of every view, and makes the default view. */
@NullMarked
package io.github.mdagenda.core.agenda;

import org.jspecify.annotations.NullMarked;
