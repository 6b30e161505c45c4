package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Today is Tuesday, 10 February 2026. */
class KanbanAndTodoTxtTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A @{2026-02-12}                    | A 2026-02-12 null
      A @[[2026-02-12]] @@{14:30} ^card  | A 2026-02-12 14:30
      A @{2026-02-12} for @[[Ann Miller]] | A for @[[Ann Miller]] 2026-02-12 null
      A @@{14:30} due:2026-02-12         | A @@{14:30} 2026-02-12 null
      A t:2026-02-12                     | A 2026-02-12 null
      A t:soon rec:often due:2026-02-12  | A t:soon rec:often 2026-02-12 null
      """)
  void fieldsLeaveTheTitle(String task, String row) {
    assertThat(Sample.rows(folder, "- [ ] " + task + "\n", "title", "date", "time"))
        .containsExactly(row);
  }

  @Test
  void aCardsDateBesideAnotherDeadlineIsAReminder() {
    assertThat(Sample.rows(folder, "- [ ] A @{2026-02-12} 📅 2026-02-14\n", "kind", "date"))
        .containsExactly("reminder 2026-02-12", "deadline 2026-02-14");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] Try main@{2026-02-12} and @{upstream}",
        "- [ ] Meet @@{14:30}",
        "- [ ] See report:2026-02-12, T:2026-02-12, t: 2026-02-12 and t:2048",
        "- [ ] Water rec:1w",
        "- [ ] Quote `t:2026-02-12` and `@{2026-02-12}`",
        "- No box t:2026-02-12 @{2026-02-12}"
      })
  void ordinaryTextIsNoTask(String text) {
    assertThat(Sample.rows(folder, text + "\n", "title")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      due:2026-02-05 rec:1w                 | due:2026-02-17 rec:1w
      due:2026-02-05 rec:+1w                | due:2026-02-12 rec:+1w
      t:2026-02-03 due:2026-02-05 rec:3d    | t:2026-02-11 due:2026-02-13 rec:3d
      t:2026-02-06 rec:+1b                  | t:2026-02-09 rec:+1b
      due:2026-01-31 rec:+1m                | due:2026-02-28 rec:+1m
      due:2026-02-05 rec:1y                 | due:2027-02-10 rec:1y
      🔁 every week t:2026-02-03 due:5 Feb 2026 9am | 🔁 every week t:2026-02-10 due:12 Feb 2026 9am
      @{2026-02-05} @@{14:30} rec:+1w       | @{2026-02-12} @@{14:30} rec:+1w
      """)
  void finishingARepeatAddsTheNextOccurrenceInTheSameSpelling(String fields, String next) {
    Cli cli = new Cli(folder).write("a.md", "- [ ] A " + fields + "\n");
    assertThat(cli.run("done", "a.md:1").out()).isEqualTo("Done: A\n");
    assertThat(cli.read("a.md")).isEqualTo("- [ ] A " + next + "\n- [x] A " + fields + "\n");
  }

  @Test
  void theSettingKnowsKanbanButNotPlain() {
    Cli cli = new Cli(folder).write("a.md", "- [ ] Card @{2026-02-12}\n- [ ] Line t:2026-02-12\n");
    assertThat(cli.run("--notations", "kanban").out()).contains("Card").doesNotContain("Line");
    assertThat(cli.run("--notations", "due").out()).contains("Line").doesNotContain("Card");
    assertThat(cli.run("--notations", "plain").err())
        .contains("mdexpr, tasks, dataview, due, reminder, logseq, kanban");
  }
}
