package io.github.mdagenda.format.date;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The words of dates in every language. A set of languages is an int with one bit for each. The
 * names are a copy of the JDK's locale data, which is slow to load and absent from small runtimes.
 */
final class DateVocabulary {
  static final int ANY_LANGUAGE = -1;
  static final int ENGLISH = 1;

  private static final List<String> LANGUAGES = new ArrayList<>();
  private static final Map<Integer, String> PATTERNS = new HashMap<>();
  private static final Map<String, List<String>> NAMES = new HashMap<>();
  private static final Map<String, List<DateWord>> BY_FIRST_TOKEN = new HashMap<>(2048);

  static {
    for (String file : List.of("words.txt", "names.txt")) {
      for (Map.Entry<String, String> entry : WordFile.entries(DateVocabulary.class, file, " = ")) {
        define(entry.getKey().split(" ", -1), entry.getValue());
      }
    }
  }

  private DateVocabulary() {}

  static List<DateWord> startingWith(DateToken token) {
    return BY_FIRST_TOKEN.getOrDefault(token.key(), List.of());
  }

  static List<String> languages() {
    return List.copyOf(LANGUAGES);
  }

  static int language(String code) {
    return 1 << LANGUAGES.indexOf(code);
  }

  /** How a language writes a day, such as {@code {month} {day}[, {year}]}. */
  static String pattern(int language) {
    return requireNonNull(PATTERNS.get(language));
  }

  /** The names of the months from January, or of the weekdays from Monday, without final dots. */
  static List<String> names(int language, DateWord.Role role, DateWord.Form form) {
    return requireNonNull(NAMES.get(key(language, role, form)));
  }

  private static String key(int language, DateWord.Role role, DateWord.Form form) {
    return String.join(" ", Integer.toString(language), role.name(), form.name());
  }

  private static void define(String[] head, String body) {
    if (head[1].equals("pattern")) {
      LANGUAGES.add(head[0]);
      PATTERNS.put(language(head[0]), body);
      return;
    }
    int language = language(head[0]);
    DateWord.Role role = DateWord.Role.valueOf(head[1].toUpperCase(Locale.ROOT));
    String detail = head.length > 2 ? head[2] : "0";
    boolean isNameList = !Character.isDigit(detail.charAt(0));
    DateWord.Form form =
        isNameList ? DateWord.Form.valueOf(detail.toUpperCase(Locale.ROOT)) : DateWord.Form.SHORT;
    List<String> spellings = new ArrayList<>();
    for (String spelling : body.split("\\|", -1)) {
      spellings.add(spelling.strip());
      int value = isNameList ? spellings.size() : Integer.parseInt(detail);
      List<DateToken> tokens = DateToken.split(spelling, 0, spelling.length());
      BY_FIRST_TOKEN
          .computeIfAbsent(tokens.get(0).key(), key -> new ArrayList<>())
          .add(new DateWord(role, value, language, form, tokens));
    }
    if (isNameList) {
      NAMES.put(key(language, role, form), List.copyOf(spellings));
    }
  }
}
