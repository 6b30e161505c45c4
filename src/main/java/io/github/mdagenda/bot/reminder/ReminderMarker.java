package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the bot remembers about a reminder issue: a typed view of the issue's marker. */
record ReminderMarker(Marker raw) {
  static final String KIND = "reminder";

  /** Stands in the list of others when there are too many to list. */
  static final String CROWDED = "*";

  /** Where the bot left the issue. The issue's state tells what people did since. */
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
   * Starts the marker of an issue.
   *
   * @param key what all the issues of one task share
   * @param round how many issues the task had before this one
   */
  static ReminderMarker start(String label, String self, String key, int round) {
    return new ReminderMarker(
        Marker.of(KIND, label, self).with("key", key).with("round", round).with("reader", 2));
  }

  /** Whether the first release opened the issue, which drew the end of some titles elsewhere. */
  boolean isFromFirstReader() {
    return raw.get("reader").isEmpty();
  }

  String key() {
    return raw.get("key");
  }

  int round() {
    return raw.number("round");
  }

  TaskIdentity identity() {
    return new TaskIdentity(
        raw.get("file"),
        raw.list("path"),
        raw.get("title"),
        raw.get("id"),
        raw.list("dates"),
        raw.number("twin"));
  }

  String notation() {
    return raw.get("notation");
  }

  /** The fingerprints of look-alike tasks that had no issue of their own to be known by. */
  List<String> others() {
    return raw.list("others");
  }

  /** This marker with the task's present place, title and dates. */
  ReminderMarker following(TaskContext context) {
    TaskIdentity identity = context.identity();
    return new ReminderMarker(
        moving(move().filter(move -> move.isOwed(context)))
            .raw
            .with("file", identity.file())
            .with("path", identity.path())
            .with("title", identity.title())
            .with("id", identity.id())
            .with("dates", identity.dates())
            .with("twin", identity.twin())
            .with("notation", context.task().notation().key())
            .with("others", others().containsAll(context.others()) ? others() : context.others()));
  }

  /** The last trigger that people were told of. */
  LocalDateTime announced() {
    return moment(raw.get("announced"));
  }

  /** The day that the last announced trigger was about. */
  LocalDate occurrence() {
    return moment(raw.get("occurrence") + "T00:00").toLocalDate();
  }

  ReminderMarker announcing(Trigger trigger) {
    return new ReminderMarker(
        raw.with("announced", trigger.at().toString())
            .with("occurrence", trigger.day().toString()));
  }

  /** What the bot last put on the issue. Any difference from it is a person's change. */
  IssueContent shown() {
    return new IssueContent(
        raw.get("named"),
        raw.list("labels"),
        raw.list("assignees"),
        raw.list("told"),
        raw.get("text"));
  }

  /** The first of the dates of this kind that the issue shows. */
  Optional<LocalDate> shownDate(Timestamp.Kind kind) {
    return shown().dates().stream()
        .filter(date -> date.length() > 10 && date.charAt(0) == kind.name().charAt(0))
        .map(date -> moment(date.substring(1, 11) + "T00:00").toLocalDate())
        .findFirst();
  }

  ReminderMarker showing(IssueContent content) {
    return new ReminderMarker(
        raw.with("named", content.titleHash())
            .with("labels", content.labels())
            .with("assignees", content.assignees())
            .with("told", content.dates())
            .with("text", content.textHash())
            .with("wording", 2));
  }

  /** Whether the text is the first release's, which later ones reword. */
  boolean hasFirstWording() {
    return raw.get("wording").isEmpty();
  }

  /** This marker without what depends on the wording alone. */
  Marker withoutWording() {
    return raw.with("wording", "").with("named", "").with("text", "");
  }

  Optional<LocalDateTime> snoozedUntil() {
    return Optional.of(raw.get("snooze"))
        .filter(text -> !text.isEmpty())
        .map(ReminderMarker::moment);
  }

  ReminderMarker snoozing(Optional<LocalDateTime> until) {
    return new ReminderMarker(raw.with("snooze", until.map(LocalDateTime::toString).orElse("")));
  }

  Optional<PendingMove> move() {
    return PendingMove.parse(raw.list("move"));
  }

  ReminderMarker moving(Optional<PendingMove> move) {
    return new ReminderMarker(raw.with("move", move.map(PendingMove::values).orElse(List.of())));
  }

  Phase phase() {
    return Arrays.stream(Phase.values())
        .filter(phase -> phase.word().equals(raw.get("phase")))
        .findFirst()
        .orElse(Phase.ACTIVE);
  }

  /** Whether the bot has dealt with the person's closing at {@code time}. */
  boolean isSettledFor(String time) {
    return phase() == Phase.SETTLED && raw.get("closing").equals(time);
  }

  /** The person whose token the bot closed the issue with; empty for an app's token. */
  String closingLogin() {
    return phase().isClosedByBot() ? raw.get("closing") : "";
  }

  ReminderMarker in(Phase phase, String closing) {
    return new ReminderMarker(raw.with("phase", phase.word()).with("closing", closing));
  }

  private static LocalDateTime moment(String text) {
    try {
      return LocalDateTime.parse(text);
    } catch (DateTimeParseException damaged) {
      return LocalDate.EPOCH.atStartOfDay();
    }
  }
}
