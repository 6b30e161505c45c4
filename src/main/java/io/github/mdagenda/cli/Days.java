package io.github.mdagenda.cli;

import io.github.mdagenda.text.UsageException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** Reads an option whose value is a day. */
final class Days {
  private Days() {}

  static LocalDate parse(String option, String value, LocalDate today) {
    try {
      return switch (value) {
        case "yesterday" -> today.minusDays(1);
        case "today" -> today;
        case "tomorrow" -> today.plusDays(1);
        default -> LocalDate.parse(value.startsWith("+") || value.startsWith("-") ? "" : value);
      };
    } catch (DateTimeParseException e) {
      throw new UsageException(
          option
              + " accepts a day such as 2026-02-10, yesterday, today or tomorrow, not \""
              + value
              + "\"",
          e);
    }
  }
}
