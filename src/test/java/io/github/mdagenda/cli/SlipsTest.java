package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer mistypes on the command line. */
class SlipsTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeATask() {
    cli = new Cli(folder).write("a.md", "- Call {<2026-02-11> agenda}$\n");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(cli.run("help").out()).isEqualTo(cli.run("--help").out());
    assertThat(cli.run("help", "sync").out()).contains("--api-url");
  }

  @Test
  void aMistypedCommandIsNamedEvenBeforeItsOptions() {
    Cli.Result result = cli.run("snyc", "--dry-run");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("did you mean sync?");
  }

  @Test
  void aStateThatNoTaskHasIsWarnedOfWhenAnotherIsNear() {
    assertThat(cli.run("--state", "TOOD").err())
        .contains("no task has the state TOOD; did you mean TODO?");
    assertThat(cli.run("--state", "todo,open,WAIT").err()).isEmpty();
  }

  @Test
  void everyCommandTakesTheSameDays() {
    assertThat(cli.run("--from", "tomorrow", "--until", "tomorrow").out()).contains("Call");
    cli.run("capture", "Later", "--date", "+3d", "--file", "b.md");
    assertThat(cli.read("b.md")).contains("<2026-02-13>");
  }
}
