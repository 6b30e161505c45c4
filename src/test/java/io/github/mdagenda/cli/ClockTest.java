package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
  private static final String ORG =
      """
      * TODO [#A] Garden [1/2] :home:
      ** Dig :heavy:
      :LOGBOOK:
        CLOCK: [2026-02-01 So. 23:00]--[2026-02-02 Mo. 00:30] =>  1:30
      :END:
      ** Plant
      *** Beans
      #+CLK: [2026-02-03 Tue 1:00]
      #+begin_example
      CLOCK: [2026-02-03 Tue 01:00]--[2026-02-03 Tue 09:00] =>  8:00
      #+end_example
      * Taxes
      CLOCK: [2026-02-10 Tue 11:30]
      """;

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeSample() {
    cli = new Cli(folder).write("a.org", ORG);
  }

  @Test
  void sumsByHeadingWithBars() {
    assertThat(cli.run("clock").out())
        .isEqualTo(
            """
        Garden   2:30  2.50 h  ██████████████████████████████
          Dig    1:30  1.50 h  ░░░░░░░░░░░░░░░░░░
          Plant  1:00  1.00 h  ░░░░░░░░░░░░
        Taxes    0:30  0.50 h  ██████
        Total    3:00  3.00 h
        Still running, and counted until now: a.org:13
        """);
  }

  @Test
  void csvAndJsonGiveARowPerClock() {
    assertThat(cli.run("clock", "--format", "csv").out().lines())
        .containsExactly(
            "start,duration,head1,head2,file",
            "2026-02-01,1.5,Garden,Dig,a.org",
            "2026-02-03,1.0,Garden,Plant,a.org",
            "2026-02-10,0.5,Taxes,,a.org");
    assertThat(cli.run("clock", "--format", "json").json().get(2))
        .hasToString(
            "{\"start\":\"2026-02-10\",\"duration\":0.5,\"head1\":\"Taxes\",\"head2\":null,\"file\":\"a.org\",\"line\":13,\"labels\":[],\"running\":true}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --by label|(no label) 0:30, heavy 1:30, home 2:30, Total 3:00
      --by day|2026-02-01 Sun 1:00, 2026-02-02 Mon 0:30, 2026-02-03 Tue 1:00, 2026-02-10 Tue 0:30, Total 3:00
      --by week|2026-W05 1:00, 2026-W06 1:30, 2026-W07 0:30, Total 3:00
      --from 2026-02-02 --until 2026-02-03|Garden 1:30, Dig 0:30, Plant 1:00, Total 1:30
      --until 2026-02-01|Garden 1:00, Dig 1:00, Total 1:00
      --from today|Taxes 0:30, Total 0:30
      """)
  void clocksAreCutAtMidnight(String options, String sums) {
    assertThat(
            cli.run(("clock " + options).split(" "))
                .out()
                .lines()
                .filter(line -> line.contains(" h"))
                .map(line -> line.replaceFirst(" +[\\d.]+ h.*", "").strip().replaceAll(" +", " ")))
        .containsExactly(sums.split(", "));
  }

  @Test
  void markdownClocksCountOutsideCode() {
    cli.write(
        "a.md",
        """
        # =Project
        - [ ] Task {TODO *ops* agenda}$
          :LOGBOOK:
          CLOCK: [2026-02-03 Tue 10:00:00]--[2026-02-03 Tue 10:20:00] =>  00:20:00
          :END:

        ```
        CLOCK: [2026-02-03 Tue 01:00]--[2026-02-03 Tue 09:00] =>  8:00
        ```
        """);

    assertThat(cli.run("clock", "a.md", "--format", "csv").out().lines().skip(1))
        .containsExactly("2026-02-03,0.3333,'=Project,Task,a.md");
  }

  @Test
  void aChangeOfTheClocksIsNoTimeWorked() {
    cli.write("a.org", "CLOCK: [2025-03-30 Sun 01:00]--[2025-03-30 Sun 04:00]\n");

    assertThat(cli.run("clock", "--timezone", "Europe/Berlin").out())
        .startsWith("(no heading)  2:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [2026-02-03 Tue 10:00]--[2026-02-03 Tue 09:00]|it ends before it starts
      [2026-02-11 Wed 10:00]|it starts in the future
      [2026-02-30 Mon 10:00]--[2026-03-03 Tue 09:00]|Invalid date
      [2026-02-03 Tue 30:00]|a day has no hour 30
      [2026-02-03 Tue 10:00]--[2026-02|write it as
      => 1:00|write it as
      """)
  void aBadClockIsReportedAndNotCounted(String clock, String why) {
    Cli.Result result = cli.write("a.org", "* A\nCLOCK: " + clock).run("clock");

    assertThat(result.out()).isEqualTo("No clocked time.\n");
    assertThat(result.err()).contains("a.org:2:8: warning: this clock is not counted: " + why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--by month", "--format ics", "--from 1.2.2026", "--from tomorrow --until today"})
  void aBadOptionIsNamed(String options) {
    Cli.Result result = cli.run(("clock " + options).split(" "));

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(options.substring(0, options.indexOf(' ')));
  }
}
