package io.github.mdagenda.format.date;

import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes a date that {@link DateParser} reads, and keeps the way its author spelled it. */
public final class DateRewriter {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<hour>\\d\\d?)(?<minutes>:\\d\\d(?::\\d\\d)?)?(?:(?<gap> ?)(?<half>[ap]m))?");

  private static final Pattern LINKED_DAY = Pattern.compile("\\[\\[(\\d{4}-\\d\\d-\\d\\d)\\]\\]");

  private DateRewriter() {}

  /**
   * {@code written}, which starts with a date, with {@code to} in that date's place. For example,
   * "10 Feb 2026 9am" becomes "5 Mar 2026 9am". The day is written in ISO form where its old
   * spelling would be ambiguous, and the time stays if {@code to} has none.
   */
  public static String rewrite(String written, When to) {
    String text = Strings.squeeze(written.replaceAll("\\p{Zs}", " "));
    int end = DateParser.end(text, 0);
    int dayEnd = DateParser.endOfDay(text);
    return day(text.substring(0, dayEnd), to.date())
        + time(text.substring(dayEnd, end), to.time())
        + text.substring(end);
  }

  /**
   * {@code written} with {@code time} in place of its own, by the same 12-hour or 24-hour clock.
   */
  public static String time(String written, @Nullable LocalTime time) {
    if (time == null) {
      return written;
    }
    Matcher clock = CLOCK.matcher(written);
    if (!clock.find()) {
      return " " + time;
    }
    String half = clock.group("half");
    if (half == null) {
      return written.substring(0, clock.start()) + time;
    }
    String newHalf = time.getHour() < 12 ? "am" : "pm";
    boolean hasMinutes = clock.group("minutes") != null || time.getMinute() > 0;
    return written.substring(0, clock.start())
        + ((time.getHour() + 11) % 12 + 1)
        + (hasMinutes ? time.toString().substring(2, 5) : "")
        + clock.group("gap")
        + (Character.isUpperCase(half.charAt(0)) ? newHalf.toUpperCase(Locale.ROOT) : newHalf);
  }

  private static String day(String written, LocalDate day) {
    Matcher link = LINKED_DAY.matcher(written);
    if (link.find()) {
      // The scanner does not look beyond a link's brackets for the weekday.
      return day(link.replaceFirst("$1"), day).replace(day.toString(), "[[" + day + "]]");
    }
    List<WrittenDate> found = DateScanner.scan(written);
    if (found.size() == 1) {
      WrittenDate old = found.get(0);
      String respelled =
          written.substring(0, old.start())
              + DateSpelling.respell(written, old, DayOrder.DAY_FIRST, day, true)
              + written.substring(old.end());
      if (DateParser.interpret(respelled)
          .equals(new DateParser.Result(new When(day, null), null))) {
        return respelled;
      }
    }
    return written.contains("[[") ? "[[" + day + "]]" : day.toString();
  }
}
