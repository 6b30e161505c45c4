package io.github.mdagenda.format.date;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the days, periods and ranges in running text. It knows how dates are spelled, and nothing
 * of what they mean. For example, "due Mon, 15–17 March" gives one {@link WrittenDate} with no
 * year.
 *
 * <p>Only lines with a digit are read, and each attempt looks at a bounded number of tokens near a
 * number, so the time is linear in the length of the text.
 */
public final class DateScanner {
  /** The most tokens that a date has before its first number. */
  private static final int LONGEST_LEAD = 7;

  private final TokenLine line;

  private DateScanner(TokenLine line) {
    this.line = line;
  }

  /**
   * The dates between two offsets, in order and without overlaps. None crosses a line break, a
   * {@code |} or a control character.
   */
  public static List<WrittenDate> scan(String text, int from, int to) {
    return scan(text, from, to, Integer.MAX_VALUE);
  }

  /** The dates in the whole of {@code text}. */
  public static List<WrittenDate> scan(String text) {
    return scan(text, 0, text.length());
  }

  /** Whether {@link #scan} would find a date. It stops at the first. */
  public static boolean hasDate(String text, int from, int to) {
    return !scan(text, from, to, 1).isEmpty();
  }

  private static List<WrittenDate> scan(String text, int from, int to, int enough) {
    List<WrittenDate> dates = new ArrayList<>();
    int start = from;
    boolean hasDigit = false;
    for (int at = from; at <= to && dates.size() < enough; at++) {
      char c = at < to ? text.charAt(at) : '\n';
      if (c == '\n' || c == '|') {
        if (hasDigit) {
          new DateScanner(new TokenLine(text, start, at)).addDates(dates);
        }
        start = at + 1;
        hasDigit = false;
      } else if ((c >= '0' && c <= '9') || (c >= '０' && c <= '９')) {
        hasDigit = true;
      } else if (c == ':' && text.startsWith("//", at + 1)) {
        at = lastOfAddress(text, at, to);
      }
    }
    return dates;
  }

  /** The digits of an address are no date, and most lines with a link have no others. */
  private static int lastOfAddress(String text, int colon, int to) {
    int at = colon + 1;
    while (at < to && isInAddress(text.charAt(at))) {
      at++;
    }
    return at - 1;
  }

  private static boolean isInAddress(char c) {
    return (c < 128 && Character.isLetterOrDigit(c)) || "/.-_#?=&%".indexOf(c) >= 0;
  }

  private void addDates(List<WrittenDate> dates) {
    int at = 0;
    for (int number = 0; number < line.size(); number++) {
      if (line.get(number).digits() == 0) {
        continue;
      }
      at = Math.max(at, number - LONGEST_LEAD);
      while (at <= number) {
        WrittenDate date = mayStart(at) ? date(at) : null;
        if (date != null) {
          dates.add(date);
        }
        at = date == null ? at + 1 : date.last().next;
      }
    }
  }

  private boolean mayStart(int at) {
    DateToken token = line.get(at);
    return (token.digits() > 0 || token.is("(") || !DateVocabulary.startingWith(token).isEmpty())
        && line.canStart(at);
  }

  private @Nullable WrittenDate date(int at) {
    DateParts first = end(at);
    if (first == null) {
      return null;
    }
    WrittenDate range = range(first, at);
    if (range != null) {
      return range;
    }
    return standsAlone(first) && canEnd(first) ? new WrittenDate(first, first) : null;
  }

  private boolean standsAlone(DateParts date) {
    if (date.precision == WrittenDate.Precision.DAY) {
      return date.shape != DateParts.Shape.BARE_DAY;
    }
    return date.year != 0
        || (date.precision == WrittenDate.Precision.QUARTER && line.initial(date.next - 2) == 'Q');
  }

  private boolean canEnd(DateParts date) {
    return line.canEnd(
        date.next, date.isInDigits() || date.precision == WrittenDate.Precision.QUARTER);
  }

  /** Reads a date, or what may be one end of a range. */
  private @Nullable DateParts end(int at) {
    int afterWeekday = Weekdays.skip(line, at);
    DateParts date = afterWeekday > at ? day(afterWeekday) : null;
    // "Mar 15" is a day in March before it is a Tuesday in Spanish.
    if (date == null
        || (date.shape == DateParts.Shape.BARE_DAY && line.has(at, DateWord.Role.MONTH))
        || !Weekdays.readBefore(date, line, at)) {
      date = day(at);
    }
    if (date == null || date.shape == DateParts.Shape.BARE_DAY) {
      DateParts period = Periods.read(line, at);
      if (period != null || date == null) {
        return period;
      }
    }
    Weekdays.readAfter(date, line);
    TimesOfDay.read(date, line);
    return date;
  }

  private @Nullable DateParts day(int at) {
    DateParts date = DigitDates.read(line, at);
    if (date == null) {
      date = NamedDates.read(line, at);
    }
    return date != null ? date : NamedDates.bareDay(line, at);
  }

  private @Nullable WrittenDate range(DateParts first, int at) {
    boolean isSlashed =
        line.isGlued(first.next, "/")
            && (first.shape == DateParts.Shape.YEAR_FIRST || first.shape == DateParts.Shape.PERIOD);
    int second = isSlashed ? first.next + 1 : line.skip(first.next, DateWord.Role.UNTIL);
    DateParts last = second > first.next ? end(line.skip(second, DateWord.Role.ARTICLE)) : null;
    if (last == null
        || first.precision != last.precision
        || !canEnd(last)
        || (isSlashed && first.shape != last.shape)
        || !fit(first, last, at)) {
      return null;
    }
    if (first.shape == DateParts.Shape.BARE_DAY) {
      first.month = last.month;
    } else if (last.shape == DateParts.Shape.BARE_DAY) {
      last.month = first.month;
    }
    WrittenDate range = new WrittenDate(first, last);
    return runsForward(range, DayOrder.DAY_FIRST) || runsForward(range, DayOrder.MONTH_FIRST)
        ? range
        : null;
  }

  /** Whether two ends are spelled so that they make one range. */
  private boolean fit(DateParts first, DateParts last, int at) {
    if (first.precision != WrittenDate.Precision.DAY) {
      return standsAlone(first) || standsAlone(last);
    }
    if (first.shape == DateParts.Shape.BARE_DAY) {
      boolean isDotted =
          last.shape == DateParts.Shape.NUMERIC && first.ordinalPlace != null && !last.isOrderOpen;
      return (last.shape == DateParts.Shape.DAY_THEN_NAME || isDotted)
          && first.year == 0
          && !isLabelNumber(first, at);
    }
    if (last.shape == DateParts.Shape.BARE_DAY) {
      return first.shape == DateParts.Shape.NAME_THEN_DAY
          ? !isCount(first, last)
          : first.shape == DateParts.Shape.IDEOGRAPHIC
              && last.body.end() - last.body.start() > Integer.toString(last.day).length();
    }
    return first.shape == last.shape || (first.hasMonthName() && last.hasMonthName());
  }

  /** Whether the number belongs to the word before it, as in "Sprint 3 - 15 March". */
  private boolean isLabelNumber(DateParts first, int at) {
    return first.next == at + 1
        && !line.get(first.next).glued()
        && line.get(first.next).is("-")
        && line.isCapitalized(at - 1);
  }

  /** Whether the number belongs to the word after it, as in "March 3 - 10 talks". */
  private boolean isCount(DateParts first, DateParts last) {
    boolean isOnlyNumber = last.whole.equals(last.dayPlace);
    return isOnlyNumber
        && (first.year != 0
            || (!line.get(last.next - 1).glued()
                && line.get(last.next).kind() == DateToken.Kind.LETTERS));
  }

  /** An impossible last day still ends its range, so that the caller can report it. */
  private static boolean runsForward(WrittenDate range, DayOrder order) {
    Optional<LocalDate> first = range.firstDay(2000, order);
    Optional<LocalDate> last = range.lastDay(2000, order);
    return first.isPresent() && (last.isEmpty() || !first.get().isAfter(last.get()));
  }
}
