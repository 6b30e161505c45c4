package io.github.mdagenda.bot.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;

/**
 * The values of {@code notify-format}. Each bounds the bytes of the whole payload, which is
 * stricter than its service's own way of counting.
 */
enum ChatFormat {
  /** Slack has been seen to refuse blocks of more than 13,000 characters in all. */
  SLACK(12_000, 20, "hooks\\.slack(-gov)?\\.com"),
  /** An embed's description takes 4,096 characters. */
  DISCORD(4_096, 20, "discord(app)?\\.com"),
  /** A message takes about 28 KB, which may be counted in UTF-16. */
  TEAMS(13_000, 20, "webhook\\.office\\.com|logic\\.azure\\.com|api\\.powerplatform\\.com"),
  /** A post takes 16,383 characters. */
  MATTERMOST(16_000, 20, "mattermost\\.com"),
  JSON(1_000_000, 200, "");

  private final int bytes;
  private final int rows;
  private final String domains;

  ChatFormat(int bytes, int rows, String domains) {
    this.bytes = bytes;
    this.rows = rows;
    this.domains = domains;
  }

  /**
   * The format that a webhook's address suggests. Mattermost runs on any host, so its path tells.
   */
  static ChatFormat at(URI address) {
    String host = address.getHost().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format != JSON && host.matches("(.+\\.)?(" + format.domains + ")"))
        .findFirst()
        .orElse(address.getPath().matches(".*/hooks/[a-z0-9]{26}") ? MATTERMOST : JSON);
  }

  /** Unless it is asked to wait, Discord reports success for a message that it then drops. */
  static URI confirming(URI address) {
    String query = address.getRawQuery();
    return at(address) != DISCORD || (query != null && query.contains("wait="))
        ? address
        : address.resolve(address.getRawPath() + "?wait=true" + (query == null ? "" : "&" + query));
  }

  static ChatFormat withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The JSON to post. The longest sections lose rows first, so that none crowds out another. */
  String payload(ChatMessage message) {
    for (int most = rows; ; most--) {
      String payload = dress(message.cutTo(most)).toString();
      if (most == 0 || payload.getBytes(UTF_8).length <= bytes) {
        return payload;
      }
    }
  }

  private ObjectNode dress(ChatMessage message) {
    return switch (this) {
      case SLACK -> SlackPayload.of(message);
      case DISCORD -> MarkdownPayloads.discord(message);
      case TEAMS -> TeamsPayload.of(message);
      case MATTERMOST -> MarkdownPayloads.mattermost(message);
      case JSON -> PlainPayload.of(message);
    };
  }
}
