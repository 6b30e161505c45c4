package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgendaCommandTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeTasks() {
    cli =
        new Cli(folder)
            .write(
                "a.md",
                """
        - Late {**<2026-02-01>** *ops* @Ann agenda}$
        - 今日 {NEXT <2026-02-10 09:00> *web* agenda}$
        - Soon {<2026-02-15> *ops* *web* @bob agenda}$
        - Someday {agenda}$
        - Old {DONE <2026-02-02> agenda}$
        - [x] Early {<2026-02-20> agenda}$
        """);
  }

  @Test
  void theTableAlignsWideCharacters() {
    assertThat(cli.run())
        .isEqualTo(
            new Cli.Result(
                0,
                """
        —— PAST ———————————————————————————————————————————————————
        #1 -!  TODO  2026-02-01        2026-02-01  Late     ops
        —— TODAY ——————————————————————————————————————————————————
        #2 *   NEXT  2026-02-10 09:00  -           今日     web
        —— FUTURE —————————————————————————————————————————————————
        #3 +   TODO  2026-02-15        -           Soon     ops,web
        #4 +   TODO  tbd               -           Someday
        """,
                ""));
  }

  @Test
  void colourIsForTerminalsWithoutNoColor() {
    assertThat(cli.onTerminal().run().out()).contains("\033[31m#1");
    assertThat(cli.variable("NO_COLOR", "1").run().out()).doesNotContain("\033");
  }

  @Test
  void markdownIsATableUnderEachHeading() {
    assertThat(cli.run("--format", "markdown").out())
        .containsSubsequence("PAST", "| Late", "TODAY", "| 今日", "FUTURE", "| Someday");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.md --grep                   | a.md:1:
      --grep a.md                   | a.md:1:
      files *.md --grep Hn          | a.md:1:
      --grep H --verbose debug      | a.md:
      --grep=n --verbose a.md       | 1:
      agenda --format grep          | a.md:1:
      """)
  void grepStartsEachRowWithItsPlace(String arguments, String place) {
    assertThat(cli.run(arguments.split(" ")).out())
        .hasLineCount(4)
        .matches("(?s)" + place + " ?#1 -!.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --state next                        | 今日
      --state DONE                        | Old
      --state done                        | Old Early
      --state all --until -1d             | Late Old
      --label OPS                         | Late Soon
      --label ops,web --assignee @bob     | Soon
      --assignee ann --assignee bob       | Late Soon
      --from today                        | 今日 Soon
      --from 2026-02-01 --until +4d       | Late 今日
      --f_states 0                        | Late 今日 Soon Someday
      --f_states 1                        | Early
      --f_states NEXT,DONE                | 今日
      --f_states 1 --f_dates p            | Old
      --f_dates f                         | Soon Someday
      --f_dates=t,2026-02-15              | 今日 Soon
      --f_states 0,1 --f_dates T          | Late 今日 Soon Early Someday
      """)
  void filtersNarrowTheRows(String arguments, String titles) {
    assertThat(cli.run((arguments + " --format json").split(" ")).entries("title"))
        .containsExactly(titles.split(" "));
  }

  @Test
  void fromAndUntilFollowARepeatPastTheUsualHorizon() {
    cli.write("a.md", "- Rent {<2026-01-31 r1m> agenda}$");
    assertThat(
            cli.run("--from", "2026-06-01", "--until", "2026-07-31", "--format", "json")
                .entries("date"))
        .containsExactly("2026-06-30", "2026-07-31");
    assertThat(cli.run("--until", "2026-04-01", "--format", "json").entries("date"))
        .containsExactly("2026-01-31", "2026-02-28", "2026-03-31");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --from soon               | --from accepts a day such as
      --f_dates x               | --f_dates accepts p, t, f, T or a day
      --from +2d --until today  | --from 2026-02-12 is after --until 2026-02-10
      completion fish           | completion accepts bash or zsh
      """)
  void aBadValueIsAUsageError(String arguments, String message) {
    Cli.Result result = cli.run(arguments.split(" "));
    assertThat(result.err()).startsWith("mdagenda: " + message);
    assertThat(result.code()).isEqualTo(2);
  }

  @Test
  void theVersionAndVimsSettingsArePrinted() {
    assertThat(cli.run("-v").out()).startsWith("mdagenda ");
    assertThat(cli.run("vim").out())
        .contains("command! -nargs=* -complete=file MDEXPRagenda", "--grep");
  }

  @ParameterizedTest
  @CsvSource({
    "upd, update",
    "update --dr, --dry-run",
    "--f_s, --f_states",
    "agenda --assi, --assignee"
  })
  void bashCompletesCommandsAndOptions(String typed, String completed) throws Exception {
    cli.write("completion.bash", cli.run("completion").out());
    String script =
        """
        source completion.bash
        COMP_LINE="mdagenda $1" COMP_WORDS=(mdagenda $1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_mdagenda
        echo "${COMPREPLY[*]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", script, "bash", typed).directory(folder.toFile()).start();
    assertThat(bash.getInputStream()).hasContent(completed);
  }
}
