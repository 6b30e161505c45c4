/**
 * The bot's interfaces on GitHub's REST API, through github-api. Every request passes one {@code
 * Transport}, which owns time-outs, retries, rate limits and the token.
 */
@NullMarked
package io.github.mdagenda.bot.github;

import org.jspecify.annotations.NullMarked;
