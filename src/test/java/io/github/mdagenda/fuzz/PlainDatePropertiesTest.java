package io.github.mdagenda.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The invariants hold with plain dates on, in files made of the pieces that plans are made of. */
class PlainDatePropertiesTest {
  private static final List<String> OPENINGS =
      List.of(
          "",
          "",
          "# Roadmap 2026\n\n",
          "---\ndue: ",
          "+++\ndeadline = ",
          "---\nreview_in: 6 months\nlast_reviewed_on: ");

  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n\n",
          "\r\n",
          " ",
          ": ",
          " - ",
          ", ",
          "\n- ",
          "\n- [ ] ",
          "\n- [x] ",
          "\n  - ",
          "\n> ",
          "\n## ",
          "\n---\n",
          "\n+++\n",
          "\n\n## Important dates\n",
          "\n\n| Task | Deadline |\n|---|---|\n| ",
          " | ",
          "\n| ",
          "`",
          "~~",
          "**",
          "[",
          "](a.md)",
          "(",
          ")",
          "<br>",
          "\n<!-- mdagenda-ignore -->\n",
          "Pay",
          "é",
          "✅",
          "done",
          " by ",
          " due ",
          "截止",
          " 2026-03-15",
          " by 15 March 2026",
          " 2026-02-30",
          " 3/4/2026",
          " 15.03.",
          " March 15th",
          " Monday",
          " 2026年3月15日",
          " Q2-Q3 2026",
          " 5pm",
          " 📅 2026-02-01",
          " {<2026-02-01> agenda}$");

  @Test
  void anyMixOfDatesCuesAndMarkupGivesADocumentThatCanBeEdited() {
    Random random = new Random(1);
    int withPlainDates = 0;
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(random.nextInt(30), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining("", OPENINGS.get(random.nextInt(OPENINGS.size())), ""));
      assertThatCode(() -> PlainDatesFuzzer.fuzzerTestOneInput(text.getBytes(UTF_8)))
          .as(text)
          .doesNotThrowAnyException();
      withPlainDates += hasPlainDate(text) ? 1 : 0;
    }
    assertThat(withPlainDates).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed-plan", "seed-languages"})
  void aFileMayBeCutOffAtAnyByte(String seed) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/fuzz/PlainDates", seed));
    for (int length = 0; length <= bytes.length; length++) {
      PlainDatesFuzzer.fuzzerTestOneInput(Arrays.copyOf(bytes, length));
    }
  }

  private static boolean hasPlainDate(String text) {
    return DocumentReaders.read(
            SourceFile.of("plan.md", text), ReadOptions.DEFAULT.with(Notation.PLAIN))
        .tasks()
        .stream()
        .anyMatch(task -> task.notation() == Notation.PLAIN);
  }
}
