package io.github.mdagenda.format.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A day, a period or a range that {@link DateScanner} found. It holds only what is written: the
 * caller supplies a missing year, and the order of an ambiguous day and month.
 *
 * @param first the start of a range; for any other date it is the same as {@code last}
 * @param last the date, or the end of a range
 */
public record WrittenDate(DateParts first, DateParts last) {
  /** What the date names. A half-year counts as a quarter, and a part of a month as a month. */
  public enum Precision {
    DAY,
    MONTH,
    QUARTER
  }

  /** The offset of the first character, which may belong to a weekday or to "end of". */
  public int start() {
    return first.whole.start();
  }

  /** The offset after the last character, which may belong to a weekday, a time or a zone. */
  public int end() {
    return last.whole.end();
  }

  public Precision precision() {
    return last.precision;
  }

  /** Whether day and month are digits, with the year last or absent. */
  public boolean isNumeric() {
    return last.shape == DateParts.Shape.NUMERIC;
  }

  public boolean isRange() {
    return !first.equals(last);
  }

  /** The year of the last day, or 0 if none is written. */
  public int year() {
    return lastYear(0, orderOr(DayOrder.DAY_FIRST));
  }

  /** The weekday that is written with the last day, right or wrong. */
  public @Nullable DayOfWeek weekday() {
    return last.weekday;
  }

  /** The time of the last day as written, in whatever zone. A range of times gives its start. */
  public @Nullable LocalTime time() {
    return last.time;
  }

  /** The order of a numeric date that allows only one, or is dotted. */
  public @Nullable DayOrder impliedOrder() {
    return last.impliedOrder != null ? last.impliedOrder : first.impliedOrder;
  }

  /** Whether both orders are possible and give different days. */
  public boolean needsOrder() {
    return impliedOrder() == null && (first.isAmbiguous() || last.isAmbiguous());
  }

  /**
   * The last day, or nothing if there is no such day.
   *
   * @param year the last day's year, used only if none is written
   * @param order used only if the date {@link #needsOrder()}
   */
  public Optional<LocalDate> lastDay(int year, DayOrder order) {
    DayOrder actual = orderOr(order);
    return last.lastDay(lastYear(year, actual), actual);
  }

  /** The first day of the range or period, for the same arguments as {@link #lastDay}. */
  public Optional<LocalDate> firstDay(int year, DayOrder order) {
    DayOrder actual = orderOr(order);
    int firstYear = first.year != 0 ? first.year : lastYear(year, actual) - newYears(actual);
    return first.firstDay(firstYear, actual);
  }

  DayOrder orderOr(DayOrder order) {
    return Objects.requireNonNullElse(impliedOrder(), order);
  }

  private int lastYear(int fallback, DayOrder order) {
    if (last.year != 0) {
      return last.year;
    }
    return first.year != 0 ? first.year + newYears(order) : fallback;
  }

  /** Gives 1 if the range crosses New Year, as "Dec 20 - Jan 11" does. */
  private int newYears(DayOrder order) {
    return first.month(order) > last.month(order) ? 1 : 0;
  }
}
