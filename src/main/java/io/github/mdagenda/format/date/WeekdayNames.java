package io.github.mdagenda.format.date;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names a weekday in the language and style of another weekday's name. */
public final class WeekdayNames {
  private WeekdayNames() {}

  /**
   * The name of {@code day} in the style of {@code model}: after "Di", Wednesday is "Mi". A model
   * in an unknown language gives English.
   *
   * @param modelDay the day that {@code model} should name
   * @param others more names by the same author, which tell apart languages that share the model
   */
  public static String like(String model, DayOfWeek modelDay, DayOfWeek day, Set<String> others) {
    if (day == modelDay) {
      return model;
    }
    String name = withoutDot(model);
    boolean hasDot = !name.equals(model);
    List<List<String>> weeks = weeks(hasDot);
    Comparator<List<String>> fit =
        Comparator.<List<String>, Boolean>comparing(
                week -> week.get(modelDay.getValue() - 1).equalsIgnoreCase(name))
            .thenComparingLong(
                week -> others.stream().filter(other -> has(week, withoutDot(other))).count())
            .thenComparing(week -> week.contains(name));
    return weeks.stream()
        .filter(week -> has(week, name))
        .reduce((best, next) -> fit.compare(next, best) > 0 ? next : best)
        .map(week -> inCaseOf(name, week.get(day.getValue() - 1)) + (hasDot ? "." : ""))
        .orElse(weeks.get(0).get(day.getValue() - 1));
  }

  /** Each way to name the days from Monday to Sunday, starting with English abbreviations. */
  private static List<List<String>> weeks(boolean hasDot) {
    List<List<String>> weeks = new ArrayList<>();
    for (String code : DateVocabulary.languages()) {
      List<String> full = week(code, DateWord.Form.FULL);
      List<String> brief = week(code, DateWord.Form.SHORT);
      weeks.add(full);
      // French abbreviations always have a dot, which tells "mar." from the Spanish "mar".
      if (hasDot || !code.equals("fr")) {
        weeks.add(weeks.size() - 1, brief);
        // The C library, from which Emacs takes its names, abbreviates some languages differently.
        weeks.add(
            code.equals("zh")
                ? brief.stream().map(name -> name.substring(name.length() - 1)).toList()
                : full.stream()
                    .map(name -> name.substring(0, Math.min(3, name.length())))
                    .toList());
      }
    }
    return weeks;
  }

  private static List<String> week(String code, DateWord.Form form) {
    return DateVocabulary.names(DateVocabulary.language(code), DateWord.Role.WEEKDAY, form);
  }

  private static boolean has(List<String> week, String name) {
    return week.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static String withoutDot(String name) {
    return name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
  }

  private static String inCaseOf(String model, String name) {
    return Character.isUpperCase(model.charAt(0))
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : name.toLowerCase(Locale.ROOT);
  }
}
