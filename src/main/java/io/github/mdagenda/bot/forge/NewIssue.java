package io.github.mdagenda.bot.forge;

import java.util.List;

/**
 * An issue to open.
 *
 * @param labels the bot's own label first
 */
public record NewIssue(String title, String body, List<String> labels, List<String> assignees) {}
