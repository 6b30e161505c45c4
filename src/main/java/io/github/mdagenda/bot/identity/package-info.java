/**
 * Recognises a task after it was moved, rescheduled or reworded, with no mark in its file. A
 * doubtful match is no match.
 */
@NullMarked
package io.github.mdagenda.bot.identity;

import org.jspecify.annotations.NullMarked;
