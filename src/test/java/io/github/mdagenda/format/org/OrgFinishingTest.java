package io.github.mdagenda.format.org;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the comparison with Emacs in {@code EmacsTest} does not see: bytes, messages, differences.
 */
class OrgFinishingTest {
  private static final String QUIET = "#+STARTUP: nologrepeat\n";

  @TempDir Path folder;

  private String finish(String text, int line) {
    Cli cli = new Cli(folder).write("a.org", text);
    Cli.Result result = cli.run("done", "a.org:" + line);
    assertThat(result.code()).as(result.err()).isZero();
    return cli.read("a.org");
  }

  @Test
  void finishingChangesTheKeywordAndNoOtherByte() {
    Cli cli = new Cli(folder).write("a.org", "* TODO  Süß \t:a:\r\ntext  ".getBytes(ISO_8859_1));

    assertThat(cli.run("done", "a.org:1").out()).isEqualToIgnoringNewLines("Done: Süß");
    assertThat(cli.bytes("a.org")).isEqualTo("* DONE  Süß \t:a:\r\ntext  ".getBytes(ISO_8859_1));
    assertThat(cli.run("done", "a.org:1").out()).startsWith("Already done");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-31 Sat +1m, 2026-03-03 Tue +1m",
    "2026-01-06 Di. +1w -2d, 2026-01-13 Tue +1w -2d",
    "2026-01-06 Tue ++1w, 2026-02-17 Tue ++1w",
    "2026-02-03 Tue 12:00 ++1w, 2026-02-17 Tue 12:00 ++1w",
    "2026-02-03 Tue 12:01 ++1w, 2026-02-10 Tue 12:01 ++1w",
    "2026-03-01 Sun ++1d, 2026-03-02 Mon ++1d",
    "0001-01-01 Mon 00:30 ++1h, 2026-02-10 Tue 12:30 ++1h",
    "2025-06-01 Sun .+1m, 2026-03-10 Tue .+1m",
    "2026-02-01 Sun +8h, 2026-02-01 Sun 08:00 +8h"
  })
  void aRepeaterMovesOnAndTheTaskStaysOpen(String before, String after) {
    String item = QUIET + "* TODO A\nDEADLINE: <%s>\n";

    assertThat(finish(item.formatted(before), 3)).isEqualTo(item.formatted(after));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void addedLinesEndAsTheFilesOwnDo(String lineEnd) {
    String after =
        """
        * TODO A
        SCHEDULED: <2026-02-11 Wed +1d>
        :PROPERTIES:
        :LAST_REPEAT: [2026-02-10 Tue 12:00]
        :END:
        - State "DONE"       from "TODO"       [2026-02-10 Tue 12:00]\
        """;

    assertThat(finish("* TODO A" + lineEnd + "SCHEDULED: <2026-02-10 Tue +1d>", 1))
        .isEqualTo(after.replace("\n", lineEnd));
  }

  @Test
  void aNoteDoesNotAdoptTheChecklistBelowIt() {
    finish("* TODO A [1/2]\nSCHEDULED: <2026-02-10 Tue +1d>\n  - [X] one\n  - [ ] two\n", 1);

    assertThat(new Cli(folder).run("update", "--check").code()).isZero();
    assertThat(new Cli(folder).read("a.org")).contains("\n  - State \"DONE\"");
  }

  @Test
  void aPlainHeadlineIsNoTask() {
    Cli cli = new Cli(folder).write("a.org", "* Notes\n");

    Cli.Result result = cli.run("done", "a.org:1");

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("there is no task at a.org:1");
    assertThat(cli.read("a.org")).isEqualTo("* Notes\n");
  }
}
