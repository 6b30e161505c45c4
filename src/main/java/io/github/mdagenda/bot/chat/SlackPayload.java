package io.github.mdagenda.bot.chat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Slack's rich text blocks. Its mrkdwn has no way to escape formatting, and these need none. */
final class SlackPayload {
  private SlackPayload() {}

  static ObjectNode of(ChatMessage message) {
    ObjectNode payload =
        JsonNodeFactory.instance
            .objectNode()
            .put("text", message.summary())
            .put("unfurl_links", false)
            .put("unfurl_media", false);
    ArrayNode blocks = payload.putArray("blocks");
    bold(span(line(add(blocks, "rich_text")), message.summary(), message.url()));
    for (ChatMessage.Section section : message.sections()) {
      ObjectNode block = add(blocks, "rich_text");
      bold(span(line(block), section.heading(), ""));
      ObjectNode list =
          add(block.withArrayProperty("elements"), "rich_text_list").put("style", "bullet");
      for (ChatMessage.Row row : section.rows()) {
        ArrayNode line = line(list);
        span(line, row.inertTitle(), row.url());
        if (!row.tail().isEmpty()) {
          span(line, row.tail(), "");
        }
      }
      if (section.omitted() > 0) {
        span(line(list), section.more(), "");
      }
    }
    return payload;
  }

  private static ArrayNode line(ObjectNode parent) {
    return add(parent.withArrayProperty("elements"), "rich_text_section").putArray("elements");
  }

  private static ObjectNode span(ArrayNode line, String text, String url) {
    return url.isEmpty()
        ? add(line, "text").put("text", text)
        : add(line, "link").put("text", text).put("url", url);
  }

  private static void bold(ObjectNode span) {
    span.putObject("style").put("bold", true);
  }

  private static ObjectNode add(ArrayNode elements, String type) {
    return elements.addObject().put("type", type);
  }
}
