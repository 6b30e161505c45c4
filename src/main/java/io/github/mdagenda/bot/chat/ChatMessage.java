package io.github.mdagenda.bot.chat;

import io.github.mdagenda.bot.post.DigestContent;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The digest as plain text, which each {@link ChatFormat} dresses for its service.
 *
 * @param url where to see everything: the dashboard, or else the repository
 */
record ChatMessage(
    String repository, String url, LocalDate day, String headline, List<Section> sections) {
  private static final int LONGEST_TITLE = 150;

  /** Where a mention, a tag, a template, an address or an emoji code would be joined. */
  private static final Pattern JOINT =
      Pattern.compile("(?<=[@<{])(?=\\S)|(?<=:)(?=//|[\\w+-]+:)|(?i:(?<=www))(?=\\.)");

  /** An address in another repository's agenda can be anything. */
  private static final Pattern SAFE_URL = Pattern.compile("https?://[\\w.~:/?#@!$&+,;=%*-]+");

  /** The rows under one heading, and how many more there was no room for. */
  record Section(String heading, List<Row> rows, int omitted) {
    /** What follows the rows; empty if all are there. */
    String more() {
      return omitted == 0 ? "" : "… and " + omitted + " more";
    }
  }

  /**
   * One task.
   *
   * @param when such as "9 days late"
   * @param url empty if it has none
   */
  record Row(String title, String when, String url) {
    Row {
      url = SAFE_URL.matcher(url).matches() ? url : "";
    }

    /** The title on one line, with an invisible space in all that a service would act on. */
    String inertTitle() {
      return JOINT
          .matcher(Strings.shorten(Strings.printable(title), LONGEST_TITLE))
          .replaceAll("\u200B");
    }

    /** What follows the title. */
    String tail() {
      return when.isEmpty() ? "" : " · " + when;
    }
  }

  static ChatMessage of(DigestContent content, String repository, String url, LocalDate day) {
    List<Section> sections =
        content.sections().stream()
            .map(
                section ->
                    new Section(
                        section.name(), section.rows().stream().map(ChatMessage::row).toList(), 0))
            .toList();
    return new ChatMessage(repository, url, day, content.headline(), sections);
  }

  private static Row row(DigestContent.Row row) {
    Entry.Origin origin = row.entry().origin();
    LocalTime time = row.entry().time();
    return new Row(
        (origin == null ? "" : origin.repository() + ": ") + row.title(),
        row.distance() + (time == null ? "" : ", " + time),
        Objects.requireNonNullElse(row.url(), ""));
  }

  /** The repository and the headline. It holds no text from the files. */
  String summary() {
    return repository + ", " + headline;
  }

  /** This message with no more than {@code most} rows under each heading. */
  ChatMessage cutTo(int most) {
    List<Section> cut = new ArrayList<>();
    for (Section section : sections) {
      List<Row> kept = section.rows.stream().limit(most).toList();
      cut.add(
          new Section(section.heading, kept, section.omitted + section.rows.size() - kept.size()));
    }
    return new ChatMessage(repository, url, day, headline, cut);
  }
}
