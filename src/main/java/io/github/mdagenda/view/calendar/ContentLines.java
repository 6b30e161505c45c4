package io.github.mdagenda.view.calendar;

import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The lines of an iCalendar file, escaped and folded. */
final class ContentLines {
  /** RFC 5545, section 3.1. */
  private static final int MAX_OCTETS = 75;

  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

  private final StringBuilder lines = new StringBuilder();

  static String date(LocalDate date) {
    return DateTimeFormatter.BASIC_ISO_DATE.format(date);
  }

  static String dateTime(LocalDateTime moment) {
    return DATE_TIME.format(moment);
  }

  /** Adds a property whose value is already in iCalendar's syntax. */
  ContentLines add(String name, String value) {
    String line = name + ":" + value;
    int octets = 0;
    for (int point : line.codePoints().toArray()) {
      int width = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      if (octets + width > MAX_OCTETS) {
        lines.append("\r\n ");
        octets = 1;
      }
      lines.appendCodePoint(point);
      octets += width;
    }
    lines.append("\r\n");
    return this;
  }

  ContentLines text(String name, String text) {
    return add(name, escape(text));
  }

  /** {@code text} as one value on one line. */
  static String escape(String text) {
    return Strings.printable(text).replace("\\", "\\\\").replace(";", "\\;").replace(",", "\\,");
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
