package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.core.task.Task;
import java.time.LocalDate;

/**
 * A task to finish in its file, because a person closed its issue as completed.
 *
 * @param occurrence the last day that the issue announced
 * @param receipt names that closing
 */
public record WriteBack(Task task, LocalDate occurrence, int issue, String receipt) {}
