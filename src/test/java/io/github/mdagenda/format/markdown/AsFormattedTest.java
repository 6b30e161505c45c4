package io.github.mdagenda.format.markdown;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(@2026-03-02 20:40 🔁every 2 weeks)",
        "🔁 every 2 weeks on Monday ⏳ 2 Mar 2026 20:40",
        "[repeat:: every 2 weeks] [scheduled:: 2026-03-02 20:40]",
        "🔁 every 2 weeks (Due: March 2, 2026 20:40)"
      })
  void theFieldsOfOtherNotationsMayBeBrokenAtAnyBlank(String fields) {
    for (int at = fields.indexOf(' '); at >= 0; at = fields.indexOf(' ', at + 1)) {
      Cli cli =
          new Cli(folder)
              .write(
                  "a.md",
                  "- [ ] A " + fields.substring(0, at) + "\n      " + fields.substring(at + 1));
      assertThat(
              cli.run("--until", "2026-03-20", "--format", "json").entries("title", "date", "time"))
          .as(cli.read("a.md"))
          .containsExactly("A 2026-03-02 20:40", "A 2026-03-16 20:40");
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
