package io.github.mdagenda.bot.identity;

import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.Strings;
import java.util.List;
import java.util.Objects;

/**
 * Identifies a task across commits. It leaves out the line number, which shifts.
 *
 * @param id the author's fixed identity, or empty
 * @param dates one {@link #signature} for each timestamp
 * @param twin how many earlier tasks have the same file, path, title and dates
 */
public record TaskIdentity(
    String file, List<String> path, String title, String id, List<String> dates, int twin) {

  // An identity is stored in an issue's body, so each part is bounded.
  private static final int LONGEST_TEXT = 200;
  private static final int MOST_HEADINGS = 6;
  private static final int MOST_DATES = 100;

  /** The identity of {@code task}, as the first of any twins. */
  public static TaskIdentity of(Task task) {
    return of(task, 0);
  }

  static TaskIdentity of(Task task, int twin) {
    List<String> path = task.path();
    return new TaskIdentity(
        task.file(),
        path.stream()
            .skip(Math.max(0, path.size() - MOST_HEADINGS))
            .map(TaskIdentity::bounded)
            .toList(),
        bounded(task.title()),
        bounded(Objects.requireNonNullElse(task.id(), "")),
        task.timestamps().stream().limit(MOST_DATES).map(TaskIdentity::signature).toList(),
        twin);
  }

  /** A timestamp as one word, such as {@code R2026-02-17T09:00} for a reminder. */
  public static String signature(Timestamp timestamp) {
    return timestamp.kind().name().substring(0, 1)
        + timestamp.date()
        + (timestamp.time() == null ? "" : "T" + timestamp.time());
  }

  /** A short name for this identity, which its twins share. */
  public String fingerprint() {
    return Hashes.of(8, file, String.join("\n", path), title, String.join("\n", dates));
  }

  /** What a closed issue shares with its task after new dates: the place and the title. */
  public String placeKey() {
    return String.join("\n", "place", file, String.join("\n", path), title);
  }

  /** What a closed issue shares with its task after a move or a rewording: dates and numbers. */
  public String dateKey() {
    return "dates " + dates + TitleWords.of(title).numbers();
  }

  /** The title, less the word at which a long one was cut. */
  String wholeWords() {
    return title.length() <= LONGEST_TEXT
        ? title
        : title.substring(0, Math.max(0, title.lastIndexOf(' ')));
  }

  private static String bounded(String text) {
    return text.length() <= LONGEST_TEXT
        ? text
        : Strings.shorten(text, LONGEST_TEXT) + Hashes.of(8, text);
  }
}
