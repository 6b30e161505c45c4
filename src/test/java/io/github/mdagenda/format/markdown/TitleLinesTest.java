package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lines are a title, and which are notes. */
class TitleLinesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "📅 2026-02-01",
        "[due:: 2026-02-01]",
        "due:2026-02-01 #ops",
        "(@2026-02-01)",
        "@{2026-02-01}",
        "{<2026-02-01> agenda}$"
      })
  void aNoteIsNoTitleHoweverLongTheLineAboveIs(String date) {
    for (int length = 1; length < 90; length += 4) {
      String title = "R".repeat(length);
      assertThat(titles("- [ ] " + title + " " + date + "\n  ask Ann first\n"))
          .containsExactly(title);
      assertThat(titles("- [ ] " + date + " " + title + "\n  Ask Ann first\n"))
          .containsExactly(title);
      assertThat(titles("- [ ] " + date + " " + title + "\n  and more\n  Ask Ann\n"))
          .containsExactly(title + " and more");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Write to     | Ann               | Write to Ann
          Write it.    | then rest         | Write it.
          Write it     | https://a.example | Write it
          Write it     | note: soon        | Write it
          ''           | Write it          | Write it
          """)
  void theWordsAtTheBreakDecide(String first, String second, String title) {
    assertThat(titles("- [ ] 📅 2026-02-01 " + first + "\n  " + second)).containsExactly(title);
  }

  @Test
  void wrappedTagsAreStillLabels() {
    assertThat(
            Sample.rows(folder, "- [ ] A 📅 2026-02-01\n  #ops\n  See #other", "title", "labels"))
        .containsExactly("A [\"ops\"]");
  }

  private List<String> titles(String text) {
    return Sample.rows(folder, text, "title");
  }
}
