package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void anyOptionsGiveWhatTheParserWouldGive() {
    Cli cli =
        new Cli(folder)
            .write(
                "a.md",
                "# H\n- A {TODO <2026-02-10> *ops* @ann agenda}$\n- B {DONE <2026-02-11> agenda}$\n- Pay by 3 March 2026\n")
            .write("b.org", "* TODO C :ops:\n")
            .write("other.toml", "[views.mine]\nmatch = 'ops'\n");
    List<String> usual =
        List.of(
            ("--now 2026-03-01;--timezone Asia/Tokyo;--config other.toml;--exclude b.org;--notations logseq;--plain-dates;--day;--week;--month;--todo;--view mine;--match ops;--filter-path a.md/H;--state done,NEXT;--label ops;--assignee ann,bob;--from +1d;--until today;--f_states 1;--f_dates p,f;--format json;--grep;--grep n;--repo a/b;--branch dev;a.md")
                .split(";"));
    List<String> unusual =
        List.of(
            ("--match -ops;--from -2w;--format=csv;--label a,;--label \"a,b\";--state;--weak;true;Hn;check;@a.md;--label ${user.name};--")
                .split(";"));
    Random random = new Random(14);
    for (int i = 0; i < 400; i++) {
      List<String> words = new ArrayList<>(List.of("agenda"));
      words.addAll(List.of(usual.get(i % usual.size()).split(" ")));
      for (int more = i / 100; more > 0; more--) {
        List<String> choices = random.nextInt(5) == 0 ? unusual : usual;
        words.addAll(List.of(choices.get(random.nextInt(choices.size())).split(" ")));
      }
      Cli.Result quick = cli.run(words.toArray(String[]::new));
      // Only picocli knows this option, and at this level it changes nothing.
      words.addAll(1, List.of("--verbose", "no"));
      Cli.Result parsed = cli.run(words.toArray(String[]::new));
      assertThat(quick.out()).as("%s", words).isEqualTo(parsed.out());
      assertThat(quick.code()).as("%s", words).isEqualTo(parsed.code());
    }
  }

  @Test
  void theBotParsesNoFileThatCanHoldNoTask() throws Exception {
    Cli cli =
        new Cli(folder)
            .write("prose.md", "# Notes\n\n> A [link](a.md) and {braces}.\n\n- [ ] No date\n");
    String[] sync = {"sync", "--dry-run", "--cookies", "--api-url", "http://127.0.0.1:9"};
    assertThat(classLog(sync)).contains("Upkeep").doesNotContain("block.BlockParser");
    cli.write("plan.md", "- A {TODO <2026-02-10> agenda}$\n");
    assertThat(classLog(sync)).contains("block.BlockParser");
  }

  @Test
  void aPlainAgendaLoadsNoLibraryThatItDoesNotUse() throws Exception {
    new Cli(folder).write("README.md", "- A {TODO <2026-02-10> agenda}$\n");
    String log = classLog("README.md", "--grep", "--state", "open");

    assertThat(log.lines().filter(line -> line.contains("TODO"))).hasSize(1);
    assertThat(
            log.lines()
                .filter(
                    line ->
                        line.matches(
                            ".*] (com.fasterxml|org.kohsuke|org.eclipse|org.jsoup|picocli.CommandLine\\$Model).*")))
        .isEmpty();
    assertThat(log).doesNotContain("TzdbZoneRulesProvider");
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, 2026-03-29T00:59:59Z, +01:00",
    "Europe/Berlin, 2026-03-29T01:00:00Z, +02:00",
    "America/St_Johns, 2026-01-01T00:00:00Z, -03:30",
    "Etc/UTC, 2026-01-01T00:00:00Z, Z"
  })
  void theHostsOffsetIsThatOfItsZone(ZoneId zone, Instant moment, ZoneOffset offset) {
    TimeZone own = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      assertThat(HostClock.offsetOf(new HostClock(), moment)).isEqualTo(offset);
    } finally {
      TimeZone.setDefault(own);
    }
  }

  /** What a new process prints, with the classes that it loads. */
  private String classLog(String... arguments) throws IOException {
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-Duser.timezone=Europe/Berlin",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    java.command().addAll(List.of(arguments));
    java.environment().clear();
    java.environment().put("XDG_CONFIG_HOME", folder.toString());
    return new String(java.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void everyRehearsedCommandSucceeds() throws IOException {
    Shell shell = new Cli(folder).silentShell();
    assertThat(ClassArchiveWarmup.run(shell, folder, true)).containsOnly(0);
  }
}
