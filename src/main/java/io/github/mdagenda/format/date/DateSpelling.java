package io.github.mdagenda.format.date;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Writes another day the way that a {@link WrittenDate} is written. For example, "Mon 18th May,
 * 5pm" becomes "Tue 2nd June, 5pm".
 */
public final class DateSpelling {
  /** How many characters on each side of a date are read to tell its language. */
  private static final int CONTEXT = 200;

  private final String text;
  private final WrittenDate old;
  private final DayOrder order;
  private final int language;
  private final FieldSpelling fields;

  private DateSpelling(String text, WrittenDate old, DayOrder order) {
    this.text = text;
    this.old = old;
    this.order = old.orderOr(order);
    this.language = language(text, old);
    this.fields = new FieldSpelling(text, language, this.order);
  }

  /**
   * The replacement for the text from {@code old.start()} to {@code old.end()}. In a range the last
   * day changes, and a range that would end before it starts becomes one day, as does a period.
   *
   * @param order used only where the old date does not show its order
   * @param forceYear whether to write the year even if the old date has none
   */
  public static String respell(
      String text, WrittenDate old, DayOrder order, LocalDate day, boolean forceYear) {
    DateSpelling spelling = new DateSpelling(text, old, order);
    boolean withYear = forceYear || old.year() != 0;
    if (old.precision() != WrittenDate.Precision.DAY) {
      return spelling.period(day, withYear);
    }
    Optional<LocalDate> start = old.isRange() ? spelling.startOfRange(day) : Optional.empty();
    return start.isPresent() && !day.isBefore(start.get())
        ? spelling.range(start.get(), day, forceYear)
        : spelling.end(old.last(), old.first(), day, true, withYear);
  }

  /** A range without a year is taken to be the one that ends nearest to the new day. */
  private Optional<LocalDate> startOfRange(LocalDate day) {
    int months = day.getMonthValue() - old.last().month(order);
    return old.firstDay(day.getYear() + months / 7, order);
  }

  private String range(LocalDate start, LocalDate day, boolean forceYear) {
    DateParts first = old.first();
    DateParts last = old.last();
    boolean crossesYear = start.getYear() != day.getYear();
    boolean withMonth = crossesYear || start.getMonth() != day.getMonth();
    boolean addsYear = forceYear && old.year() == 0;
    boolean yearLeads = first.shape == DateParts.Shape.IDEOGRAPHIC;
    boolean bothYears = crossesYear && (forceYear || old.year() != 0);
    return end(first, last, start, withMonth, bothYears || (addsYear && yearLeads))
        + text.substring(first.whole.end(), last.whole.start())
        + end(last, first, day, withMonth, bothYears || (addsYear && !yearLeads));
  }

  /** Writes one end. A month or year that it lacks and needs is spelled as at the other end. */
  private String end(
      DateParts own, DateParts other, LocalDate day, boolean withMonth, boolean withYear) {
    DateParts dayAndMonth = withMonth && own.shape == DateParts.Shape.BARE_DAY ? other : own;
    DateParts year = withYear && own.year == 0 ? other : own;
    String body = fields.write(dayAndMonth, dayAndMonth.body.start(), dayAndMonth.body.end(), day);
    String core =
        withYear && year.year == 0
            ? addYear(body, own.shape == DateParts.Shape.BARE_DAY ? other : own, day.getYear())
            : fields.write(year, year.core.start(), year.body.start(), day)
                + body
                + fields.write(year, year.body.end(), year.core.end(), day);
    return fields.write(own, own.whole.start(), own.core.start(), day)
        + core
        + fields.write(own, own.core.end(), own.whole.end(), day);
  }

  private String addYear(String body, DateParts model, int year) {
    return switch (model.shape) {
      case IDEOGRAPHIC -> year + (body.contains("월") ? "년 " : "年") + body;
      case NUMERIC ->
          body
              + (body.contains("/") || body.contains("／") ? "/" : body.contains(" ") ? " " : "")
              + year;
      case NAME_THEN_DAY -> body + ", " + year;
      default -> body + (body.contains(" de ") ? " de " : body.contains(" ") ? " " : "-") + year;
    };
  }

  private String period(LocalDate day, boolean withYear) {
    DateParts last = old.last();
    String year = Integer.toString(day.getYear());
    String month = FieldSpelling.padded(day.getMonthValue());
    String dayOfMonth = FieldSpelling.padded(day.getDayOfMonth());
    if (last.shape == DateParts.Shape.YEAR_FIRST) {
      return String.join(
          text.substring(last.body.start() - 1, last.body.start()), year, month, dayOfMonth);
    }
    if (last.shape == DateParts.Shape.NUMERIC) {
      return order == DayOrder.DAY_FIRST
          ? String.join("/", dayOfMonth, month, year)
          : String.join("/", month, dayOfMonth, year);
    }
    String pattern = DateVocabulary.pattern(language);
    int open = pattern.indexOf('[');
    int close = pattern.indexOf(']');
    String written =
        pattern.substring(0, open)
            + (withYear ? pattern.substring(open + 1, close) : "")
            + pattern.substring(close + 1);
    if (written.contains("{month}")) {
      written = written.replace("{month}", fields.monthOfPeriod(last, day));
    }
    return written
        .replace("{year}", year)
        .replace("{number}", Integer.toString(day.getMonthValue()))
        .replace("{day}", Integer.toString(day.getDayOfMonth()));
  }

  /** Of the languages that fit the date, the one with the most common words around it. */
  private static int language(String text, WrittenDate date) {
    int shared = date.first().languages & date.last().languages;
    int candidates = shared != 0 ? shared : date.last().languages;
    int[] votes = new int[Integer.SIZE];
    int best = Integer.numberOfTrailingZeros(candidates);
    for (DateToken token :
        DateToken.split(
            text,
            Math.max(0, date.start() - CONTEXT),
            Math.min(text.length(), date.end() + CONTEXT))) {
      for (DateWord word : DateVocabulary.startingWith(token)) {
        if (word.role() == DateWord.Role.COMMON && (word.language() & candidates) != 0) {
          votes[Integer.numberOfTrailingZeros(word.language())]++;
        }
      }
    }
    for (int other = best + 1; other < votes.length; other++) {
      best = votes[other] > votes[best] ? other : best;
    }
    return 1 << best;
  }
}
