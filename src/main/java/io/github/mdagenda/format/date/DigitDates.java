package io.github.mdagenda.format.date;

import org.jspecify.annotations.Nullable;

/** Reads days whose month is a number: 2026-03-15, 3/15/26, 15.03. and 2026年3月15日. */
final class DigitDates {
  private DigitDates() {}

  static @Nullable DateParts read(TokenLine line, int at) {
    if (line.get(at).digits() == 0) {
      return null;
    }
    DateToken separator = line.get(at + 1);
    if (separator.isOneOf("年년月월")) {
      return ideographic(line, at);
    }
    if (!line.isGlued(at + 1, "-/.")
        || (separator.is(".") && line.has(at - 1, DateWord.Role.VERSION))) {
      return null;
    }
    return line.get(at).year() != 0 ? yearFirst(line, at) : numeric(line, at);
  }

  private static @Nullable DateParts yearFirst(TokenLine line, int at) {
    String separator = line.get(at + 1).key();
    if (!continues(line, at + 1, separator) || !continues(line, at + 3, separator)) {
      return null;
    }
    DateParts date = new DateParts(DateParts.Shape.YEAR_FIRST, line, at + 2, at + 5);
    date.setYear(line.get(at));
    date.setMonth(line.get(at + 2));
    date.setDay(line.get(at + 4));
    boolean isUnmistakable =
        !separator.equals(".") && line.get(at + 2).digits() == 2 && line.get(at + 4).digits() == 2;
    return date.day >= 0 && date.month >= 0 && (isUnmistakable || exists(date)) ? date : null;
  }

  /** Whether the separator and a number follow. Only a dot may have a blank after it. */
  private static boolean continues(TokenLine line, int at, String separator) {
    DateToken number = line.get(at + 1);
    return line.isGlued(at, separator)
        && number.digits() > 0
        && (number.glued() || separator.equals("."));
  }

  private static @Nullable DateParts numeric(TokenLine line, int at) {
    String separator = line.get(at + 1).key();
    DateToken first = line.get(at);
    DateToken second = line.get(at + 2);
    boolean isDotted = separator.equals(".");
    if (!continues(line, at + 1, separator)
        || !isDay(first)
        || !isDay(second)
        || (isDotted && !line.isGlued(at + 3, "."))) {
      return null;
    }
    DateParts date = new DateParts(DateParts.Shape.NUMERIC, line, at, at + (isDotted ? 4 : 3));
    setDayAndMonth(date, first, second, isDotted);
    DateToken year = line.get(at + 4);
    if (continues(line, at + 3, separator) && (year.year() != 0 || isShortYear(line, at))) {
      date.setYear(year);
      date.next = at + 5;
      return year.year() != 0 || exists(date) ? date : null;
    }
    boolean needsYear =
        separator.equals("-") || (isDotted && date.impliedOrder != DayOrder.DAY_FIRST);
    return !needsYear && exists(date) ? date : null;
  }

  private static void setDayAndMonth(
      DateParts date, DateToken first, DateToken second, boolean isDotted) {
    boolean isMonthFirst = second.small() > 12 && first.small() <= 12;
    date.setDay(isMonthFirst ? second : first);
    date.setMonth(isMonthFirst ? first : second);
    if (isMonthFirst) {
      date.impliedOrder = DayOrder.MONTH_FIRST;
    } else if (date.month <= 12 && (isDotted || date.day > 12)) {
      date.impliedOrder = DayOrder.DAY_FIRST;
    }
    date.isOrderOpen = date.impliedOrder == null;
  }

  /** With dots or dashes, a year of two digits must not look like the end of a version. */
  private static boolean isShortYear(TokenLine line, int at) {
    DateToken year = line.get(at + 4);
    boolean isPadded = line.get(at).digits() == 2 && line.get(at + 2).digits() == 2;
    return year.glued()
        && year.digits() == 2
        && (line.get(at + 1).is("/")
            || (isPadded && year.small() >= 20 && line.get(at + 2).small() <= 12));
  }

  private static @Nullable DateParts ideographic(TokenLine line, int at) {
    boolean hasYear = line.get(at + 1).isOneOf("年년");
    int month = hasYear ? at + 2 : at;
    boolean isYear = line.get(at).year() != 0 || line.get(at).small() >= 20;
    if ((hasYear && !isYear)
        || line.get(month).small() < 1
        || !line.get(month + 1).isOneOf("月월")
        || !isIdeographicDay(line, month + 2)) {
      return null;
    }
    DateParts date = new DateParts(DateParts.Shape.IDEOGRAPHIC, line, month, month + 4);
    date.languages = ideographicLanguages(line.get(month + 1));
    date.setMonth(line.get(month));
    date.setDay(line.get(month + 2));
    if (hasYear) {
      date.setYear(line.get(at));
    }
    return hasYear || exists(date) ? date : null;
  }

  static boolean isIdeographicDay(TokenLine line, int at) {
    return line.get(at).small() > 0 && line.get(at + 1).isOneOf("日号號일");
  }

  static int ideographicLanguages(DateToken unit) {
    return unit.isOneOf("년월")
        ? DateVocabulary.language("ko")
        : DateVocabulary.language("zh") | DateVocabulary.language("ja");
  }

  static boolean isDay(DateToken token) {
    return token.small() >= 1 && token.small() <= 31;
  }

  /** Whether the day exists in its year, or in a leap year if it has none. */
  static boolean exists(DateParts date) {
    return date.lastDay(date.year == 0 ? 2000 : date.year, DayOrder.DAY_FIRST).isPresent();
  }
}
