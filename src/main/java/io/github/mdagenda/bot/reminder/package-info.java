/**
 * The pure planner of reminder issues: from the tasks and the issues that exist to the changes that
 * bring them in step. {@code ReminderLifecycle} holds the rules.
 */
@NullMarked
package io.github.mdagenda.bot.reminder;

import org.jspecify.annotations.NullMarked;
