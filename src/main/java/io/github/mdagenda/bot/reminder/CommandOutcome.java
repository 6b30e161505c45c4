package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.forge.IssueEdit;
import io.github.mdagenda.bot.request.Refusal;
import java.util.List;
import java.util.Map;

/**
 * What the commands on one issue come to.
 *
 * @param edit carries out the obeyed ones and records all as heard, in one step
 */
public record CommandOutcome(
    List<Comment> obeyed, Map<Comment, Refusal> refusals, IssueEdit edit) {}
