package io.github.mdagenda.format.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

class VocabularyTest {
  private static final Path NAMES =
      Path.of("src/main/resources/io/github/mdagenda/format/date/names.txt");
  private static final List<TextStyle> STYLES =
      List.of(
          TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);

  /** Each JDK has its own edition of the locale data, so only the project's JDK is compared. */
  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void theNamesAreThoseOfTheJdk() throws IOException {
    StringBuilder names =
        new StringBuilder(
            "# From the JDK's locale data. To rewrite it: REWRITE_NAMES=1 mvn test -Dtest=VocabularyTest\n");
    for (String language : DateVocabulary.languages()) {
      Locale locale = Locale.forLanguageTag(language);
      if (!DateVocabulary.pattern(DateVocabulary.language(language)).contains("{number}")) {
        names.append(
            lines(
                language + " month",
                style ->
                    Stream.of(Month.values()).map(month -> month.getDisplayName(style, locale))));
      }
      names.append(
          lines(
              language + " weekday",
              style ->
                  Stream.of(DayOfWeek.values()).map(day -> day.getDisplayName(style, locale))));
    }
    if (System.getenv("REWRITE_NAMES") != null) {
      Files.writeString(NAMES, names);
    }
    assertThat(Files.readString(NAMES)).isEqualToNormalizingNewlines(names.toString());
  }

  /** Standalone names are left out where they repeat the others, since every run loads the file. */
  private static String lines(String head, Function<TextStyle, Stream<String>> names) {
    StringBuilder lines = new StringBuilder();
    String previous = "";
    for (TextStyle style : STYLES) {
      String joined =
          names
              .apply(style)
              .map(name -> name.replaceFirst("\\.$", ""))
              .collect(Collectors.joining(" | "));
      if (!style.isStandalone() || !joined.equalsIgnoreCase(previous)) {
        lines.append("%s %s = %s\n".formatted(head, style.name().toLowerCase(Locale.ROOT), joined));
      }
      previous = joined;
    }
    return lines.toString();
  }
}
