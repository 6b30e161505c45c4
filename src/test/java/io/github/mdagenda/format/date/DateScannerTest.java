package io.github.mdagenda.format.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateScannerTest {
  private static List<WrittenDate> scan(String text) {
    return DateScanner.scan(text, 0, text.length());
  }

  /** The date is the whole text, or the part between « and ». */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      2026-03-15 | 2026-03-15
      2026/3/15 | 2026-03-15
      2026.03.15 | 2026-03-15
      2026–03–15 | 2026-03-15
      2026-03-15T17:00:00-05:00 | 2026-03-15 17:00
      2026-03-15 Sun 9:30 | 2026-03-15 09:30
      3/15/2026 | 2026-03-15
      15/3/26 | 2026-03-15
      15-03-2026 | 2026-03-15
      15. 3. 2026 | 2026-03-15
      15.03. | 2030-03-15
      3/15 | 2030-03-15
      by _«March 15th, 2026»_. | 2026-03-15
      Mar. 15 | 2030-03-15
      Sept 4 | 2030-09-04
      Monday 18th May 2026 | 2026-05-18
      Mon, 15 of March | 2030-03-15
      15-Mar-2026 | 2026-03-15
      March 15 '26 | 2026-03-15
      15. Marz 2026 um 17:00 Uhr | 2026-03-15 17:00
      1er mars 2026 à 17h | 2026-03-01 17:00
      15 de marzo de 2026 | 2026-03-15
      1º de março | 2030-03-01
      do «15 marca 2026 r.» | 2026-03-15
      15 марта 2026 г. | 2026-03-15
      den «15 mars» | 2030-03-15
      请在«２０２６年３月１５日»前 | 2026-03-15
      3月15日(日) 17時30分 | 2030-03-15 17:30
      «3月15日»月末 | 2030-03-15
      2026 年 3 月 15 号 | 2026-03-15
      2026년 3월 15일 | 2026-03-15
      @«2025-12-23»/3w | 2025-12-23
      due:«2026-03-15» | 2026-03-15
      March 15, 2026, 11:59 p.m. (AoE) | 2026-03-15 23:59
      March 15 5-7pm GMT+8 | 2030-03-15 17:00
      Sprint 3 - «15 March» | 2030-03-15
      «March 3» - 10 talks | 2030-03-03
      March 2026 | 2026-03-01 2026-03-31
      2026年3月 | 2026-03-01 2026-03-31
      2026-03 | 2026-03-01 2026-03-31
      03/2026 | 2026-03-01 2026-03-31
      end of March 2026 | 2026-03-21 2026-03-31
      mid-March 2026 | 2026-03-11 2026-03-15
      early March 2026 | 2026-03-01 2026-03-10
      2nd week of September 2026 | 2026-09-08 2026-09-14
      2026Q2 | 2026-04-01 2026-06-30
      2026-Q2 | 2026-04-01 2026-06-30
      Q2/2026 | 2026-04-01 2026-06-30
      Q2'26 | 2026-04-01 2026-06-30
      T2 2026 | 2026-04-01 2026-06-30
      2026年第二季度 | 2026-04-01 2026-06-30
      Q2 | 2030-04-01 2030-06-30
      H1 2026 | 2026-01-01 2026-06-30
      Q2-Q3 2026 | 2026-04-01 2026-09-30
      Q4 2025 - Q1 2026 | 2025-10-01 2026-03-31
      March-April 2026 | 2026-03-01 2026-04-30
      Jan 15th - 17th, 2018 | 2018-01-15 2018-01-17
      15–17 March 2026 | 2026-03-15 2026-03-17
      15.–17.03.2026 | 2026-03-15 2026-03-17
      Thursday 18th - Friday 19th June 2026 | 2026-06-18 2026-06-19
      Dec 20 - Jan 11 | 2029-12-20 2030-01-11
      2026-03-01 to 2026-03-05 | 2026-03-01 2026-03-05
      3/1-3/5 | 2030-03-01 2030-03-05
      3月1日～5日 | 2030-03-01 2030-03-05
      du «3 au 5 mai» | 2030-05-03 2030-05-05
      1. «March 15, 2026» | 2026-03-15
          15 March 5 pm | 2030-03-15 17:00
          2026-Mar-15 | 2026-03-15
          «2026-03-15» so we wait | 2026-03-15
          15 mars 2026 kl. 17.00 | 2026-03-15 17:00
          2026年3月-4月 | 2026-03-01 2026-04-30
          2026-02-30 | impossible
      2026-13-01 | impossible
      February 30, 2026 | impossible
      """)
  void readsTheSpelling(String marked, String expected) {
    String text = marked.replaceAll("[«»]", "");
    List<WrittenDate> dates = scan(text);
    assertThat(dates).as(text).hasSize(1);
    WrittenDate date = dates.get(0);
    assertThat(text.substring(date.start(), date.end()))
        .isEqualTo(marked.replaceAll(".*«|».*", ""));
    String days =
        Stream.of(
                date.firstDay(2030, DayOrder.MONTH_FIRST),
                date.lastDay(2030, DayOrder.MONTH_FIRST),
                Optional.ofNullable(date.time()))
            .flatMap(Optional::stream)
            .map(Object::toString)
            .distinct()
            .collect(Collectors.joining(" "));
    assertThat(days.isEmpty() ? "impossible" : days).as(text).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1.2.3",
        "1.10.2026-beta",
        "2.10.12",
        "10.1.12.20",
        "192.168.1.1",
        "version 5.3.",
        "report-2026-02-10.csv",
        "2026-02-10.csv",
        "/2026/03/15/",
        "a2026-03-15",
        "you may 5 times",
        "3 out of 5",
        "March",
        "2026",
        "2025-26",
        "2026-3",
        "H1",
        "March\n15",
        "March | 15",
        "March \u0001 15",
        "1/2/3/4",
        "15 Pro",
        "3-5"
      })
  void findsNoDateIn(String text) {
    assertThat(scan(text)).as(text).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "25/3,DAY_FIRST,false",
    "3/25,MONTH_FIRST,false",
    "5.3.,DAY_FIRST,false",
    "3/4,,true",
    "4/4,,false",
    "3/4-3/25,MONTH_FIRST,false",
    "2026-03-04,,false"
  })
  void tellsWhetherTheOrderIsKnown(String text, @Nullable DayOrder implied, boolean needsOrder) {
    WrittenDate date = scan(text).get(0);
    assertThat(date.impliedOrder()).isEqualTo(implied);
    assertThat(date.needsOrder()).isEqualTo(needsOrder);
  }

  @Test
  void readsEveryDateOfAMegabyteLine() {
    assertThat(scan("Mon 15 March 2026; ".repeat(55_000))).hasSize(55_000);
  }

  @Test
  void anyMixOfPiecesGivesOrderedDatesThatCanBeRespelled() {
    String[] pieces =
        "1,3,15,30,03,2026,-,/,.,:, , , ,March,mar,Mon,Q,Q2,年,月,日,(,),to,th,pm,T,de,end of,last week of,',UTC,第二季度"
            .split(",", -1);
    Random random = new Random(1);
    for (int run = 0; run < 50_000; run++) {
      String text =
          random.ints(12, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      int end = 0;
      for (WrittenDate date : scan(text)) {
        assertThat(date.start()).as(text).isBetween(end, date.end() - 1);
        assertThat(
                DateSpelling.respell(
                    text, date, DayOrder.DAY_FIRST, LocalDate.of(2027, 8, 9), true))
            .as(text)
            .contains("27");
        end = date.end();
      }
    }
  }
}
