package io.github.mdagenda.cli;

import io.github.mdagenda.core.agenda.DayRange;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.date.DateParser;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an option whose value is a day: a date, a word such as today, or an offset from today. */
final class DayParser {
  static final String ACCEPTED = "a day such as 2026-03-01, today, tomorrow or +7d";

  private DayParser() {}

  static LocalDate parse(String option, String text, LocalDate today) {
    return read(text, today).orElseThrow(() -> UsageException.badValue(option, ACCEPTED, text));
  }

  /** The days between {@code --from} and {@code --until}, either of which may be left out. */
  static DayRange range(@Nullable String from, @Nullable String until, LocalDate today) {
    LocalDate first = from == null ? null : parse("--from", from, today);
    LocalDate last = until == null ? null : parse("--until", until, today);
    if (first != null && last != null && first.isAfter(last)) {
      throw new UsageException("--from " + first + " is after --until " + last);
    }
    return new DayRange(first, last);
  }

  static Optional<LocalDate> read(String text, LocalDate today) {
    return switch (text) {
      case "yesterday" -> Optional.of(today.minusDays(1));
      case "today" -> Optional.of(today);
      case "tomorrow" -> Optional.of(today.plusDays(1));
      default ->
          text.matches("[-+]\\d{1,4}[dwmy]")
              ? Optional.of(offset(text, today))
              : DateParser.parse(text).map(When::date);
    };
  }

  private static LocalDate offset(String text, LocalDate today) {
    int count = Integer.parseInt(text.substring(0, text.length() - 1));
    return switch (text.charAt(text.length() - 1)) {
      case 'd' -> today.plusDays(count);
      case 'w' -> today.plusWeeks(count);
      case 'm' -> today.plusMonths(count);
      default -> today.plusYears(count);
    };
  }
}
