package io.github.mdagenda.bot.forge;

/** A pull request from the bot's own branch. */
public record PullRequest(int number, String body, boolean isOpen, boolean isMerged) {}
