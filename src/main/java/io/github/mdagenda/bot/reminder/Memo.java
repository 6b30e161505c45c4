package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the bot remembers about a reminder issue: a typed view of the marker. */
record Memo(Marker marker) {
  static final String KIND = "reminder";

  /** Stands in the list of others when there are too many to list. */
  static final String CROWDED = "*";

  /** Where the bot left the issue. The state tells what people did since. */
  enum Phase {
    /** Open. */
    ACTIVE,
    /** Closed by the bot, because the task was finished. */
    FINISHED,
    /** Closed by the bot, because the task was deleted. */
    REMOVED,
    /** Closed by the bot, in favour of an older issue. */
    DUPLICATE,
    /** Closed as completed by a person, and nothing is left to write back. */
    SETTLED;

    boolean isClosedByBot() {
      return this != ACTIVE && this != SETTLED;
    }

    String word() {
      return this == ACTIVE ? "" : name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Starts the memo of an issue.
   *
   * @param key what all the issues of one task share
   * @param round how many issues the task had before this one
   */
  static Memo start(String label, String self, String key, int round) {
    return new Memo(
        Marker.of(KIND, label, self).with("key", key).with("round", round).with("reader", 2));
  }

  /** Whether the first release opened the issue, which drew the end of some titles elsewhere. */
  boolean isFromFirstReader() {
    return marker.get("reader").isEmpty();
  }

  String key() {
    return marker.get("key");
  }

  int round() {
    return marker.number("round");
  }

  Identity identity() {
    return new Identity(
        marker.get("file"),
        marker.list("path"),
        marker.get("title"),
        marker.get("id"),
        marker.list("dates"),
        marker.number("twin"));
  }

  String notation() {
    return marker.get("notation");
  }

  /** The fingerprints of look-alike tasks that had no issue of their own to be known by. */
  List<String> others() {
    return marker.list("others");
  }

  /** Follows the task to where it is now. */
  Memo seeing(Task task) {
    Identity identity = task.identity();
    return new Memo(
        marker
            .with("file", identity.file())
            .with("path", identity.path())
            .with("title", identity.title())
            .with("id", identity.id())
            .with("dates", identity.dates())
            .with("twin", identity.twin())
            .with("notation", task.item().notation().key())
            .with("others", others().containsAll(task.others()) ? others() : task.others()));
  }

  /** The last arrival that people were told of. */
  LocalDateTime announced() {
    return moment(marker.get("announced"));
  }

  /** The day that the last announced arrival was about. */
  LocalDate occurrence() {
    return moment(marker.get("occurrence") + "T00:00").toLocalDate();
  }

  Memo announcing(Arrival arrival) {
    return new Memo(
        marker
            .with("announced", arrival.at().toString())
            .with("occurrence", arrival.day().toString()));
  }

  /** What the issue was last made to show, by which people's changes are told from the task's. */
  Face shown() {
    return new Face(
        marker.get("named"),
        marker.list("labels"),
        marker.list("assignees"),
        marker.list("told"),
        marker.get("text"));
  }

  /** The first of the dates of this kind that the issue shows. */
  Optional<LocalDate> shownDate(Timestamp.Kind kind) {
    return shown().dates().stream()
        .filter(date -> date.length() > 10 && date.charAt(0) == kind.name().charAt(0))
        .map(date -> moment(date.substring(1, 11) + "T00:00").toLocalDate())
        .findFirst();
  }

  Memo showing(Face face) {
    return new Memo(
        marker
            .with("named", face.titleHash())
            .with("labels", face.labels())
            .with("assignees", face.assignees())
            .with("told", face.dates())
            .with("text", face.textHash()));
  }

  Phase phase() {
    return Arrays.stream(Phase.values())
        .filter(phase -> phase.word().equals(marker.get("phase")))
        .findFirst()
        .orElse(Phase.ACTIVE);
  }

  /** Of a settled issue, when it was closed; of one that the bot closed, with whose token. */
  String closing() {
    return marker.get("closing");
  }

  Memo in(Phase phase, String closing) {
    return new Memo(marker.with("phase", phase.word()).with("closing", closing));
  }

  private static LocalDateTime moment(String text) {
    try {
      return LocalDateTime.parse(text);
    } catch (DateTimeParseException damaged) {
      return LocalDate.EPOCH.atStartOfDay();
    }
  }
}
