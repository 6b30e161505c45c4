/** Clocked time: reads {@code CLOCK:} and {@code #+CLK:} lines, sums them and prints them. */
@NullMarked
package io.github.mdagenda.view.clock;

import org.jspecify.annotations.NullMarked;
