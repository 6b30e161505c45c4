package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.core.task.Task;
import java.util.List;

/**
 * A task, with what the planner must know of its surroundings.
 *
 * @param others the fingerprints of its look-alikes that have no issue
 * @param isWanted whether it may get an issue: it fits the {@code match} setting, and has not
 *     lapsed
 * @param isFaulty whether a warning or an error stands on its lines
 * @param isFinishable whether its file can say that it is done, which takes a box for a plain date
 */
record TaskContext(
    Task task,
    TaskIdentity identity,
    List<String> others,
    boolean isWanted,
    boolean isFaulty,
    boolean isFinishable) {}
