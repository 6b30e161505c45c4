/**
 * The index in the dashboard's marker, which spares a run the listing of old issues. It is only a
 * cache: a run that finds none lists them all, and writes it again.
 */
@NullMarked
package io.github.mdagenda.bot.index;

import org.jspecify.annotations.NullMarked;
