package io.github.mdagenda.format.date;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Reads the time after a day: T17:00Z, at 5pm (AoE), à 17h30 and 9:00–10:30 CET. */
final class TimesOfDay {
  /**
   * A time as it is written.
   *
   * @param meridiem 0 for "am", 12 for "pm", and otherwise -1
   * @param isMarked whether something more than a number shows that this is a time
   */
  private record Reading(int hour, int minute, int meridiem, boolean isMarked, int next) {
    LocalTime time(int halfOfDay) {
      if (hour == 24) {
        return LocalTime.of(23, 59);
      }
      return LocalTime.of(halfOfDay < 0 || hour > 12 ? hour : hour % 12 + halfOfDay, minute);
    }

    /** The start of a range shares the end's "pm", unless it would then be the later one. */
    LocalTime timeBefore(Reading end) {
      boolean shares = meridiem < 0 && !time(end.meridiem).isAfter(end.time(end.meridiem));
      return time(shares ? end.meridiem : meridiem);
    }
  }

  private TimesOfDay() {}

  static void read(DateParts date, TokenLine line) {
    int at = date.next;
    boolean isIso = line.get(at).is("t") && line.get(at).glued();
    int from = isIso ? at + 1 : line.skip(line.skip(at, ",-"), DateWord.Role.AT);
    Reading start = reading(line, from);
    if (start == null) {
      readLoneZone(date, line);
      return;
    }
    int afterConnector = line.skip(start.next(), DateWord.Role.UNTIL);
    Reading end = afterConnector > start.next() && !isIso ? reading(line, afterConnector) : null;
    boolean isRange = end != null && end.isMarked();
    if (!isRange && !start.isMarked()) {
      return;
    }
    int next = afterZone(line, end != null && isRange ? end.next() : start.next(), isIso);
    date.time = end != null && isRange ? start.timeBefore(end) : start.time(start.meridiem());
    date.extendTo(line, next);
  }

  /** Takes a zone without a time, as in "15 March (AoE)". Short ones may be other words. */
  private static void readLoneZone(DateParts date, TokenLine line) {
    if (line.get(line.skip(date.next, "(")).key().length() > 2) {
      date.extendTo(line, afterZone(line, date.next, false));
    }
  }

  private static @Nullable Reading reading(TokenLine line, int from) {
    TokenLine.Phrase meridiem =
        line.get(from).isAlphanumeric() ? null : line.find(from, DateWord.Role.MERIDIEM);
    int at = meridiem == null ? from : meridiem.next();
    int hour = line.get(at).small();
    if (hour < 0 || hour > 24) {
      return null;
    }
    int next = at + 1;
    int minute = 0;
    if (hasMinutes(line, next)) {
      minute = line.get(next + 1).small();
      next = afterSeconds(line, next + 2);
    }
    next =
        line.get(next).is("h") && !line.get(next).glued()
            ? next
            : line.skip(next, DateWord.Role.HOUR);
    if (line.get(next + 1).isOneOf("分분") && line.get(next).small() >= 0) {
      minute = line.get(next).small();
      next += 2;
    }
    TokenLine.Phrase after = line.find(next, DateWord.Role.MERIDIEM);
    if (after != null) {
      meridiem = after;
      next = after.next();
    }
    return minute < 60
        ? new Reading(hour, minute, meridiem == null ? -1 : meridiem.value(), next > at + 1, next)
        : null;
  }

  private static boolean hasMinutes(TokenLine line, int at) {
    DateToken separator = line.get(at);
    boolean hasUnit =
        line.has(at + 2, DateWord.Role.HOUR)
            || line.has(at + 2, DateWord.Role.MERIDIEM)
            || line.has(at - 2, DateWord.Role.AT)
            || line.skip(at - 3, DateWord.Role.AT) == at - 1;
    return separator.glued()
        && line.isGluedNumber(at + 1)
        && line.get(at + 1).digits() == 2
        && (separator.is(":") || separator.is("h") || (separator.is(".") && hasUnit));
  }

  private static int afterSeconds(TokenLine line, int at) {
    if (!line.isGlued(at, ":") || !line.isGluedNumber(at + 1)) {
      return at;
    }
    return line.isGlued(at + 2, ".") && line.isGluedNumber(at + 3) ? at + 4 : at + 2;
  }

  private static int afterZone(TokenLine line, int at, boolean isIso) {
    int name = line.skip(at, "(");
    TokenLine.Phrase zone = line.isCapitalized(name) ? line.find(name, DateWord.Role.ZONE) : null;
    if (zone == null) {
      return isIso || line.get(at).is("+") ? afterOffset(line, at) : at;
    }
    int next = line.get(zone.next()).glued() ? afterOffset(line, zone.next()) : zone.next();
    if (name == at) {
      return next;
    }
    return line.get(next).is(")") ? next + 1 : at;
  }

  private static int afterOffset(TokenLine line, int at) {
    if (!line.get(at).isOneOf("+-")
        || !line.isGluedNumber(at + 1)
        || (line.get(at + 2).glued() && line.get(at + 2).isAlphanumeric())) {
      return at;
    }
    return line.isGlued(at + 2, ":") && line.isGluedNumber(at + 3) ? at + 4 : at + 2;
  }
}
