package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a date becomes, by the way in which it is written. In an example, ¶ is a line break. */
class PlainDateRulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '´',
      textBlock =
          """
    Send the grant report by 15 March 2026. => deadline 2026-03-15 Send the grant report
    - [ ] 2026-02-20 Renew the domain => deadline 2026-02-20 Renew the domain
    - [ ] Pay the invoice before 3/15/2026 => deadline 2026-03-15 Pay the invoice
    - Papers due ~~July 30~~ August 20, 2026 => deadline 2026-08-20 Papers
    ¶## Archive the old build logs¶**Due**: 2026-06-30 => deadline 2026-06-30 Archive the old build logs
    | Release | Target |¶|-|-|¶| 1.1 | 2026-04-01 | => deadline 2026-04-01 Release 1.1
    ---¶title: Backups¶last_reviewed_on: 2026-01-15¶review_in: 3 months¶--- => deadline 2026-04-15 Review Backups
    ¶## Minutes 2026¶### Action items¶- Send the slides by Feb 17 => deadline 2026-02-17 Send the slides
    Abgabe der Arbeit: 15.03.2026 => deadline 2026-03-15 Abgabe der Arbeit
    - Rendre le rapport avant le 15 mars 2026 => deadline 2026-03-15 Rendre le rapport
    - Enviar el informe antes del 15 de marzo de 2026 => deadline 2026-03-15 Enviar el informe
    - Enviar o relatório até 15 de março de 2026 => deadline 2026-03-15 Enviar o relatório
    - Inviare il modulo entro il 15 marzo 2026 => deadline 2026-03-15 Inviare il modulo
    - Verslag inleveren uiterlijk 15 maart 2026 => deadline 2026-03-15 Verslag inleveren
    - Skicka rapporten senast 15 mars 2026 => deadline 2026-03-15 Skicka rapporten
    - Złożyć raport, termin: 15 marca 2026 => deadline 2026-03-15 Złożyć raport
    - Сдать отчёт до 15 марта 2026 г. => deadline 2026-03-15 Сдать отчёт
    - 提交报告 截止：2026年3月15日 => deadline 2026-03-15 提交报告
    - レポート 締切: 2026年3月15日 => deadline 2026-03-15 レポート
    ¶## Important dates¶- Conference: 3–5 November 2026 => event 2026-11-05 Conference
    ¶## Roadmap¶### Q2-Q3 2026: Plugins => event 2026-09-30 Plugins
    ¶## Roadmap¶### Phase 1 March 2026 => event 2026-03-31 Phase 1
    ¶## Roadmap¶### v2 (Planned: June 2026) => event 2026-06-30 v2
    ¶## Plan 2026¶- [ ] Workshop on **March 15**, 2027 => event 2027-03-15 Workshop
    """)
  void aDateBecomesAnEntry(String text, String entry) {
    assertThat(read(text)).containsExactly(entry);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "## Changelog¶- 2026-02-09: the parser is due for a rewrite",
        "# Meeting 2026-02-10¶Date: 10 February 2026¶## Notes¶- Kim is on leave until March 3.",
        "- [ ] Check report-2026-02-10.csv",
        "## Plan 2026¶- [ ] Raise the score from 5/10 to 10/10 by tuning",
        "| Name | Start | Term ends |¶|-|-|-|¶| A | 2024-01-01 | 2026-03-01 |",
        "| Version | Date |¶|-|-|¶| 0.9 | 2026-02-09 |",
        "## Roadmap¶| Step | Date | Delay |¶|-|-|-|¶| Beta | 2026-03-01 | +8 |",
        "## Roadmap¶### Later (Q4 2026 and beyond)¶### Vision (Q1 2027+)",
        "## Plan¶- Set goals for Q1, Q2, Q3, Q4 2026",
        "## Plan¶reviewDate: \"2026-03-01\"",
        "For example, a deadline of March 5, 2026 gives a week. It ends by March 6, 2026.",
        "- Affected are all versions before 2026-02-09",
        "## Plan¶- Plugins¶¶---¶¶*2026-03-26*",
        "- Run `tool --due 2026-03-01`, and see https://example.org/by/2026-03-01",
        "- ~~Send it by 2026-03-01~~",
        "- Send it by 2026-03-01 ✅",
        "<!-- mdagenda-ignore -->¶- Send it by 2026-03-01",
        "- Send it by 2026-03-01¶¶<!-- mdagenda-ignore-file -->"
      })
  void historyDataAndFinishedWorkAreNotOnTheAgenda(String text) {
    assertThat(read(text)).isEmpty();
  }

  @Test
  void aListWithoutYearsCrossesNewYear() {
    assertThat(read("## Schedule, autumn 2026¶- Sep 7: Start¶- Dec 14: Demo¶- Jan 11: Exam"))
        .containsExactly(
            "event 2026-09-07 Start", "event 2026-12-14 Demo", "event 2027-01-11 Exam");
  }

  @Test
  void aListThatBeginsJustBeforeNewYearLeadsUpToTheYearInItsHeading() {
    assertThat(read("## Important dates for 2027¶- Nov 20: Call¶- Jan 15: Replies"))
        .containsExactly("event 2026-11-20 Call", "event 2027-01-15 Replies");
  }

  @Test
  void anotherDateOfTheFileSettlesDayAndMonth() {
    assertThat(read("- Print by 3/4/2026¶- Post by 25/4/2026"))
        .containsExactly("deadline 2026-04-03 Print", "deadline 2026-04-25 Post");
  }

  @Test
  void theSameWordsAndDateAreOneEntry() {
    assertThat(read("- Print by 2026-04-03¶¶## Again¶- Print by April 3, 2026"))
        .containsExactly("deadline 2026-04-03 Print");
  }

  private List<String> read(String text) {
    return new Cli(folder)
        .write("page.md", text.replace('¶', '\n') + "\n")
        .run("--plain-dates", "--from", "2020-01-01", "--format", "json")
        .entries("kind", "due", "title");
  }
}
