/** Whom a reminder is assigned to, by its task, the settings and CODEOWNERS. */
@NullMarked
package io.github.mdagenda.bot.owners;

import org.jspecify.annotations.NullMarked;
