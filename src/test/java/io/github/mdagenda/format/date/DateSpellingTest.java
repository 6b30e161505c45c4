package io.github.mdagenda.format.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DateSpellingTest {
  private static final String EXAMPLES =
      """
      2026-10-15T17:00Z | 2026-04-02T17:00Z
      3/15/26 | 4/2/26
      15.03.2026 | 02.04.2026
      15. 3. | 2. 4.
      3/4 | 4/2
      Monday 18th May 2026, 5pm CET | Thursday 2nd April 2026, 5pm CET
      MAR. 15 | APR. 2
      15-May-2026 | 2-Apr-2026
      So., 15. März 2026 | Do., 2. April 2026
      1er mars 2026 | 2 avril 2026
      15 de marzo | 2 de abril
      15 марта 2026 г. | 2 апреля 2026 г.
      ３月１５日(日) | ４月２日(木)
      2026년 3월 15일 | 2026년 4월 2일
      15–17 March 2026 | 15 March–2 April 2026
      Jan 15th - 17th, 2026 | Jan 15th - Apr 2nd, 2026
      June 15-17, 2026 | April 2, 2026
      Dec 1 - Dec 7, 2025 | Dec 1, 2025 - Apr 2, 2026
      3月1日～5日 | 3月1日～4月2日
      3/1-3/5 | 3/1-4/2
      end of March 2026 | April 2, 2026
      marzec 2026 | 2 kwietnia 2026
      Q2 | April 2
      2026-03 | 2026-04-02
      2026年第一季度 | 2026年4月2日
      """;

  private static WrittenDate only(String text) {
    List<WrittenDate> dates = DateScanner.scan(text, 0, text.length());
    assertThat(dates).as(text).hasSize(1);
    return dates.get(0);
  }

  private static String respell(String text, LocalDate day, boolean forceYear) {
    return DateSpelling.respell(text, only(text), DayOrder.MONTH_FIRST, day, forceYear);
  }

  static Stream<Arguments> examples() {
    return EXAMPLES
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .map(pair -> Arguments.of(pair[0], pair[1]));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void keepsTheSpelling(String old, String expected) {
    assertThat(respell(old, LocalDate.of(2026, 4, 2), false)).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aRespelledDateIsReadAsTheNewDay(String old, String other) {
    Random random = new Random(10);
    for (int run = 0; run < 300; run++) {
      LocalDate day = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(1500));
      boolean forceYear = random.nextBoolean();
      String model = random.nextBoolean() ? old : other;
      String text = respell(model, day, forceYear);
      WrittenDate date = only(text);
      assertThat(date.end() - date.start()).as(text).isEqualTo(text.length());
      assertThat(
              date.lastDay(
                  forceYear ? 1999 : day.getYear(), only(model).orderOr(DayOrder.MONTH_FIRST)))
          .as(text)
          .contains(day);
      assertThat(date.weekday()).as(text).isIn(null, day.getDayOfWeek());
    }
  }

  @Test
  void theWordsAroundADateTellItsLanguage() {
    LocalDate day = LocalDate.of(2026, 5, 2);
    assertThat(respell("avant le 15 mars", day, true)).isEqualTo("2 mai 2026");
    assertThat(respell("senast 15 mars", day, false)).isEqualTo("2 maj");
  }
}
