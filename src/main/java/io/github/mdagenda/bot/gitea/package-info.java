/**
 * The adapter for Gitea, and for Forgejo, which has the same API. docs/gitea.md says what differs.
 */
@NullMarked
package io.github.mdagenda.bot.gitea;

import org.jspecify.annotations.NullMarked;
