/** The Actions runner's side of a run: its variables, event, files and log commands. */
@NullMarked
package io.github.mdagenda.bot.actions;

import org.jspecify.annotations.NullMarked;
