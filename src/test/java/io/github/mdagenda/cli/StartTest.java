package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.md", "*.md", "missing.md", "[unclosed", "a.md b.org"})
  void aRunWithoutOptionsGivesWhatTheParserWouldGive(String paths) {
    Cli cli =
        new Cli(folder)
            .write("a.md", "- A {TODO <2026-02-30> agenda}$\n- B {DONE agenda}$\n")
            .write("b.org", "* TODO C\n");

    assertThat(cli.run(paths.split(" "))).isEqualTo(cli.run(("agenda -- " + paths).split(" ")));
  }

  @Test
  void aPlainAgendaLoadsNoLibraryThatItDoesNotUse() throws Exception {
    new Cli(folder).write("README.md", "- A {TODO <2026-02-10> agenda}$\n");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "README.md")
            .directory(folder.toFile());
    java.environment().put("XDG_CONFIG_HOME", folder.toString());

    String log = new String(java.start().getInputStream().readAllBytes(), UTF_8);

    assertThat(log.lines().filter(line -> line.contains("TODO"))).hasSize(1);
    assertThat(
            log.lines()
                .filter(
                    line ->
                        line.matches(
                            ".*] (com.fasterxml|org.kohsuke|org.eclipse|org.jsoup|picocli.CommandLine\\$Model).*")))
        .isEmpty();
  }

  @Test
  void everyRehearsedCommandSucceeds() throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Shell shell =
        new Shell(
            InputStream.nullInputStream(),
            nowhere,
            OutputStream.nullOutputStream(),
            nowhere,
            Map.of(),
            folder,
            Clock.fixed(Instant.parse("2026-02-10T12:00:00Z"), ZoneOffset.UTC),
            false,
            false);

    assertThat(ClassArchiveWarmup.run(shell, folder)).containsOnly(0);
  }

  @Test
  void onlyALongRunShowsProgressAndItIsWipedAfterwards() {
    assertThat(progressAt(0, 100, 200, 499)).isEmpty();
    assertThat(progressAt(0, 100, 600, 650, 700, 900))
        .isEqualTo("<wipe>Reading 2 of 5 files<wipe>Reading 4 of 5 files<wipe>");
  }

  /**
   * What a terminal gets when a run starts, and then finishes a file, at each of {@code millis}.
   */
  private static String progressAt(long... millis) {
    StringWriter terminal = new StringWriter();
    try (ProgressLine line =
        new ProgressLine(new PrintWriter(terminal), Arrays.stream(millis).iterator()::nextLong)) {
      for (int file = 1; file < millis.length; file++) {
        line.readOneOf(millis.length - 1);
      }
    }
    return terminal.toString().replace("\r\033[K", "<wipe>");
  }
}
