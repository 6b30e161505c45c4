package io.github.mdagenda.format.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the weekday before or after a day. */
final class Weekdays {
  private Weekdays() {}

  /** The position after a weekday and what separates it from its day, or the same position. */
  static int skip(TokenLine line, int at) {
    int name = line.skip(at, "(");
    TokenLine.Phrase weekday = line.find(name, DateWord.Role.WEEKDAY);
    if (weekday == null) {
      return at;
    }
    int next = line.skip(weekday.next(), ".");
    if (name > at && !line.get(next++).is(")")) {
      return at;
    }
    return line.skip(line.skip(next, ","), DateWord.Role.ARTICLE);
  }

  /** Adds the weekday that starts at the position, and tells whether it belongs to the day. */
  static boolean readBefore(DateParts date, TokenLine line, int at) {
    int name = line.skip(at, "(");
    TokenLine.Phrase weekday = find(date, line, name, name > at);
    if (weekday != null) {
      set(date, line, name, weekday);
      date.startAt(line.get(at));
    }
    return weekday != null;
  }

  static void readAfter(DateParts date, TokenLine line) {
    boolean isBracketed = line.get(date.next).isOneOf("([");
    int name = line.skip(date.next, "([,");
    TokenLine.Phrase weekday = date.weekday == null ? find(date, line, name, isBracketed) : null;
    if (weekday == null) {
      return;
    }
    int close = line.skip(weekday.next(), ".");
    int following = skip(line, name);
    boolean belongs =
        isBracketed
            ? line.get(close).isOneOf(")]")
            : NamedDates.read(line, following) == null
                && DigitDates.read(line, following) == null
                && line.canEnd(weekday.next(), true)
                && !(weekday.isShort()
                    && line.get(weekday.next()).kind() == DateToken.Kind.LETTERS
                    && !(line.isCapitalized(name) && isRight(date, weekday)));
    if (belongs) {
      set(date, line, name, weekday);
      date.extendTo(line, isBracketed ? close + 1 : weekday.next());
    }
  }

  /** Many abbreviations, such as "do" and "so", are also ordinary words and need more evidence. */
  private static TokenLine.@Nullable Phrase find(
      DateParts date, TokenLine line, int at, boolean isBracketed) {
    TokenLine.Phrase weekday = line.find(at, DateWord.Role.WEEKDAY, date.languages);
    if (weekday == null || !weekday.isShort() || isBracketed) {
      return weekday;
    }
    if (!line.get(at).isAlphanumeric()) {
      return weekday.next() > at + 1 ? weekday : null;
    }
    boolean isMarked = line.isGlued(weekday.next(), ".,");
    if (line.has(at, DateWord.Role.UNTIL) && !isMarked && !sharesLanguage(date, weekday)) {
      return null;
    }
    boolean isEnglish = (weekday.languages() & DateVocabulary.ENGLISH) != 0;
    boolean isPlain = line.isCapitalized(at) && (isEnglish || isMarked);
    return isPlain || sharesLanguage(date, weekday) || isRight(date, weekday) ? weekday : null;
  }

  /** Whether the weekday is in the likeliest language of the month's name. */
  private static boolean sharesLanguage(DateParts date, TokenLine.Phrase weekday) {
    return date.hasMonthName() && (Integer.lowestOneBit(date.languages) & weekday.languages()) != 0;
  }

  private static boolean isRight(DateParts date, TokenLine.Phrase weekday) {
    Optional<LocalDate> day = date.lastDay(date.year, DayOrder.DAY_FIRST);
    return date.year != 0
        && day.isPresent()
        && day.get().getDayOfWeek().getValue() == weekday.value();
  }

  private static void set(DateParts date, TokenLine line, int at, TokenLine.Phrase weekday) {
    date.weekday = DayOfWeek.of(weekday.value());
    date.weekdayPlace = line.range(at, weekday.next());
    date.isWeekdayShort = weekday.isShort();
    date.narrow(weekday);
  }
}
