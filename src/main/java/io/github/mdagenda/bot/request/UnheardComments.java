package io.github.mdagenda.bot.request;

import java.util.List;

/**
 * The comments on one issue that its marker does not cover.
 *
 * @param commands those among them that people with write access gave
 * @param heard what the marker says once they are dealt with
 */
public record UnheardComments(int issue, List<IssueCommand> commands, HeardComments heard) {}
