/**
 * What people ask of the bot in its issues: ticked boxes and commands, and the changes to files
 * that follow from them. Nothing here makes a request.
 */
@NullMarked
package io.github.mdagenda.bot.request;

import org.jspecify.annotations.NullMarked;
