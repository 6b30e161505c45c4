package io.github.mdagenda.bot.forge;

/** A comment on an issue or a pull request. */
public record Comment(long id, String author, String body) {}
