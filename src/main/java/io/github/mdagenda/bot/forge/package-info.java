/**
 * What the bot needs from GitHub: plain values, two interfaces to read and one to write. The real
 * client, the offline stand-in and the dry run all implement these.
 */
@NullMarked
package io.github.mdagenda.bot.forge;

import org.jspecify.annotations.NullMarked;
