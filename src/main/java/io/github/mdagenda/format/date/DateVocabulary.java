package io.github.mdagenda.format.date;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
    read("words.txt");
    read("names.txt");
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

  /** The name of a month or weekday, counted from 1, without a final dot. */
  static String name(int language, DateWord.Role role, DateWord.Form form, int value) {
    return requireNonNull(NAMES.get(key(language, role, form))).get(value - 1);
  }

  private static String key(int language, DateWord.Role role, DateWord.Form form) {
    return String.join(" ", Integer.toString(language), role.name(), form.name());
  }

  private static void read(String resource) {
    try (InputStream in =
        requireNonNull(DateVocabulary.class.getResourceAsStream(resource), resource)) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        int equals = line.indexOf(" = ");
        if (equals > 0 && !line.startsWith("#")) {
          define(line.substring(0, equals).split(" ", -1), line.substring(equals + 3).strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
      add(
          new DateWord(
              role, value, language, form, DateToken.split(spelling, 0, spelling.length())));
    }
    if (isNameList) {
      NAMES.put(key(language, role, form), spellings);
    }
  }

  private static void add(DateWord word) {
    String key = word.tokens().get(0).key();
    List<DateWord> words = BY_FIRST_TOKEN.get(key);
    if (words == null) {
      words = new ArrayList<>();
      BY_FIRST_TOKEN.put(key, words);
    }
    words.add(word);
  }
}
