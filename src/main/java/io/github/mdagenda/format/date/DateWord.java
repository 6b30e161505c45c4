package io.github.mdagenda.format.date;

import java.util.List;

/**
 * One meaning of a word or phrase in one language.
 *
 * @param language the language's bit in a set of languages
 * @param form the form of a month's or weekday's name
 * @param tokens what the text must hold
 */
record DateWord(Role role, int value, int language, Form form, List<DateToken> tokens) {
  enum Role {
    MONTH,
    WEEKDAY,
    /** A month's name that is more often a verb when it is in lower case. */
    VERB,
    /** A month's abbreviation that is more often another word. */
    DOUBTFUL,
    /** The suffix of a day's number. */
    ORDINAL,
    /** What joins day, month and year. */
    OF,
    /** What may stand before a day's number. */
    ARTICLE,
    /** The word for "year" after a year. */
    ERA,
    /** What joins the ends of a range. */
    UNTIL,
    /** What leads to a time. */
    AT,
    /** The half of the day. The value is its first hour. */
    MERIDIEM,
    /** The word for "o'clock". */
    HOUR,
    ZONE,
    /** A part of a month. The value is its last day. */
    PART,
    /** A week of a month. The value 5 is the last week. */
    WEEK,
    /** The letter before a quarter's number. */
    QUARTER,
    /** The letter before a half-year's number. */
    HALF,
    /** A quarter in words. */
    SEASON,
    /** A half-year in words. */
    SEMESTER,
    /** A word after which dotted numbers are no date. */
    VERSION,
    /** A frequent word, which tells the language of a text. */
    COMMON
  }

  /** Some languages have one name for use within a date and another that stands alone. */
  enum Form {
    FULL,
    FULL_STANDALONE,
    SHORT,
    SHORT_STANDALONE;

    boolean isShort() {
      return this == SHORT || this == SHORT_STANDALONE;
    }
  }
}
