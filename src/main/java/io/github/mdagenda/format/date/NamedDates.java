package io.github.mdagenda.format.date;

import io.github.mdagenda.core.text.Range;
import org.jspecify.annotations.Nullable;

/** Reads days whose month is a name: March 15th, 2026 and 15 de marzo de 2026. */
final class NamedDates {
  private NamedDates() {}

  static @Nullable DateParts read(TokenLine line, int at) {
    if (line.get(at).year() != 0) {
      return yearThenName(line, at);
    }
    return line.get(at).digits() > 0 ? dayThenName(line, at) : nameThenDay(line, at, false);
  }

  /** Reads 2026-Mar-15 and 2026 March 15. */
  private static @Nullable DateParts yearThenName(TokenLine line, int at) {
    DateParts date = nameThenDay(line, line.isGlued(at + 1, "-/") ? at + 2 : at + 1, true);
    if (date == null || date.year != 0) {
      return null;
    }
    date.setYear(line.get(at));
    return date;
  }

  /** Whether the month has its own day after it, as in "Week 2 May 5" or "1. March 15". */
  private static boolean hasLaterDay(TokenLine line, int name) {
    DateParts later = nameThenDay(line, name, false);
    return later != null
        && line.canEnd(later.next, true)
        && line.get(later.next).kind() != DateToken.Kind.LETTERS;
  }

  /** Reads a day without its month, which is a date only as one end of a range. */
  static @Nullable DateParts bareDay(TokenLine line, int at) {
    if (!DigitDates.isDay(line.get(at))) {
      return null;
    }
    int next = DigitDates.isIdeographicDay(line, at) ? at + 2 : afterOrdinal(line, at);
    // A dot after the last day of a range ends the sentence.
    if (line.get(next - 1).is(".") && !line.has(next, DateWord.Role.UNTIL)) {
      next--;
    }
    DateParts date = new DateParts(DateParts.Shape.BARE_DAY, line, at, next);
    setDay(date, line, at);
    readYear(date, line);
    return date;
  }

  private static @Nullable DateParts dayThenName(TokenLine line, int at) {
    if (!DigitDates.isDay(line.get(at))) {
      return null;
    }
    int afterDay = afterOrdinal(line, at);
    boolean isJoined = line.isGlued(afterDay, "-/") && line.get(afterDay + 1).glued();
    int name = isJoined ? afterDay + 1 : line.skip(afterDay, DateWord.Role.OF);
    TokenLine.Phrase month = line.find(name, DateWord.Role.MONTH);
    if (month == null || (!isJoined && hasLaterDay(line, name))) {
      return null;
    }
    int next = month.next();
    if (month.isShort()
        && line.isGlued(next, ".")
        && line.get(line.skip(next + 1, DateWord.Role.OF)).year() != 0) {
      next++;
    }
    DateParts date = new DateParts(DateParts.Shape.DAY_THEN_NAME, line, at, next);
    setMonth(date, month, line.range(name, next));
    date.isMonthShort |= isJoined && line.get(name).key().length() == 3;
    setDay(date, line, at);
    date.narrow(line.find(afterDay, DateWord.Role.OF));
    date.narrow(line.find(at - 1, DateWord.Role.ARTICLE));
    readYear(date, line);
    boolean isMarked =
        date.year != 0 || (name > at + 1 && !isJoined && !line.get(name - 1).is("."));
    return isMarked || !isDoubtful(line, name) ? date : null;
  }

  private static @Nullable DateParts nameThenDay(TokenLine line, int at, boolean followsYear) {
    TokenLine.Phrase month = line.find(at, DateWord.Role.MONTH, DateVocabulary.ENGLISH);
    if (month == null) {
      return null;
    }
    int afterName =
        month.isShort() && line.isGlued(month.next(), ".") ? month.next() + 1 : month.next();
    boolean isJoined = line.isGlued(afterName, "-/") && line.get(afterName + 1).glued();
    int day = isJoined || line.get(afterName).is("the") ? afterName + 1 : afterName;
    if (!DigitDates.isDay(line.get(day))) {
      return null;
    }
    TokenLine.Phrase ordinal = ordinal(line, day, DateVocabulary.ENGLISH);
    DateParts date =
        new DateParts(
            DateParts.Shape.NAME_THEN_DAY, line, at, ordinal == null ? day + 1 : ordinal.next());
    setMonth(date, month, line.range(at, afterName));
    setDay(date, line, day);
    readYear(date, line);
    boolean isUnsure =
        isDoubtful(line, at) || (line.get(afterName).glued() && !line.get(afterName - 1).is("."));
    return date.year != 0 || followsYear || ordinal != null || !isUnsure ? date : null;
  }

  private static boolean isDoubtful(TokenLine line, int name) {
    return line.has(name, DateWord.Role.DOUBTFUL)
        || (line.has(name, DateWord.Role.VERB) && !line.isCapitalized(name));
  }

  private static TokenLine.@Nullable Phrase ordinal(TokenLine line, int day, int languages) {
    return line.get(day + 1).glued() ? line.find(day + 1, DateWord.Role.ORDINAL, languages) : null;
  }

  private static int afterOrdinal(TokenLine line, int day) {
    TokenLine.Phrase ordinal = ordinal(line, day, DateVocabulary.ANY_LANGUAGE);
    return ordinal == null ? day + 1 : ordinal.next();
  }

  private static void setDay(DateParts date, TokenLine line, int day) {
    date.setDay(line.get(day));
    TokenLine.Phrase ordinal = ordinal(line, day, DateVocabulary.ANY_LANGUAGE);
    if (ordinal != null && ordinal.next() <= date.next) {
      date.ordinalPlace = line.range(day + 1, ordinal.next());
      date.narrow(ordinal);
    }
  }

  private static void setMonth(DateParts date, TokenLine.Phrase month, Range place) {
    date.month = month.value();
    date.monthPlace = place;
    date.isMonthShort = month.isShort();
    date.languages = month.languages();
  }

  /** Reads the year after a day or a month, if one is there, with a word such as "г." after it. */
  static void readYear(DateParts date, TokenLine line) {
    int at = date.next;
    boolean isJoined = line.isGlued(at, "-/") && line.isGluedNumber(at + 1);
    boolean hasApostrophe = line.get(line.skip(at, ",")).is("'");
    int year = isJoined ? at + 1 : line.skip(line.skip(line.skip(at, ","), DateWord.Role.OF), "'");
    DateToken token = line.get(year);
    boolean mayBeShort =
        hasApostrophe
            ? token.glued()
            : isJoined && date.shape == DateParts.Shape.DAY_THEN_NAME && line.isGlued(at - 2, "-/");
    boolean startsNextDate =
        line.isGlued(year + 1, "-/.")
            && line.isGluedNumber(year + 2)
            && line.isGlued(year + 3, line.get(year + 1).key());
    if ((token.year() == 0 && !(mayBeShort && token.digits() == 2)) || startsNextDate) {
      return;
    }
    date.setYear(token);
    date.narrow(line.find(at, DateWord.Role.OF));
    TokenLine.Phrase era = line.find(year + 1, DateWord.Role.ERA, date.languages);
    date.narrow(era);
    date.extendTo(line, era == null ? year + 1 : era.next());
    date.core = date.whole;
  }
}
