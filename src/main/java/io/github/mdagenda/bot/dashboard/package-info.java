/** The stages that keep the Agenda issue and post the digest on it. */
@NullMarked
package io.github.mdagenda.bot.dashboard;

import org.jspecify.annotations.NullMarked;
