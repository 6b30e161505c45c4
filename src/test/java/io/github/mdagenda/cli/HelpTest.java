package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  @TempDir Path folder;

  static List<String> commands() {
    return CommandLineBuilder.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandNamesItsValues(String command) {
    assertThat(new Cli(folder).run(command, "--help").out())
        .contains("Usage: mdagenda " + command)
        .doesNotContain("VALUE", "PARAM")
        .doesNotContainPattern("<\\w+>");
  }

  @Test
  void theFlagsOfSyncAreNamedForWhatTheyTake() {
    assertThat(new Cli(folder).run("sync", "--help").out())
        .contains(
            "--label=NAME",
            "--max-new-issues=N ",
            "--calendar-file=FILE",
            "--merge=PATH",
            "--fail-on=WHEN",
            "--dry-run[=true|false]");
  }
}
