/**
 * The hidden comments by which the bot knows its own issues and comments. They are the only state
 * that it keeps, and are users' stored data: docs/markers.md is their contract.
 */
@NullMarked
package io.github.mdagenda.bot.marker;

import org.jspecify.annotations.NullMarked;
