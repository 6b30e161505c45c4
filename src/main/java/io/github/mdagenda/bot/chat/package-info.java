/** The digest in a chat service: when it is due, how it is worded, and the webhook it goes to. */
@NullMarked
package io.github.mdagenda.bot.chat;

import org.jspecify.annotations.NullMarked;
