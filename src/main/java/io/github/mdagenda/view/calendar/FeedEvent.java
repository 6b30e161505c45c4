package io.github.mdagenda.view.calendar;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.github.mdagenda.core.task.Series;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Strings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One VEVENT.
 *
 * @param repository where the task lives, if that is another repository; else empty
 */
record FeedEvent(
    String uid, Series series, Recurrence days, String repository, @Nullable String url) {
  /** The length of an event with no end: long enough for a calendar to show its title. */
  private static final Duration DEFAULT_LENGTH = Duration.ofMinutes(30);

  /** When the alarm of an all-day event rings. */
  private static final Duration MORNING = Duration.ofHours(9);

  /**
   * The DTSTAMP, which is required. It is constant so that an unchanged agenda gives an unchanged
   * file.
   */
  private static final String STAMP = "20000101T000000Z";

  static boolean isUtc(ZoneId zone) {
    return zone.normalized().equals(ZoneOffset.UTC);
  }

  boolean isTimed() {
    return series.timestamp().time() != null;
  }

  void write(ZoneId zone, ContentLines lines) {
    Task task = series.task();
    lines.add("BEGIN", "VEVENT").add("UID", uid).add("DTSTAMP", STAMP);
    writeTimes(zone, lines);
    if (!days.rule().isEmpty()) {
      lines.add("RRULE", days.rule() + until(zone));
    }
    lines.text("SUMMARY", summary()).add("DESCRIPTION", description());
    if (url != null) {
      lines.add("URL", Strings.printable(url));
    }
    if (!task.labels().isEmpty()) {
      lines.add(
          "CATEGORIES", task.labels().stream().map(ContentLines::escape).collect(joining(",")));
    }
    boolean takesTime = series.timestamp().kind() == Timestamp.Kind.EVENT && isTimed();
    lines.add("TRANSP", takesTime ? "OPAQUE" : "TRANSPARENT");
    for (Duration trigger : alarms()) {
      lines
          .add("BEGIN", "VALARM")
          .add("ACTION", "DISPLAY")
          .text("DESCRIPTION", summary())
          .add("TRIGGER", (trigger.isNegative() ? "-" : "") + trigger.abs())
          .add("END", "VALARM");
    }
    lines.add("END", "VEVENT");
  }

  private void writeTimes(ZoneId zone, ContentLines lines) {
    Timestamp timestamp = series.timestamp();
    LocalDate endDate = timestamp.endDate();
    LocalDate last =
        days.first()
            .plusDays(
                endDate == null
                    ? 0
                    : Math.max(0, ChronoUnit.DAYS.between(timestamp.date(), endDate)));
    LocalTime time = timestamp.time();
    if (time == null) {
      lines.add("DTSTART;VALUE=DATE", ContentLines.date(days.first()));
      lines.add("DTEND;VALUE=DATE", ContentLines.date(last.plusDays(1)));
      return;
    }
    LocalDateTime start = days.first().atTime(time);
    LocalDateTime end = last.atTime(requireNonNullElse(timestamp.endTime(), time));
    String parameter = isUtc(zone) ? "" : ";TZID=" + ZoneDefinition.name(zone);
    String suffix = isUtc(zone) ? "Z" : "";
    lines.add("DTSTART" + parameter, ContentLines.dateTime(start) + suffix);
    lines.add(
        "DTEND" + parameter,
        ContentLines.dateTime(end.isAfter(start) ? end : start.plus(DEFAULT_LENGTH)) + suffix);
  }

  private String until(ZoneId zone) {
    LocalDate end = series.end();
    if (end.equals(LocalDate.MAX)) {
      return "";
    }
    if (!isTimed()) {
      return ";UNTIL=" + ContentLines.date(end);
    }
    Instant last = end.atTime(LocalTime.MAX).atZone(zone).toInstant();
    return ";UNTIL=" + ContentLines.dateTime(LocalDateTime.ofInstant(last, ZoneOffset.UTC)) + "Z";
  }

  private String summary() {
    return (series.timestamp().kind() == Timestamp.Kind.DEADLINE ? "Deadline: " : "")
        + series.task().title()
        + (repository.isEmpty() ? "" : " (" + repository + ")");
  }

  /** Repeats the link, because not every calendar shows the URL property. */
  private String description() {
    Task task = series.task();
    return Stream.of(
            String.join(" › ", task.path()),
            task.deadline()
                .filter(
                    deadline -> !deadline.equals(series.timestamp()) && deadline.repeat() == null)
                .map(deadline -> "Deadline: " + deadline.date())
                .orElse(""),
            task.assignees().stream().map(login -> "@" + login).collect(joining(" ")),
            url == null ? task.file() + ":" + task.line() : url)
        .filter(line -> !line.isEmpty())
        // Some calendars read a description as HTML.
        .map(line -> ContentLines.escape(line.replace('<', '‹')))
        .collect(joining("\\n"));
  }

  /** An alarm when the event is due. A deadline has another, its warning period or a day before. */
  private List<Duration> alarms() {
    Timestamp timestamp = series.timestamp();
    Duration due = isTimed() ? Duration.ZERO : MORNING;
    int warning =
        timestamp.kind() == Timestamp.Kind.DEADLINE
            ? requireNonNullElse(timestamp.warningDays(), 1)
            : 0;
    return warning > 0 ? List.of(due.minusDays(warning), due) : List.of(due);
  }
}
