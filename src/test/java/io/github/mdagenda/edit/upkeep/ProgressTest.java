package io.github.mdagenda.edit.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  @TempDir Path folder;

  private String updated(String text, String... options) {
    Cli cli = new Cli(folder).write("README.md", text);
    assertThat(
            cli.run(Stream.concat(Stream.of("update"), Stream.of(options)).toArray(String[]::new))
                .err())
        .isEmpty();
    return cli.read("README.md");
  }

  @ParameterizedTest
  @CsvSource({
    "%, 66%",
    "5%, 66%",
    "/, 2/3",
    "9 / 9, 2/3",
    "bar, ▓▓▓▓▓▓░░░░ 66%",
    "░░░░░░░░░░ 0%, ▓▓▓▓▓▓░░░░ 66%"
  })
  void aMarkerKeepsItsFormAndRoundsDown(String before, String after) {
    String text = "# H {%s todo}$\n- [x] A\n- [X] B\n- [ ] C\n";
    assertThat(updated(text.formatted(before))).isEqualTo(text.formatted(after));
  }

  @Test
  void aMarkerCountsEveryBoxBeneathItsHeadingOrListItem() {
    String text =
        """
        # All {%s todo}$
        - [ ] Parent {%s todo}$
          1. [x] Child
             * [ ] Grandchild
          - no box
        ## Sub
        So far: {%s todo}$
        > + [x] Quoted
        - [/] Begun
        - [-] Cancelled
        - [ ]
        - \\[x\\] Escaped
        - [x](link)
        <details>
        - [x] Folded
        </details>

        ```
        - [x] Code
        ```
        # Next
        - [x] Outside
        """;
    assertThat(updated(text.formatted("/", "/", "/")))
        .isEqualTo(text.formatted("3/7", "1/2", "2/4"));
  }

  @Test
  void ifListsEndWithABareMarkerOnlyThoseCount() {
    String text =
        "# H {%s todo}$\n- [x] A\n- [ ] B\n{todo}$\n\nText\n\n- [x] C\n\n## Sub\n- [x] D\n{todo}$\n";
    assertThat(updated(text.formatted("/"))).isEqualTo(text.formatted("2/3"));
  }

  @Test
  void aMarkerAboveEveryHeadingCountsTheFile() {
    assertThat(updated("{/ todo}$\n# A\n- [x] A\n# B\n- [ ] B\n")).startsWith("{1/2 todo}$");
  }

  @Test
  void cookiesAreKeptUpOnlyWhenAskedFor() {
    String text =
        """
        # Plan [%s]
        - [/] Begun [%s] `[1/9]` [1/9](url)
          - [x] A
          - [ ] B
        ## Part [1/3]
        Text [1/9]
        """;
    String stale = text.formatted("0/5", "%");
    assertThat(updated(stale)).isEqualTo(stale);
    assertThat(updated(stale, "--cookies")).isEqualTo(text.formatted("1/3", "50%"));
    new Cli(folder).write("mdagenda.toml", "cookies = true");
    assertThat(updated(stale)).isEqualTo(text.formatted("1/3", "50%"));
  }

  @Test
  void dryRunPrintsTheDiffAndCheckFailsWhileAFileIsStale() {
    String stale = "# H {/ todo}$\n- [x] A\n";
    Cli cli = new Cli(folder).write("a.md", stale);
    assertThat(cli.run("update", "--dry-run").out()).contains("-# H {/ todo}$\n+# H {1/1 todo}$\n");
    assertThat(cli.run("update", "--check"))
        .isEqualTo(new Cli.Result(1, "a.md is stale; run mdagenda update\n", ""));
    assertThat(cli.read("a.md")).isEqualTo(stale);
    cli.run("update");
    assertThat(cli.run("update", "--check")).isEqualTo(new Cli.Result(0, "", ""));
  }

  @Test
  void aMarkerOfNoKnownFormIsAnErrorAndStays() {
    Cli cli = new Cli(folder).write("a.md", "# H {half todo}$\n- [x] A\n");
    assertThat(cli.run("update").err())
        .startsWith("a.md:1:5: error: cannot read this progress marker");
    assertThat(cli.read("a.md")).contains("{half todo}$");
  }
}
