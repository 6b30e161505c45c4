package io.github.mdagenda.bot.forge;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue to open.
 *
 * @param labels the bot's own label first
 * @param due for a server whose issues have a due date
 */
public record NewIssue(
    String title,
    String body,
    List<String> labels,
    List<String> assignees,
    @Nullable LocalDate due) {}
