package io.github.mdagenda.format.date;

import org.jspecify.annotations.Nullable;

/** Reads months, parts of months, quarters and half-years: mid-March 2026, 2026-03 and Q2'26. */
final class Periods {
  private Periods() {}

  /** Reads a period. A month without a year is a date only as one end of a range. */
  static @Nullable DateParts read(TokenLine line, int at) {
    TokenLine.Phrase week = line.find(at, DateWord.Role.WEEK);
    TokenLine.Phrase part = week != null ? week : line.find(at, DateWord.Role.PART);
    if (part == null) {
      return unqualified(line, at);
    }
    DateParts date = unqualified(line, line.skip(part.next(), "-"));
    if (date == null) {
      return null;
    }
    date.startAt(line.get(at));
    date.narrow(part);
    if (week == null) {
      setPart(date, part.value());
    } else if (date.precision == WrittenDate.Precision.MONTH) {
      date.fromDay = Math.min(week.value() * 7 - 6, 25);
      date.toDay = week.value() * 7;
    }
    return date;
  }

  /** Narrows a month to the part that ends on the day. A quarter keeps all of its days. */
  private static void setPart(DateParts date, int lastDay) {
    if (date.precision == WrittenDate.Precision.MONTH) {
      date.fromDay = Math.min((lastDay - 1) / 10 * 10 + 1, 21);
      date.toDay = lastDay;
    }
  }

  private static @Nullable DateParts unqualified(TokenLine line, int at) {
    if (line.get(at).year() != 0) {
      return yearFirst(line, at);
    }
    if (isPaddedMonth(line.get(at))
        && line.isGlued(at + 1, "/")
        && line.get(at + 2).glued()
        && line.get(at + 2).year() != 0) {
      DateParts date = month(DateParts.Shape.NUMERIC, line, at, at + 3, line.get(at).small());
      date.setYear(line.get(at + 2));
      return date;
    }
    DateParts date = quarter(line, at);
    if (date == null) {
      return line.get(at).digits() > 0 ? ideographicMonth(line, at) : namedMonth(line, at);
    }
    NamedDates.readYear(date, line);
    // Without a year, H1 is a heading and T2 is a name.
    return date.year != 0 || line.get(at).is("q") || line.has(date.next, DateWord.Role.UNTIL)
        ? date
        : null;
  }

  private static @Nullable DateParts namedMonth(TokenLine line, int at) {
    TokenLine.Phrase name = line.find(at, DateWord.Role.MONTH);
    if (name == null
        || (line.has(at, DateWord.Role.DOUBTFUL) && !line.isGlued(name.next(), "/."))) {
      return null;
    }
    int next = name.isShort() ? line.skip(name.next(), ".") : name.next();
    DateParts date = month(DateParts.Shape.PERIOD, line, at, next, name.value());
    date.languages = name.languages();
    date.monthPlace = date.body;
    date.isMonthShort = name.isShort();
    NamedDates.readYear(date, line);
    return date;
  }

  private static @Nullable DateParts yearFirst(TokenLine line, int at) {
    DateToken unit = line.get(at + 1);
    boolean isIdeographic = unit.isOneOf("年년");
    DateParts date = quarter(line, line.skip(at + 1, "-/年년"));
    if (date == null) {
      date = isIdeographic ? ideographicMonth(line, at + 2) : isoMonth(line, at);
    }
    if (date != null) {
      date.setYear(line.get(at));
      if (isIdeographic) {
        date.languages = DigitDates.ideographicLanguages(unit);
      }
    }
    return date;
  }

  private static @Nullable DateParts isoMonth(TokenLine line, int at) {
    DateToken month = line.get(at + 2);
    boolean isSchoolYear = month.small() == line.get(at).year() % 100 + 1;
    return line.isGlued(at + 1, "-/") && month.glued() && isPaddedMonth(month) && !isSchoolYear
        ? month(DateParts.Shape.YEAR_FIRST, line, at + 2, at + 3, month.small())
        : null;
  }

  private static @Nullable DateParts ideographicMonth(TokenLine line, int at) {
    int month = line.get(at).small();
    if (month < 1 || month > 12 || !line.get(at + 1).isOneOf("月월")) {
      return null;
    }
    TokenLine.Phrase part = line.find(at + 2, DateWord.Role.PART, DateVocabulary.language("zh"));
    DateParts date =
        month(DateParts.Shape.PERIOD, line, at, part == null ? at + 2 : part.next(), month);
    date.languages = DigitDates.ideographicLanguages(line.get(at + 1));
    if (part != null) {
      setPart(date, part.value());
    }
    return date;
  }

  private static @Nullable DateParts quarter(TokenLine line, int at) {
    TokenLine.Phrase words = line.find(at, DateWord.Role.SEASON);
    if (words != null) {
      return months(line, at, words.next(), words.value(), 3);
    }
    words = line.find(at, DateWord.Role.SEMESTER);
    if (words != null) {
      return months(line, at, words.next(), words.value(), 6);
    }
    boolean isQuarter = line.has(at, DateWord.Role.QUARTER);
    if (!line.isGluedNumber(at + 1)
        || line.get(at + 1).digits() > 1
        || !(isQuarter || line.has(at, DateWord.Role.HALF))) {
      return null;
    }
    DateParts date = months(line, at, at + 2, line.get(at + 1).small(), isQuarter ? 3 : 6);
    if (date != null && !line.get(at).is("q")) {
      date.narrow(line.find(at, DateWord.Role.QUARTER));
    }
    return date;
  }

  private static @Nullable DateParts months(
      TokenLine line, int at, int next, int number, int length) {
    if (number < 1 || number * length > 12) {
      return null;
    }
    DateParts date = month(DateParts.Shape.PERIOD, line, at, next, number * length);
    date.precision = WrittenDate.Precision.QUARTER;
    date.months = length;
    return date;
  }

  private static DateParts month(
      DateParts.Shape shape, TokenLine line, int at, int next, int month) {
    DateParts date = new DateParts(shape, line, at, next);
    date.precision = WrittenDate.Precision.MONTH;
    date.month = month;
    return date;
  }

  private static boolean isPaddedMonth(DateToken token) {
    return token.digits() == 2 && token.small() >= 1 && token.small() <= 12;
  }
}
