package io.github.mdagenda.bot.forge;

import java.time.Instant;

/**
 * A comment on an issue or a pull request.
 *
 * @param id greater for a later one
 * @param issue the number of what it is on
 */
public record Comment(
    long id, int issue, String author, String body, Instant createdAt, boolean isEdited) {}
