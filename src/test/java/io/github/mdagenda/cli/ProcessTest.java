package io.github.mdagenda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.workspace.files.WriteLock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: its output, its memory, and other processes beside it. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void openFolder() {
    cli = new Cli(folder);
  }

  @Test
  void commandsThatRunAtOnceKeepEachOthersChanges() throws Exception {
    cli.write(
        "a.md",
        "# A {0/0 todo}$\n\n"
            + lines(4, "- [ ] Task%d {TODO <2026-02-10> agenda}$\n")
            + "\n# B\n\n# C\n");
    Cli.Result result =
        shell(
            """
            m done a.md:3 & m done a.md:4 & m reschedule a.md:5 2026-03-01 & m update &
            m refile a.md/B b.md & m capture --file a.md New & wait""");
    assertThat(result.err()).isEmpty();
    assertThat(cli.read("a.md"))
        .contains("[x] Task0", "[x] Task1", "Task2 {TODO <2026-03-01>", "[ ] New", "/4 todo")
        .doesNotContain("# B");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.md", "b.md");
  }

  @Test
  void twelveTasksThatAreFinishedAtOnceAreAllFinished() throws Exception {
    cli.write("a.org", lines(12, "* TODO Task%d\n"));
    ExecutorService threads = Executors.newFixedThreadPool(12);
    threads.invokeAll(
        IntStream.rangeClosed(1, 12)
            .<Callable<Cli.Result>>mapToObj(line -> () -> cli.run("done", "a.org:" + line))
            .toList());
    threads.shutdown();
    assertThat(cli.read("a.org")).isEqualTo(lines(12, "* DONE Task%d\n"));
  }

  @Test
  void commandsThatWaitFollowTheirLinesAsOthersMoveThem() throws Exception {
    cli.write("a.org", "#+STARTUP: logdone\n" + lines(6, "* TODO Task%d\n"));
    List<FutureTask<Cli.Result>> commands =
        Stream.of(
                "refile a.org:2 b.org",
                "refile a.org:3 b.org",
                "done a.org:4",
                "done a.org:5",
                "refile a.org:6 b.org")
            .map(words -> new FutureTask<>(() -> cli.run(words.split(" ", -1))))
            .toList();
    WriteLock lock = WriteLock.acquire();
    try {
      for (FutureTask<Cli.Result> command : commands) {
        Thread thread = new Thread(command);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
          Thread.sleep(1);
        }
      }
    } finally {
      lock.release();
    }
    for (FutureTask<Cli.Result> command : commands) {
      assertThat(command.get().err()).isEmpty();
    }
    assertThat(cli.read("a.org").lines().filter(line -> line.startsWith("*")))
        .containsExactly("* DONE Task2", "* DONE Task3", "* TODO Task5");
    assertThat(cli.read("b.org").lines())
        .containsExactlyInAnyOrder("* TODO Task0", "* TODO Task1", "* TODO Task4");
  }

  @Test
  void aCaptureThatDoesNotFitLeavesNothing() throws Exception {
    cli.write("a.md", "# A\n");
    String note = "word ".repeat(500);
    Cli.Result result =
        shell("ulimit -f 1; m capture --file b.org " + note + "; m capture --file a.md " + note);
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.err()).contains("a.md: File too large");
    assertThat(cli.read("a.md")).isEqualTo("# A\n");
    assertThat(folder.toFile().list()).containsExactly("a.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export a.org --to html", "--format ics", "a.org"})
  void aFullDiskFailsTheCommand(String command) throws Exception {
    cli.write("a.org", "* TODO Call\n");
    assertThat(shell("m " + command + " >/dev/full"))
        .isEqualTo(
            new Cli.Result(
                3, "", "mdagenda: the output could not be written: No space left on device\n"));
  }

  @Test
  void aReaderThatStopsEarlyIsNoFailure() throws Exception {
    cli.write("a.org", lines(3000, "* TODO Task%d\n"));
    assertThat(shell("{ m serialize a.org; echo $? >&2; } | head -c 1").err()).isEqualTo("0\n");
  }

  @Test
  void runningOutOfMemoryIsSaidInOneLine() throws Exception {
    String repeats = lines(20_000, "* TODO Task%d\nSCHEDULED: <2026-02-01 Sun +1d>\n");
    cli.write("a.org", repeats).write("b.org", repeats);
    Cli.Result result = shell("heap=16m; m --format html");
    assertThat(result.err()).startsWith("mdagenda: out of memory").hasLineCount(1);
    assertThat(result.code()).isEqualTo(3);
  }

  @Test
  void aPageOfAThousandDailyRepeatsFitsInASmallHeap() throws Exception {
    cli.write("a.org", lines(1000, "* TODO Task%d\nSCHEDULED: <2026-02-01 Sun +1d>\n"));
    assertThat(shell("heap=64m; m --now 2026-02-10 --format html | tail -n 1"))
        .isEqualTo(new Cli.Result(0, "</html>\n", ""));
  }

  private static String lines(int count, String form) {
    return IntStream.range(0, count).mapToObj(form::formatted).collect(joining());
  }

  /** Runs {@code script}, in which {@code m} is mdagenda. */
  private Cli.Result shell(String script) throws IOException, InterruptedException {
    String function =
        "m() { \"$JAVA\" -Xmx${heap:-256m} -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "
            + Main.class.getName()
            + " \"$@\"; }\n";
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", function + script).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli.Result(process.waitFor(), out, err);
  }
}
