/**
 * What the parts of one run share: its settings and event, the snapshot that stages plan from, and
 * the finding of the bot's own issues.
 */
@NullMarked
package io.github.mdagenda.bot.run;

import org.jspecify.annotations.NullMarked;
