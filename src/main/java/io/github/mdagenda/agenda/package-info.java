/** Turns items and a moment into entries: the default agenda, and Org's views and searches. */
@NullMarked
package io.github.mdagenda.agenda;

import org.jspecify.annotations.NullMarked;
