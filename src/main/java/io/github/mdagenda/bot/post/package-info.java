/**
 * The words that people read on GitHub: the dashboard, the digest, annotations and the comment on a
 * pull request. Each is a pure function of the agenda, cut to fit between its rows.
 */
@NullMarked
package io.github.mdagenda.bot.post;

import org.jspecify.annotations.NullMarked;
