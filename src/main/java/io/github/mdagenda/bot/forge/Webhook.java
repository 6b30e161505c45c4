package io.github.mdagenda.bot.forge;

import java.io.IOException;

/** Where the digest goes in chat. Its address is a secret, which nothing here gives away. */
public interface Webhook {
  /** The value of {@code notify-format} that the address suggests. */
  String format();

  /** Delivers a JSON document, or throws an exception whose message is fit for the log. */
  void send(String json) throws IOException;
}
