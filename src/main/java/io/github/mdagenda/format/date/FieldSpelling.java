package io.github.mdagenda.format.date;

import io.github.mdagenda.core.text.Range;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Rewrites the numbers and names within a date, each in the style of the one that it replaces. */
final class FieldSpelling {
  private final String text;
  private final int language;
  private final DayOrder order;

  FieldSpelling(String text, int language, DayOrder order) {
    this.text = text;
    this.language = language;
    this.order = order;
  }

  /** The text between two offsets, with each field of the date in it changed to fit the day. */
  String write(DateParts date, int from, int to, LocalDate day) {
    StringBuilder written = new StringBuilder();
    int at = from;
    while (at < to) {
      Range field = fieldAt(date, at);
      written.append(field == null ? text.substring(at, at + 1) : field(date, field, day));
      at = field == null ? at + 1 : field.end();
    }
    return written.toString();
  }

  String monthOfPeriod(DateParts period, LocalDate day) {
    return period.monthPlace == null
        ? monthName(DateWord.Form.FULL, day)
        : month(period, textOf(period.monthPlace), day, language == DateVocabulary.ENGLISH);
  }

  static String padded(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  private static @Nullable Range fieldAt(DateParts date, int at) {
    for (Range place :
        Arrays.asList(
            date.yearPlace, date.monthPlace, date.dayPlace, date.ordinalPlace, date.weekdayPlace)) {
      if (place != null && place.start() == at) {
        return place;
      }
    }
    return null;
  }

  private String field(DateParts date, Range place, LocalDate day) {
    String old = textOf(place);
    if (place.equals(date.yearPlace)) {
      boolean isShort = old.length() == 2 && day.getYear() >= 2020 && day.getYear() < 2070;
      return inDigitsOf(old, Integer.toString(isShort ? day.getYear() % 100 : day.getYear()));
    }
    if (place.equals(date.ordinalPlace)) {
      return ordinal(old, day.getDayOfMonth());
    }
    if (place.equals(date.weekdayPlace)) {
      DateWord.Form form = date.isWeekdayShort ? DateWord.Form.SHORT : DateWord.Form.FULL;
      List<String> week = DateVocabulary.names(language, DateWord.Role.WEEKDAY, form);
      return inCaseOf(old, week.get(day.getDayOfWeek().getValue() - 1));
    }
    boolean isMonth = place.equals(date.monthPlace) != date.isSwapped(order);
    if (isMonth && date.hasMonthName()) {
      return month(date, old, day, true);
    }
    int number = isMonth ? day.getMonthValue() : day.getDayOfMonth();
    return inDigitsOf(old, isPadded(date, old) ? padded(number) : Integer.toString(number));
  }

  /** A number from 10 up does not show its padding, so the other number or the shape decides. */
  private boolean isPadded(DateParts date, String old) {
    if (old.length() == 1 || DateToken.fold(old.charAt(0)) == '0') {
      return old.length() == 2;
    }
    String day = textOf(date.dayPlace);
    String month = textOf(date.monthPlace);
    if (date.hasMonthName() || month.isEmpty() || day.length() == 1 || month.length() == 1) {
      return false;
    }
    boolean isSlashed =
        date.shape == DateParts.Shape.NUMERIC && text.charAt(date.body.start() + 2) == '/';
    return date.day < 10 || date.month < 10 || (date.isInDigits() && !isSlashed);
  }

  private String month(DateParts date, String old, LocalDate day, boolean keepsCase) {
    String full = monthName(DateWord.Form.FULL, day);
    String name = date.isMonthShort ? monthName(DateWord.Form.SHORT, day) : full;
    // Without a year, an abbreviation such as "out" would no longer be read as a month.
    if (date.year == 0 && new TokenLine(name, 0, name.length()).has(0, DateWord.Role.DOUBTFUL)) {
      name = full;
    }
    String cased = keepsCase ? inCaseOf(old, name) : name;
    TokenLine written = new TokenLine(cased, 0, cased.length());
    if (date.year == 0
        && date.ordinalPlace == null
        && written.has(0, DateWord.Role.VERB)
        && !written.isCapitalized(0)) {
      cased = language == DateVocabulary.ENGLISH ? name : full;
    }
    return old.endsWith(".") && !name.equals(full) ? cased + "." : cased;
  }

  private String monthName(DateWord.Form form, LocalDate day) {
    return DateVocabulary.names(language, DateWord.Role.MONTH, form).get(day.getMonthValue() - 1);
  }

  private static String ordinal(String old, int day) {
    return switch (old.toLowerCase(Locale.ROOT)) {
      case "st", "nd", "rd", "th" -> inCaseOf(old, englishOrdinal(day));
      case "er", "º", "°", ".º" -> day == 1 ? old : "";
      case ":a", ":e" -> day / 10 != 1 && (day % 10 == 1 || day % 10 == 2) ? ":a" : ":e";
      default -> old;
    };
  }

  private static String englishOrdinal(int day) {
    return switch (day) {
      case 1, 21, 31 -> "st";
      case 2, 22 -> "nd";
      case 3, 23 -> "rd";
      default -> "th";
    };
  }

  private static String inCaseOf(String old, String word) {
    if (!Character.isUpperCase(old.charAt(0))) {
      return word.toLowerCase(Locale.ROOT);
    }
    return old.equals(old.toUpperCase(Locale.ROOT))
        ? word.toUpperCase(Locale.ROOT)
        : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Writes full-width digits where the old number has them. */
  private static String inDigitsOf(String old, String number) {
    char zero = old.charAt(0) > '9' ? '０' : '0';
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      digits.append((char) (number.charAt(i) - '0' + zero));
    }
    return digits.toString();
  }

  private String textOf(@Nullable Range place) {
    return place == null ? "" : text.substring(place.start(), place.end());
  }
}
