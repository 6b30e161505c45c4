package io.github.mdagenda.bot.chat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** An Adaptive Card of text runs, which unlike text blocks are not read as Markdown. */
final class TeamsPayload {
  private TeamsPayload() {}

  static ObjectNode of(ChatMessage message) {
    ObjectNode payload = JsonNodeFactory.instance.objectNode().put("type", "message");
    ObjectNode card =
        payload
            .putArray("attachments")
            .addObject()
            .put("contentType", "application/vnd.microsoft.card.adaptive")
            .putObject("content")
            .put("type", "AdaptiveCard")
            .put("version", "1.2");
    ArrayNode body = card.putArray("body");
    run(line(body, "none"), message.summary(), message.url()).put("weight", "bolder");
    for (ChatMessage.Section section : message.sections()) {
      run(line(body, "medium"), section.heading(), "").put("weight", "bolder");
      for (ChatMessage.Row row : section.rows()) {
        ArrayNode line = line(body, "small");
        run(line, row.inertTitle(), row.url());
        if (!row.tail().isEmpty()) {
          run(line, row.tail(), "");
        }
      }
      if (section.omitted() > 0) {
        run(line(body, "small"), section.more(), "");
      }
    }
    return payload;
  }

  private static ArrayNode line(ArrayNode body, String spacing) {
    return body.addObject()
        .put("type", "RichTextBlock")
        .put("spacing", spacing)
        .putArray("inlines");
  }

  private static ObjectNode run(ArrayNode line, String text, String url) {
    ObjectNode run = line.addObject().put("type", "TextRun").put("text", text);
    if (!url.isEmpty()) {
      run.putObject("selectAction").put("type", "Action.OpenUrl").put("url", url);
    }
    return run;
  }
}
