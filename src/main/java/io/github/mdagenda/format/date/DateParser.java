package io.github.mdagenda.format.date;

import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Strings;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date as people type it, and never guesses between two readings. */
public final class DateParser {
  private static final int ISO_DAY = "2026-02-10".length();
  private static final int ISO_MINUTE = "2026-02-10 09:00".length();

  private DateParser() {}

  /** The date that a text gives, and what is wrong with it. A mere doubt comes with a date. */
  public record Result(@Nullable When when, @Nullable String problem) {}

  public static Optional<When> parse(String text) {
    return Optional.ofNullable(interpret(text).when());
  }

  /** Where the date ends that starts at {@code start} in running text, or -1 if none does. */
  public static int end(String text, int start) {
    Matcher date = Typed.DATE.matcher(text).region(start, Math.min(text.length(), start + 80));
    return date.lookingAt() ? date.end() : -1;
  }

  /** Reads a time of day alone, such as {@code 14:30} or {@code 2:30 pm}. */
  public static Optional<LocalTime> parseTime(String text) {
    return parse(LocalDate.EPOCH + " " + text).map(When::time);
  }

  /** Where the date that {@code text} starts with ends, without its time. */
  static int endOfDay(String text) {
    Matcher date = Typed.DATE.matcher(text);
    if (!date.lookingAt()) {
      throw new IllegalArgumentException("not a date: " + text);
    }
    return date.group("time") == null ? date.end() : date.start("time");
  }

  /** Reads {@code text}, or says why it is no date. */
  public static Result interpret(String text) {
    try {
      return isIso(text) ? new Result(iso(text), null) : Typed.interpret(text);
    } catch (DateTimeException impossible) {
      return new Result(null, Strings.squeeze(text) + " does not exist");
    }
  }

  private static boolean isIso(String text) {
    if (text.length() != ISO_DAY && text.length() != ISO_MINUTE) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char shape = "0000-00-00 00:00".charAt(i);
      char c = text.charAt(i);
      if (shape == '0' ? c < '0' || c > '9' : c != shape) {
        return false;
      }
    }
    return true;
  }

  private static When iso(String text) {
    return new When(
        LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10)),
        text.length() == ISO_DAY ? null : LocalTime.of(number(text, 11, 13), number(text, 14, 16)));
  }

  private static int number(String text, int start, int end) {
    return Integer.parseInt(text, start, end, 10);
  }

  /** The other spellings. Most runs meet none, and never compile the pattern. */
  private static final class Typed {
    private static final String WEEKDAY =
        "(?:mon|tue|tues|wed|wednes|thu|thur|thurs|fri|sat|satur|sun)(?:day)?\\b\\.?";
    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

    /** Editors turn hyphens into dashes. A space stands for any blanks, and @ for a separator. */
    static final Pattern DATE =
        Pattern.compile(
            ("(?:(?<before>"
                    + WEEKDAY
                    + "),? )?(?:\\[\\[)?(?:"
                    + "(?<year>\\d{4})@(?<month>\\d\\d?)@(?<day>\\d\\d?)"
                    + "|(?<first>\\d\\d?)@(?<second>\\d\\d?)@(?<year2>\\d{4})"
                    + "|(?<day3>\\d\\d?)(?:st|nd|rd|th|\\.)?(?: |-)(?<month3>"
                    + MONTH
                    + ")\\.?,?(?: |-)(?<year3>\\d{4})"
                    + "|(?<month4>"
                    + MONTH
                    + ")\\.? (?<day4>\\d\\d?)(?:st|nd|rd|th)?,? (?<year4>\\d{4})"
                    + ")(?!\\d)(?:\\]\\])?(?:,? (?<after>"
                    + WEEKDAY
                    + "))?"
                    + "(?<time>(?:T|,? (?:at )?)(?<hour>\\d\\d?)(?=:\\d\\d|(?: )?[ap]m\\b)"
                    + "(?::(?<minute>\\d\\d)(?::\\d\\d)?)?(?:(?: )?(?<half>[ap])m\\b)?)?")
                .replace(" ", "[\\s\\p{Zs}]++")
                .replace("@", "[/.\\p{Pd}]"),
            Pattern.CASE_INSENSITIVE);

    static Result interpret(String text) {
      Matcher parts = DATE.matcher(text.strip());
      if (!parts.matches()) {
        return new Result(
            null,
            "cannot read the date "
                + Strings.shorten(Strings.squeeze(text), 40)
                + "; write it as 2026-02-10 or 2026-02-10 09:00");
      }
      List<LocalDate> days = days(parts);
      if (days.size() > 1) {
        return new Result(
            null,
            Strings.squeeze(text)
                + " could be "
                + spelt(days.get(0))
                + " or "
                + spelt(days.get(1))
                + "; write "
                + days.get(0)
                + " or "
                + days.get(1));
      }
      LocalDate day = days.get(0);
      String weekday = parts.group("before") == null ? parts.group("after") : parts.group("before");
      return new Result(
          new When(day, time(parts)),
          weekday == null || day.getDayOfWeek().name().regionMatches(true, 0, weekday, 0, 3)
              ? null
              : day + " is a " + capitalised(day.getDayOfWeek()) + ", not " + weekday);
    }

    private static List<LocalDate> days(Matcher parts) {
      if (parts.group("first") != null) {
        int year = number(parts, "year2");
        int first = number(parts, "first");
        int second = number(parts, "second");
        return first > 12 || second > 12 || first == second
            ? List.of(LocalDate.of(year, Math.min(first, second), Math.max(first, second)))
            : List.of(LocalDate.of(year, second, first), LocalDate.of(year, first, second));
      }
      String form = parts.group("year") != null ? "" : parts.group("year3") != null ? "3" : "4";
      int month = form.isEmpty() ? number(parts, "month") : month(parts.group("month" + form));
      return List.of(
          LocalDate.of(number(parts, "year" + form), month, number(parts, "day" + form)));
    }

    private static int month(String name) {
      for (Month month : Month.values()) {
        if (month.name().regionMatches(true, 0, name, 0, name.length())) {
          return month.getValue();
        }
      }
      throw new DateTimeException("no month is called " + name);
    }

    private static @Nullable LocalTime time(Matcher parts) {
      if (parts.group("hour") == null) {
        return null;
      }
      int hour = number(parts, "hour");
      String half = parts.group("half");
      if (half != null && hour <= 12) {
        hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
      }
      return LocalTime.of(hour, parts.group("minute") == null ? 0 : number(parts, "minute"));
    }

    private static int number(Matcher parts, String name) {
      return Integer.parseInt(parts.group(name));
    }

    private static String spelt(LocalDate day) {
      return day.getDayOfMonth() + " " + capitalised(day.getMonth()) + " " + day.getYear();
    }

    private static String capitalised(Enum<?> constant) {
      return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
  }
}
