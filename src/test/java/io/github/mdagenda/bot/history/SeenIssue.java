package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An issue as anyone can read it at one moment. */
record SeenIssue(
    int number,
    String title,
    String body,
    boolean isOpen,
    boolean closedByPerson,
    List<String> labels,
    List<String> comments) {

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  boolean isReminder() {
    return body.contains("<!-- mdagenda v1 reminder");
  }

  boolean isDashboard() {
    return body.contains("<!-- mdagenda v1 dashboard");
  }

  /** Whether the bot closed it because two runs had each opened one. */
  boolean isDroppedDuplicate() {
    return body.contains("opened this twice");
  }

  /** Whether both were opened for the same occurrence of the same task. */
  boolean isTwinOf(SeenIssue other) {
    return round().equals(other.round());
  }

  /** The body as a reader sees it. */
  String text() {
    return visible(body);
  }

  /** The lines with a tick box, as they are stored. */
  List<String> boxes() {
    return body.lines().filter(line -> line.matches(" *- \\[[ x]] .*")).toList();
  }

  /** The boxes that stand for the tasks shown, without the ticks that are kept below them. */
  List<String> ownBoxes() {
    String own = body.split("Ticked, and not yet in the file", -1)[0];
    return boxes().stream().filter(own::contains).toList();
  }

  static boolean isTicked(String box) {
    return box.strip().startsWith("- [x]");
  }

  /** How many of the bot's comments hold {@code words}. */
  int said(String words) {
    return (int) botComments().stream().filter(comment -> comment.contains(words)).count();
  }

  /** Whether the body names {@code day}. */
  boolean shows(LocalDate day) {
    return text().contains(worded(day));
  }

  /**
   * Whether it shows {@code day}, or came on that day for a repeat whose written date is earlier.
   */
  boolean isAbout(LocalDate day) {
    return shows(day) || body.contains(" occurrence=" + day);
  }

  /** A day as the bot words it for readers. */
  static String worded(LocalDate day) {
    return DAY.format(day);
  }

  /** The bot's comments as a reader sees them. */
  List<String> botComments() {
    return commentsMarked("<!-- mdagenda");
  }

  List<String> digests() {
    return commentsMarked("<!-- mdagenda v1 digest");
  }

  private List<String> commentsMarked(String marker) {
    return comments.stream()
        .filter(comment -> comment.contains(marker))
        .map(SeenIssue::visible)
        .toList();
  }

  private List<String> round() {
    return Pattern.compile(" (key|round)=\\w+")
        .matcher(body)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static String visible(String markdown) {
    return markdown.replaceAll("(?s)<!--.*?-->", "").replace('\u00a0', ' ').strip();
  }

  @Override
  public String toString() {
    return "#" + number + (isOpen ? " open " : " closed ") + title;
  }
}
