/**
 * The commands. They parse flags and connect the other packages. Start at {@link
 * io.github.mdagenda.cli.Main}.
 */
@NullMarked
package io.github.mdagenda.cli;

import org.jspecify.annotations.NullMarked;
