/** The way out to a server: proxies and certificate authorities. */
@NullMarked
package io.github.mdagenda.bot.net;

import org.jspecify.annotations.NullMarked;
