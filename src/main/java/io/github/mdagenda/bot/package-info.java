/**
 * One run of the bot: read, plan, and apply the difference. It reaches the world only through the
 * interfaces in {@code forge}; {@link io.github.mdagenda.bot.Bot} is the place to start reading.
 */
@NullMarked
package io.github.mdagenda.bot;

import org.jspecify.annotations.NullMarked;
