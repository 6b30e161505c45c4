package io.github.mdagenda.markdown;

import io.github.mdagenda.text.Strings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date as people type it. */
final class Dates {
  private static final String TIME = "(?:[ T](?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::\\d\\d)?)?";
  private static final Pattern DATE =
      Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)" + TIME);

  private Dates() {}

  /** A day and perhaps a time of it. */
  record When(LocalDate date, @Nullable LocalTime time) {}

  /** Reads {@code text}, which is at {@code offset}, or reports why it is no date. */
  static @Nullable When read(String text, int offset, Problems problems) {
    Matcher parts = DATE.matcher(text);
    if (!parts.matches()) {
      problems.error(
          offset,
          "cannot read the date "
              + Strings.shorten(text, 40)
              + "; write it as 2026-02-10 or 2026-02-10 09:00");
      return null;
    }
    try {
      LocalDate date =
          LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
      return new When(
          date,
          parts.group("hour") == null
              ? null
              : LocalTime.of(number(parts, "hour"), number(parts, "minute")));
    } catch (DateTimeException impossible) {
      problems.error(offset, text + " does not exist");
      return null;
    }
  }

  private static int number(Matcher parts, String name) {
    return Integer.parseInt(parts.group(name));
  }
}
