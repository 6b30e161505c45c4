package io.github.mdagenda.bot.chat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The payloads of the services that read Markdown. */
final class MarkdownPayloads {
  /** All that formats within a line, and what starts a heading, a quote or a list. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_~|\\[\\]()#>]|^[+-]|(?<=^\\d{1,9})\\.");

  private MarkdownPayloads() {}

  /** An embed, whose links get no previews. */
  static ObjectNode discord(ChatMessage message) {
    ObjectNode payload = JsonNodeFactory.instance.objectNode();
    payload.putObject("allowed_mentions").putArray("parse");
    payload
        .putArray("embeds")
        .addObject()
        .put("title", escape(message.summary()))
        .put("url", message.url())
        .put("description", sections(message, MarkdownPayloads::discordRow));
    return payload;
  }

  static ObjectNode mattermost(ChatMessage message) {
    String head = "**[" + escape(message.summary()) + "](" + message.url() + ")**\n\n";
    return JsonNodeFactory.instance
        .objectNode()
        .put("text", head + sections(message, MarkdownPayloads::mattermostRow));
  }

  /** The title stays out of the link, so that nothing rests on how Discord reads escapes there. */
  private static String discordRow(ChatMessage.Row row) {
    return escape(row.inertTitle())
        + row.tail()
        + (row.url().isEmpty() ? "" : " · [open](" + row.url() + ")");
  }

  /** Mattermost turns Slack's {@code <address|text>} into a link before it reads any escape. */
  private static String mattermostRow(ChatMessage.Row row) {
    String title =
        escape(row.inertTitle()).replace("&", "&amp;").replace("<", "&lt;").replace("$", "\\$");
    return (row.url().isEmpty() ? title : "[" + title + "](" + row.url() + ")") + row.tail();
  }

  private static String sections(ChatMessage message, Function<ChatMessage.Row, String> wording) {
    StringJoiner text = new StringJoiner("\n\n");
    for (ChatMessage.Section section : message.sections()) {
      StringJoiner lines = new StringJoiner("\n- ").add("**" + section.heading() + "**");
      section.rows().stream().map(wording).forEach(lines::add);
      if (section.omitted() > 0) {
        lines.add(section.more());
      }
      text.add(lines.toString());
    }
    return text.toString();
  }

  private static String escape(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }
}
