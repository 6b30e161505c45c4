package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressLineTest {
  private final StringWriter terminal = new StringWriter();
  private long now;
  private final ProgressLine line = new ProgressLine(new PrintWriter(terminal), () -> now);

  @Test
  void aShortRunShowsNothing() {
    line.readOneOf(2);
    drawAt(499);
    line.close();
    assertThat(shown()).isEmpty();
  }

  @Test
  void aLongRunCountsItsFilesAndThenItsSecondsUntilItEnds() {
    line.readOneOf(2);
    drawAt(600);
    line.readOneOf(2);
    drawAt(3_100);
    line.close();
    drawAt(4_000);
    assertThat(shown())
        .isEqualTo("<wipe>Reading 1 of 2 files<wipe>Read 2 files, working for 3 s<wipe>");
  }

  @Test
  void theLineMakesWayForOutputAndReturnsAfterAQuietWhile() {
    PrintWriter out = line.around(new PrintWriter(terminal));
    line.readOneOf(1);
    drawAt(1_000);
    out.print("Opened");
    drawAt(2_000);
    out.print(" #1\n");
    drawAt(2_400);
    drawAt(3_000);
    assertThat(shown())
        .isEqualTo(
            "<wipe>Read 1 file, working for 1 s<wipe>Opened #1\n<wipe>Read 1 file, working for 3 s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agenda",
        "check",
        "update",
        "clock",
        "expressions",
        "sync --dry-run --api-url http://127.0.0.1:9"
      })
  void everyCommandThatReadsManyFilesCountsThem(String command, @TempDir Path folder) {
    new Cli(folder).write("a.md", "# A\n").write("b.org", "* B\n");
    Shell shell = new Cli(folder).silentShell();
    assertThat(Main.run(shell.showing(line), command.split(" "))).isZero();
    drawAt(2_000);
    assertThat(shown()).isEqualTo("<wipe>Read 2 files, working for 2 s");
  }

  private void drawAt(long millis) {
    now = millis;
    line.draw();
  }

  private String shown() {
    return terminal.toString().replace("\r\033[K", "<wipe>");
  }
}
