package io.github.mdagenda.bot.request;

import io.github.mdagenda.bot.forge.Comment;
import io.github.mdagenda.bot.marker.Marker;

/**
 * The bot's one answer to a request that it cannot carry out.
 *
 * @param receipt names that request
 */
public record Refusal(String receipt, String text) {
  /** Whether {@code comment}, one of the bot's, is its answer to the request {@code receipt}. */
  public static boolean answers(Comment comment, String receipt) {
    return Marker.find(comment.body())
        .filter(marker -> marker.get("to").equals(receipt))
        .isPresent();
  }

  /** The comment, whose marker tells it from every other. */
  public String comment(String label, String self) {
    return Marker.of("reply", label, self).with("to", receipt).render() + "\n" + text;
  }
}
