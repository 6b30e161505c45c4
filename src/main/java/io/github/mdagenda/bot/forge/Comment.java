package io.github.mdagenda.bot.forge;

import java.time.Instant;

/** A comment on an issue or a pull request. */
public record Comment(long id, String author, String body, Instant createdAt) {}
