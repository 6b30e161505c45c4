package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.marker.Marker;

/**
 * The bot's one answer to a request that it cannot carry out.
 *
 * @param receipt names that request
 */
public record Refusal(String receipt, String text) {
  /** The comment, whose marker tells it from every other. */
  public String comment(String label, String self) {
    return Marker.of("reply", label, self).with("to", receipt).render() + "\n" + text;
  }
}
