package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.TextScan;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A timestamp as Org writes it: {@code <2026-02-10 Tue 09:00-10:30 +1w -2d>}, or inactive in square
 * brackets. The day's name may be in any language, and is not checked.
 *
 * @param range with its brackets, and without {@code until}
 * @param possible whether the date and time exist; if not, they overflow, as 30 February does into
 *     March
 * @param steps its repeater and warning period, as written
 * @param until the second half of {@code <…>--<…>}
 */
public record OrgTimestamp(
    Range range,
    boolean active,
    boolean possible,
    LocalDate date,
    @Nullable LocalTime time,
    @Nullable LocalTime endTime,
    List<TimestampStep> steps,
    @Nullable OrgTimestamp until) {
  private static final String DATE_SHAPE = "0000-00-00";
  private static final int MINUTES_A_DAY = 24 * 60;

  /** No real timestamp is longer, and a bound keeps a line of unclosed ones linear. */
  private static final int LONGEST = 80;

  /** The timestamp or range whose bracket is at {@code start}, if it ends by {@code limit}. */
  public static @Nullable OrgTimestamp parse(String text, int start, int limit) {
    OrgTimestamp first = single(text, start, limit);
    if (first == null) {
      return null;
    }
    int end = first.range.end();
    int next = TextScan.skip(text, '-', end, Math.min(limit, end + 3));
    OrgTimestamp second = next > end ? single(text, next, limit) : null;
    return second == null || second.active != first.active
        ? first
        : new OrgTimestamp(
            first.range,
            first.active,
            first.possible && second.possible,
            first.date,
            first.time,
            first.endTime,
            first.steps,
            second);
  }

  /**
   * Whether a word of the timestamp {@code text} starts as a repeater does, and is no time zone.
   */
  public static boolean suggestsRepeater(String text) {
    return LineChecks.words(text).stream()
        .anyMatch(word -> word.matches("\\.?\\+(?!\\d\\d:?\\d\\d\\b).*"));
  }

  /** {@code 2026-02-10 Tue}, as Emacs writes a day in English. */
  public static String format(LocalDate date) {
    String day = date.getDayOfWeek().name();
    return date + " " + day.charAt(0) + day.substring(1, 3).toLowerCase(Locale.ROOT);
  }

  /** {@code [2026-02-10 Tue 09:00]}. */
  public static String inactive(LocalDateTime moment) {
    LocalTime time = moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    return "[" + format(moment.toLocalDate()) + " " + time + "]";
  }

  /** Its text, with the second half of a range. */
  public Range wholeRange() {
    return until == null ? range : new Range(range.start(), until.range.end());
  }

  /** When it starts: at midnight if it has no time. */
  public LocalDateTime start() {
    return date.atTime(time == null ? LocalTime.MIDNIGHT : time);
  }

  public @Nullable TimestampStep repeater() {
    return step(true);
  }

  Timestamp toTimestamp(Timestamp.Kind kind) {
    TimestampStep repeater = repeater();
    TimestampStep warning = step(false);
    return new Timestamp(
        kind,
        date,
        time,
        until == null ? null : until.date,
        until == null ? endTime : until.time,
        repeater == null || repeater.count() == 0
            ? null
            : new Interval(repeater.count(), repeater.unit(), Interval.MonthEnd.OVERFLOW),
        warning == null || kind == Timestamp.Kind.EVENT ? null : warning.days(),
        wholeRange());
  }

  private @Nullable TimestampStep step(boolean repeater) {
    for (TimestampStep step : steps) {
      if (step.isRepeater() == repeater) {
        return step;
      }
    }
    return null;
  }

  private static @Nullable OrgTimestamp single(String text, int start, int limit) {
    int close = close(text, start, Math.min(limit, start + LONGEST));
    if (close < 0) {
      return null;
    }
    int minutes = -1;
    int endMinutes = -1;
    List<TimestampStep> steps = new ArrayList<>(0);
    int at = start + 1 + DATE_SHAPE.length();
    while ((at = LineChecks.skipBlanks(text, at, close)) < close) {
      int end = LineChecks.skipWord(text, at, close);
      if (minutes < 0 && LineChecks.isDigit(text.charAt(at))) {
        minutes = minutes(text, at, end);
        endMinutes = minutes(text, TextScan.find(text, '-', at, end) + 1, end);
      } else if (!Character.isLetter(text.charAt(at))) {
        TimestampStep step = TimestampStep.parse(text.substring(at, end));
        steps.addAll(step == null ? List.of() : List.of(step));
      }
      at = end;
    }
    int month = Integer.parseInt(text, start + 6, start + 8, 10);
    int day = Integer.parseInt(text, start + 9, start + 11, 10);
    LocalDate date =
        LocalDate.of(Integer.parseInt(text, start + 1, start + 5, 10), 1, 1)
            .plusMonths(month - 1L)
            .plusDays(day - 1L);
    return new OrgTimestamp(
        new Range(start, close + 1),
        text.charAt(start) == '<',
        date.getMonthValue() == month && date.getDayOfMonth() == day && minutes <= MINUTES_A_DAY,
        date.plusDays(minutes / MINUTES_A_DAY),
        minutes < 0 ? null : LocalTime.MIDNIGHT.plusMinutes(minutes),
        minutes < 0 || endMinutes < 0
            ? null
            : LocalTime.MIDNIGHT.plusMinutes(Math.min(endMinutes, MINUTES_A_DAY - 1)),
        List.copyOf(steps),
        null);
  }

  /** The closing bracket of a timestamp that opens at {@code start}, or -1. */
  private static int close(String text, int start, int limit) {
    int dateEnd = start + 1 + DATE_SHAPE.length();
    if (dateEnd >= limit || "<[".indexOf(text.charAt(start)) < 0 || !isDate(text, start + 1)) {
      return -1;
    }
    int at = dateEnd;
    while (at < limit && "<>[]\r\n".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at < limit
            && text.charAt(at) == (text.charAt(start) == '<' ? '>' : ']')
            && (at == dateEnd || text.charAt(dateEnd) == ' ')
        ? at
        : -1;
  }

  private static boolean isDate(String text, int start) {
    for (int i = 0; i < DATE_SHAPE.length(); i++) {
      char c = text.charAt(start + i);
      if (DATE_SHAPE.charAt(i) == '-' ? c != '-' : !LineChecks.isDigit(c)) {
        return false;
      }
    }
    return true;
  }

  /** The minutes since midnight of the {@code H:MM} at {@code start}, or -1. */
  private static int minutes(String text, int start, int end) {
    int colon = TextScan.skipDigits(text, start, end);
    if (colon == start
        || colon > start + 2
        || !text.startsWith(":", colon)
        || TextScan.skipDigits(text, colon + 1, end) != colon + 3) {
      return -1;
    }
    return Integer.parseInt(text, start, colon, 10) * 60
        + Integer.parseInt(text, colon + 1, colon + 3, 10);
  }
}
