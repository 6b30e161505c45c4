package io.github.mdagenda.view.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.DefaultView;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.view.report.JsonReport;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonAgendaTest {
  private static final String ENTRY =
      "\"kind\": \"reminder\", \"date\": \"2026-02-10\", \"file\": \"a.md\", \"line\": 3, \"title\": \"Pay\"";

  private static String agendaWith(String fields) {
    return "{\"version\": 1, \"entries\": [\n  {" + ENTRY + fields + "}]}";
  }

  @Test
  void whatOneRunWritesAnotherReadsAndWritesAgainUnchanged() throws IOException {
    Document document =
        DocumentReaders.markdown(
            SourceFile.of(
                "README.md",
                "# Ops\n- Renew {NEXT [#A] <2026-02-10 09:00> **<2026-02-20 17:00>** *ops* @octocat agenda}$\n- Later {agenda}$\n"),
            ReadOptions.DEFAULT);
    ZonedDateTime now = ZonedDateTime.parse("2026-02-10T12:00Z");
    String written =
        JsonReport.of(
            new Agenda(
                now,
                List.of(
                    new Agenda.Section(
                        "", DefaultView.entries(document.tasks(), now.toLocalDate()))),
                List.of()),
            "octo/plans",
            LineLinks.onGitHub("https://github.com/octo/plans", "main"));

    List<Entry> entries = JsonAgenda.read("plans.json", written);

    assertThat(entries).hasSize(3);
    assertThat(
            JsonReport.of(
                new Agenda(now, DefaultView.sections(entries, now.toLocalDate()), List.of()),
                "octo/hub",
                LineLinks.NONE))
        .isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "//example.org",
        "data:text/html,x",
        "https://a\\nb",
        "https:///x"
      })
  void onlyWebLinksAreKeptAndTheFileNamesAnUnnamedRepository(String url) throws IOException {
    assertThat(
            JsonAgenda.read("out/plans.json", agendaWith(", \"url\": \"" + url + "\""))
                .get(0)
                .origin())
        .isEqualTo(new Entry.Origin("plans", null));
  }

  @Test
  void anEntryThatACalendarViewCarriedOntoTodayCountsOnceUnderItsOwnDay() throws IOException {
    String text =
        agendaWith("}, {" + ENTRY + ", \"date\": \"2026-02-12\", \"due\": \"2026-02-10\"");

    assertThat(JsonAgenda.read("a.json", text))
        .extracting(Entry::date)
        .containsExactly(LocalDate.of(2026, 2, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "due": "2026-02-30" | "due" must be a date such as 2026-02-10, not "2026-02-30"
      "time": "9am"       | "time" must be a time such as 09:00, not "9am"
      "kind": "party"     | "kind" must be reminder, deadline, event or undated, not "party"
      "labels": "ops"     | "labels" must be a list of strings, not "ops"
      "line": 0           | "line" must be a number from 1, not 0
      "done": "yes"       | "done" must be true or false, not "yes"
      "title": null       | "title" must be a string, not null
      """)
  void aBadFieldIsNamedWithItsPlace(String field, String message) {
    assertThatThrownBy(() -> JsonAgenda.read("a.json", agendaWith(", " + field)))
        .hasMessage("a.json:2:3: this entry's " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                | empty, so not an agenda
      []                                | not an agenda
      {"name": "left-pad"}              | it has no version
      {"version": 1}                    | it has no list of entries
      {"version": 2, "entries": []}     | reads agendas of version 1, not 2
      {"version": 1, "entries": [null]} | an entry must be an object
      {"version": 1, "entries": []} {}  | more follows the agenda
      <html>                            | not JSON
      """)
  void otherFilesAreRefusedWithTheReason(String text, String message) {
    assertThatThrownBy(() -> JsonAgenda.read("a.json", text))
        .hasMessageStartingWith("a.json:1:")
        .hasMessageContaining(message);
  }

  @Test
  void aFileCutOffAnywhereIsRefused() {
    String whole = agendaWith(", \"labels\": [\"ops\"]");
    for (int end = 0; end < whole.length(); end++) {
      String cut = whole.substring(0, end);
      assertThatThrownBy(() -> JsonAgenda.read("a.json", cut))
          .isInstanceOf(MalformedAgendaException.class);
    }
  }
}
