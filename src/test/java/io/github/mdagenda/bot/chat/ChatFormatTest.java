package io.github.mdagenda.bot.chat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What each service is sent. No test here makes a request. */
class ChatFormatTest {
  private static final String URL = "https://github.example/a";
  private static final ChatMessage SIMPLE =
      message(new ChatMessage.Row("Pay *now*", "9 days late", URL));

  @ParameterizedTest
  @CsvSource({
    "hooks.slack.com/services/T/B/x, SLACK",
    "discord.com/api/webhooks/1/x, DISCORD",
    "ptb.discordapp.com/api/webhooks/1/x, DISCORD",
    "a.webhook.office.com/x, TEAMS",
    "prod-1.westus.logic.azure.com:443/x, TEAMS",
    "a.b.environment.api.powerplatform.com/x, TEAMS",
    "a.cloud.mattermost.com/hooks/x, MATTERMOST",
    "chat.example/hooks/abcdefghijklmnopqrstuvwxy1, MATTERMOST",
    "notdiscord.com/x, JSON",
    "hooks.slack.com.example, JSON"
  })
  void theAddressTellsTheService(String address, ChatFormat format) {
    assertThat(ChatFormat.at(URI.create("https://" + address))).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource({
    "discord.com/x, discord.com/x?wait=true",
    "discord.com/x?thread_id=1, discord.com/x?wait=true&thread_id=1",
    "chat.example/x, chat.example/x"
  })
  void discordIsAskedToConfirm(String given, String used) {
    assertThat(ChatFormat.confirming(URI.create("https://" + given)))
        .hasToString("https://" + used);
  }

  @Test
  void slackGetsRichTextWithoutPreviews() throws IOException {
    JsonNode payload = payload(ChatFormat.SLACK, SIMPLE);
    assertThat(payload.get("text").asText()).isEqualTo("acme/plans, Tue 10 Feb 2026: 1 overdue");
    assertThat(payload.get("unfurl_links")).hasToString("false");
    assertThat(payload.at("/blocks/1/elements/1/elements/0/elements").toString().replace('"', '\''))
        .isEqualTo(
            "[{'type':'link','text':'Pay *now*','url':'"
                + URL
                + "'},{'type':'text','text':' · 9 days late'}]");
  }

  @Test
  void teamsGetsACardOfTextRuns() throws IOException {
    JsonNode card = payload(ChatFormat.TEAMS, SIMPLE).at("/attachments/0/content");
    assertThat(card.findValuesAsText("type"))
        .containsOnly("AdaptiveCard", "RichTextBlock", "TextRun", "Action.OpenUrl");
    assertThat(card.at("/body/2").findValuesAsText("text"))
        .containsExactly("Pay *now*", " · 9 days late");
    assertThat(card.at("/body/2/inlines/0/selectAction/url").asText()).isEqualTo(URL);
  }

  @Test
  void discordAndMattermostGetEscapedMarkdown() throws IOException {
    JsonNode discord = payload(ChatFormat.DISCORD, SIMPLE);
    assertThat(discord.get("allowed_mentions")).hasToString("{\"parse\":[]}");
    assertThat(discord.at("/embeds/0/description").asText())
        .isEqualTo("**Overdue**\n- Pay \\*now\\* · 9 days late · [open](" + URL + ")");
    assertThat(payload(ChatFormat.MATTERMOST, SIMPLE).get("text").asText())
        .endsWith("\n\n**Overdue**\n- [Pay \\*now\\*](" + URL + ") · 9 days late");
  }

  @ParameterizedTest
  @EnumSource(names = "JSON", mode = EnumSource.Mode.EXCLUDE)
  void aTitleNeitherPingsNorLinks(ChatFormat format) {
    String title =
        "@channel @here @everyone @ann <!channel> <@U1> <at>Bo</at> <https://x.example|y> www.x.example {{DATE(1)}}\n# Big";
    assertThat(
            format.payload(
                message(
                    new ChatMessage.Row(title, "", "javascript:alert(1)"),
                    new ChatMessage.Row("b", "", URL + ") @all"))))
        .contains("everyone")
        .doesNotContainPattern("@\\w|<[!@/\\w]|://x|www\\.|\\{\\{|\\\\n#|javascript");
  }

  @Test
  void mattermostIsLeftNoLinkToForge() throws IOException {
    ChatMessage message = message(new ChatMessage.Row("a](b) <c|d> &#64;all \\", "", URL));
    assertThat(payload(ChatFormat.MATTERMOST, message).get("text").asText())
        .endsWith("- [a\\]\\(b\\) &lt;\u200Bc\\|d\\> &amp;\\#64;all \\\\](" + URL + ")");
  }

  @ParameterizedTest
  @CsvSource({"SLACK, 13000", "DISCORD, 4096", "TEAMS, 14000", "MATTERMOST, 16383"})
  void aLongDigestFitsAndCountsWhatItLeavesOut(ChatFormat format, int limit) {
    ChatMessage.Row late = new ChatMessage.Row("Late " + "語*".repeat(500), "1 day late", URL);
    ChatMessage.Section today =
        new ChatMessage.Section("Today", List.of(new ChatMessage.Row("Water", "", URL)), 0);
    String payload =
        format.payload(
            message(
                List.of(
                    new ChatMessage.Section("Overdue", Collections.nCopies(300, late), 0), today)));
    long shown = Pattern.compile("Late ").matcher(payload).results().count();
    assertThat(shown).isGreaterThan(3);
    assertThat(payload).contains("… and " + (300 - shown) + " more", "Water");
    assertThat(payload.getBytes(UTF_8).length).isLessThanOrEqualTo(limit);
  }

  private static JsonNode payload(ChatFormat format, ChatMessage message) throws IOException {
    return new ObjectMapper().readTree(format.payload(message));
  }

  private static ChatMessage message(ChatMessage.Row... rows) {
    return message(List.of(new ChatMessage.Section("Overdue", List.of(rows), 0)));
  }

  private static ChatMessage message(List<ChatMessage.Section> sections) {
    return new ChatMessage(
        "acme/plans", URL, LocalDate.of(2026, 2, 10), "Tue 10 Feb 2026: 1 overdue", sections);
  }
}
