package io.github.mdagenda.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Prettier does to a file, written out. The judge {@code prettier} runs the real one. */
class AsFormattedTest {
  @TempDir Path folder;

  @Test
  void anExpressionMayBeBrokenAtAnyBlank() {
    String expression = "{NEXT <5 Jan 2026 09:00> **<2026-01-06 10:00>** _two words_ agenda}$";
    for (int at = expression.indexOf(' '); at >= 0; at = expression.indexOf(' ', at + 1)) {
      String text =
          "> - [ ] A " + expression.substring(0, at) + "\n>       " + expression.substring(at + 1);
      assertThat(Sample.rows(folder, text, "line", "title", "state", "date", "time", "labels"))
          .containsExactly(
              "1 A NEXT 2026-01-05 09:00 [\"two words\"]",
              "1 A NEXT 2026-01-06 10:00 [\"two words\"]");
    }
  }

  @Test
  void aWrappedParagraphKeepsItsWholeTitle() {
    String text =
        """
        A paragraph that holds a task and is long enough to be wrapped over two lines of
        text {NEXT <2026-02-01> agenda}$
        """;
    assertThat(Sample.rows(folder, text, "line", "title"))
        .containsExactly(
            "1 A paragraph that holds a task and is long enough to be wrapped over two lines of text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\n{todo}$", "\n      {todo}$", "\n        {todo}$", " {todo}$", "\n\n{todo}$"})
  void aClosingMarkerEndsItsListWhereverItIsPut(String closing) {
    Cli cli =
        new Cli(folder)
            .write(
                "a.md",
                "# H\n\n{/\ntodo}$\n\n- [ ] A\n  - [x] $5" + closing + "\n\nText\n\n- [ ] B\n");
    cli.run("update");
    assertThat(cli.read("a.md")).contains("{1/2\ntodo}$");
  }
}
