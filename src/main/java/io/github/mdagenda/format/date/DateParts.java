package io.github.mdagenda.format.date;

import io.github.mdagenda.core.text.Range;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One date, or one end of a range, with the places of its parts. The readers fill it in, and it
 * does not change after the scan. A number that is not written is 0.
 */
final class DateParts {
  enum Shape {
    YEAR_FIRST,
    NUMERIC,
    DAY_THEN_NAME,
    NAME_THEN_DAY,
    IDEOGRAPHIC,
    BARE_DAY,
    PERIOD
  }

  final Shape shape;
  WrittenDate.Precision precision = WrittenDate.Precision.DAY;
  int languages = DateVocabulary.ANY_LANGUAGE;

  /** The position of the token after what has been read so far. */
  int next;

  int year;

  /** The month, or a period's last month. If the order is open, this is the second number. */
  int month;

  /** The day. If the order is open, this is the first number. */
  int day;

  /** The length of a period in months. */
  int months = 1;

  /** The days of the month on which a period starts and, at the latest, ends. */
  int fromDay = 1;

  int toDay = 31;

  @Nullable DayOrder impliedOrder;
  boolean isOrderOpen;
  @Nullable DayOfWeek weekday;
  @Nullable LocalTime time;

  /** The whole date in the text, with its weekday and time. */
  Range whole;

  /** The day, the month and the year. */
  Range core;

  /** The day and the month. */
  Range body;

  @Nullable Range yearPlace;
  @Nullable Range monthPlace;
  @Nullable Range dayPlace;
  @Nullable Range ordinalPlace;
  @Nullable Range weekdayPlace;
  boolean isMonthShort;
  boolean isWeekdayShort;

  /** Starts with the tokens from {@code at} up to {@code next} as the body. */
  DateParts(Shape shape, TokenLine line, int at, int next) {
    this.shape = shape;
    this.next = next;
    this.body = line.range(at, next);
    this.core = body;
    this.whole = body;
  }

  void setDay(DateToken token) {
    day = token.small();
    dayPlace = token.range();
  }

  void setMonth(DateToken token) {
    month = token.small();
    monthPlace = token.range();
  }

  /** Takes a year of two or four digits, and widens the core to hold it. */
  void setYear(DateToken token) {
    int small = token.small();
    year = small < 0 ? token.year() : small + (small < 70 ? 2000 : 1900);
    yearPlace = token.range();
    core = new Range(Math.min(core.start(), token.start()), Math.max(core.end(), token.end()));
    whole = core;
  }

  void extendTo(TokenLine line, int position) {
    next = position;
    whole = new Range(whole.start(), line.get(position - 1).end());
  }

  void startAt(DateToken token) {
    whole = new Range(token.start(), whole.end());
  }

  /** Keeps the languages that also fit another word, unless none would be left. */
  void narrow(TokenLine.@Nullable Phrase phrase) {
    if (phrase != null && (languages & phrase.languages()) != 0) {
      languages &= phrase.languages();
    }
  }

  boolean hasMonthName() {
    return shape == Shape.DAY_THEN_NAME || shape == Shape.NAME_THEN_DAY;
  }

  boolean isInDigits() {
    return shape == Shape.YEAR_FIRST || shape == Shape.NUMERIC;
  }

  boolean isAmbiguous() {
    return isOrderOpen && day != month;
  }

  boolean isSwapped(DayOrder order) {
    return isOrderOpen && order == DayOrder.MONTH_FIRST;
  }

  int month(DayOrder order) {
    return isSwapped(order) ? day : month;
  }

  int day(DayOrder order) {
    return isSwapped(order) ? month : day;
  }

  Optional<LocalDate> lastDay(int inYear, DayOrder order) {
    int inMonth = month(order);
    if (inMonth < 1 || inMonth > 12) {
      return Optional.empty();
    }
    LocalDate first = LocalDate.of(inYear, inMonth, 1);
    int last =
        precision == WrittenDate.Precision.DAY
            ? day(order)
            : Math.min(toDay, first.lengthOfMonth());
    return last < 1 || last > first.lengthOfMonth()
        ? Optional.empty()
        : Optional.of(first.withDayOfMonth(last));
  }

  Optional<LocalDate> firstDay(int inYear, DayOrder order) {
    Optional<LocalDate> last = lastDay(inYear, order);
    return precision == WrittenDate.Precision.DAY || last.isEmpty()
        ? last
        : Optional.of(last.get().withDayOfMonth(fromDay).minusMonths(months - 1));
  }
}
