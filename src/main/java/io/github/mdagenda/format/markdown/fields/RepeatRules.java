package io.github.mdagenda.format.markdown.fields;

import io.github.mdagenda.core.task.CalendarRule;
import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Repeat;
import io.github.mdagenda.core.text.Strings;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the repeats of Obsidian Tasks, such as "every month on the last", and of todo.txt. */
final class RepeatRules {
  private static final Pattern RULE =
      Pattern.compile(
          "every (?:(?<count>[1-9]\\d{0,3}|other) )?(?<what>[a-z, ]+?)(?: on (?:the )?(?<on>.+?))?(?: when done)?");
  private static final Pattern ORDINAL =
      Pattern.compile(
          "(?:(?<number>[1-9]\\d?)(?:st|nd|rd|th)?)?(?: ?(?<last>last))?(?: day)?(?:[ ,]|$)");

  /** "march 15" and "march the 15th", or "15 march" and "15th of march". */
  private static final List<Pattern> DAYS_OF_YEAR =
      List.of(
          Pattern.compile("(?<months>[a-z,]+) (?:the )?(?<days>.+)"),
          Pattern.compile("(?<days>.+?) (?:of |in )?(?<months>[a-z,]+)"));

  private static final List<String> ORDINAL_WORDS = List.of("first", "second", "third", "fourth");

  private RepeatRules() {}

  /** The repeat that the field {@code rule} gives a task dated {@code start}, if it can be read. */
  static @Nullable Repeat of(Field rule, LocalDate start) {
    String text = rule.value();
    int unit = text.length() - 1;
    return rule.notation() == Notation.DUE
        ? Interval.of(Integer.parseInt(text, 0, unit, 10), text.charAt(unit))
        : parse(text, start);
  }

  /** Whether the next occurrence counts from the day of finishing, and not from the task's date. */
  static boolean countsFromFinishing(Field rule) {
    return rule.notation() == Notation.DUE
        ? !rule.value().startsWith("+")
        : rule.value().matches("(?is).*when\\s+done\\s*");
  }

  /** The repeat that {@code text} describes for a task dated {@code start}, if it can be read. */
  static @Nullable Repeat parse(String text, LocalDate start) {
    String words = Strings.squeeze(text.toLowerCase(Locale.ROOT)).replaceAll(",? and |, ", ",");
    Matcher rule = RULE.matcher(words);
    if (!rule.matches()) {
      return null;
    }
    String number = rule.group("count");
    int count = number == null ? 1 : number.equals("other") ? 2 : Integer.parseInt(number);
    String what = rule.group("what");
    String on = rule.group("on");
    if (on == null && what.matches("(?:day|weekday|week|month|year)s?")) {
      return Interval.of(count, what.startsWith("weekday") ? 'b' : what.charAt(0));
    }
    CalendarRule named = named(count, what, on, start, Strings.squeeze(text));
    return named == null || named.after(start, start).isEmpty() ? null : named;
  }

  private static @Nullable CalendarRule named(
      int count, String what, @Nullable String on, LocalDate start, String text) {
    List<DayOfWeek> weekdays =
        names(DayOfWeek.values(), on != null && what.matches("weeks?") ? on : what);
    if (!weekdays.isEmpty() && (on == null || what.startsWith("week"))) {
      return new CalendarRule(count, ChronoUnit.WEEKS, weekdays, 0, List.of(), List.of(), text);
    }
    if (on != null && what.matches("years?")) {
      return inYears(count, on, text);
    }
    List<Month> months = names(Month.values(), what);
    return months.isEmpty() && !what.matches("months?")
        ? null
        : inMonths(count, months, on == null ? String.valueOf(start.getDayOfMonth()) : on, text);
  }

  private static @Nullable CalendarRule inYears(int count, String on, String text) {
    for (Pattern spelling : DAYS_OF_YEAR) {
      Matcher day = spelling.matcher(on);
      List<Month> months = day.matches() ? names(Month.values(), day.group("months")) : List.of();
      if (!months.isEmpty()) {
        return inMonths(count, months, day.group("days"), text);
      }
    }
    return null;
  }

  /** Reads {@code on} as "1st,24th", "last" or "2nd last friday". */
  private static @Nullable CalendarRule inMonths(
      int count, List<Month> months, String on, String text) {
    String rest = on;
    for (int i = 0; i < ORDINAL_WORDS.size(); i++) {
      rest = rest.replace(ORDINAL_WORDS.get(i), String.valueOf(i + 1));
    }

    List<Integer> ordinals = new ArrayList<>();
    Matcher ordinal = ORDINAL.matcher(rest);
    while (ordinal.lookingAt()
        && (ordinal.group("number") != null || ordinal.group("last") != null)) {
      int number = ordinal.group("number") == null ? 1 : Integer.parseInt(ordinal.group("number"));
      ordinals.add(ordinal.group("last") == null ? number : -number);
      rest = rest.substring(ordinal.end());
      ordinal.reset(rest);
    }
    ChronoUnit period = months.isEmpty() ? ChronoUnit.MONTHS : ChronoUnit.YEARS;
    if (rest.isEmpty()) {
      return new CalendarRule(count, period, List.of(), 0, List.copyOf(ordinals), months, text);
    }
    List<DayOfWeek> weekdays = names(DayOfWeek.values(), rest);
    return weekdays.isEmpty() || ordinals.size() > 1
        ? null
        : new CalendarRule(
            count,
            period,
            weekdays,
            ordinals.isEmpty() ? 0 : ordinals.get(0),
            List.of(),
            months,
            text);
  }

  /** The constants that {@code words} name or abbreviate; none unless every word names one. */
  private static <T extends Enum<T>> List<T> names(T[] constants, String words) {
    List<T> named = new ArrayList<>();
    for (String word : words.toUpperCase(Locale.ROOT).split("[ ,]", -1)) {
      Optional<T> constant =
          Arrays.stream(constants)
              .filter(c -> word.length() >= 3 && (c.name() + "S").startsWith(word))
              .findFirst();
      if (constant.isEmpty()) {
        return List.of();
      }
      named.add(constant.get());
    }
    return List.copyOf(named);
  }
}
