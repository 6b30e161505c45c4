package io.github.mdagenda.format;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.date.DateParser;
import io.github.mdagenda.format.date.DateScanner;
import io.github.mdagenda.format.date.DayOrder;
import io.github.mdagenda.format.date.WrittenDate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the day that a person asks for: a date with or without a year, {@code today}, {@code
 * tomorrow}, a weekday, or an offset such as {@code 3d}. A time may follow any of them.
 */
public final class WhenParser {
  private static final Pattern OFFSET = Pattern.compile("\\+?(\\d{1,4})([dbwmy])");

  /** The most years from one 29 February to the next. */
  private static final int LEAP_GAP = 8;

  private WhenParser() {}

  /**
   * A weekday means the next one after {@code today}, and a date without a year the next from it.
   */
  public static When parse(String text, LocalDate today) throws UnreadableWhenException {
    String words = Strings.squeeze(text);
    String first = words.split("[ ,]", 2)[0];
    Optional<When> known =
        relativeDay(first.toLowerCase(Locale.ROOT), today)
            .flatMap(day -> DateParser.parse(day + words.substring(first.length())));
    When when = known.isPresent() ? known.get() : written(words, today);
    if (when.date().getYear() < 1000) {
      throw unreadable(words);
    }
    return when;
  }

  private static Optional<LocalDate> relativeDay(String word, LocalDate today) {
    Matcher offset = OFFSET.matcher(word);
    if (offset.matches()) {
      Interval unit = Interval.of(1, offset.group(2).charAt(0));
      return Optional.of(unit.occurrence(today, Integer.parseInt(offset.group(1))));
    }
    return switch (word) {
      case "today" -> Optional.of(today);
      case "tomorrow" -> Optional.of(today.plusDays(1));
      default ->
          Arrays.stream(DayOfWeek.values())
              .filter(
                  day ->
                      word.length() >= 3 && nameOf(day).toLowerCase(Locale.ROOT).startsWith(word))
              .findFirst()
              .map(day -> today.with(TemporalAdjusters.next(day)));
    };
  }

  private static When written(String words, LocalDate today) throws UnreadableWhenException {
    DateParser.Result inNotation = DateParser.interpret(words);
    if (inNotation.when() != null) {
      if (inNotation.problem() != null) {
        throw new UnreadableWhenException(inNotation.problem());
      }
      return inNotation.when();
    }
    List<WrittenDate> dates = DateScanner.scan(words, 0, words.length());
    if (dates.isEmpty() || dates.get(0).start() > 0 || dates.get(0).end() < words.length()) {
      throw unreadable(words);
    }
    WrittenDate date = dates.get(0);
    LocalDate day = dayOf(date, DayOrder.DAY_FIRST, words, today);
    if (date.needsOrder()) {
      LocalDate other = dayOf(date, DayOrder.MONTH_FIRST, words, today);
      throw new UnreadableWhenException(
          words + " could be " + day + " or " + other + "; write one of those");
    }
    DayOfWeek weekday = date.weekday();
    if (weekday != null && weekday != day.getDayOfWeek()) {
      throw new UnreadableWhenException(
          day + " is a " + nameOf(day.getDayOfWeek()) + ", not a " + nameOf(weekday));
    }
    return new When(day, date.time());
  }

  private static LocalDate dayOf(WrittenDate date, DayOrder order, String words, LocalDate today)
      throws UnreadableWhenException {
    return IntStream.rangeClosed(today.getYear(), today.getYear() + LEAP_GAP)
        .mapToObj(year -> date.lastDay(year, order))
        .flatMap(Optional::stream)
        .filter(day -> date.year() != 0 || !day.isBefore(today))
        .findFirst()
        .orElseThrow(() -> new UnreadableWhenException(words + " does not exist"));
  }

  private static String nameOf(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static UnreadableWhenException unreadable(String words) {
    return new UnreadableWhenException(
        "cannot read \""
            + Strings.shorten(words, 40)
            + "\" as a day; write it like 2026-03-15, 15 March, tomorrow, friday, 3d, 2w or 1m");
  }
}
