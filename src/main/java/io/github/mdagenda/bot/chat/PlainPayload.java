package io.github.mdagenda.bot.chat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The digest as data, for a receiver that words it itself. Titles are as they were written. */
final class PlainPayload {
  private PlainPayload() {}

  static ObjectNode of(ChatMessage message) {
    ObjectNode payload =
        JsonNodeFactory.instance
            .objectNode()
            .put("text", message.summary())
            .put("repository", message.repository())
            .put("url", message.url())
            .put("day", message.day().toString());
    ArrayNode sections = payload.putArray("sections");
    for (ChatMessage.Section section : message.sections()) {
      ArrayNode tasks =
          sections
              .addObject()
              .put("heading", section.heading())
              .put("omitted", section.omitted())
              .putArray("tasks");
      for (ChatMessage.Row row : section.rows()) {
        tasks
            .addObject()
            .put("title", row.title())
            .put("when", row.when())
            .put("url", row.url().isEmpty() ? null : row.url());
      }
    }
    return payload;
  }
}
