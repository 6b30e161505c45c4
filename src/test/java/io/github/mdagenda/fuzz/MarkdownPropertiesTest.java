package io.github.mdagenda.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.edit.upkeep.Upkeep;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.Sample;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n",
          "\n\n",
          "\r\n",
          "\r",
          " ",
          "  ",
          "\t",
          "\n- ",
          "\n- [ ] ",
          "\n- [x] ",
          "\n  - [ ] ",
          "\n1. [/] ",
          "\n> ",
          "\n# ",
          "\n## ",
          "\n---\n",
          "\n```\n",
          "`",
          "$",
          "$$",
          "\\",
          "|",
          "{",
          "}",
          "}$",
          "<",
          ">",
          "*",
          "_",
          "<!--",
          "-->",
          "\n<details>",
          "word",
          "é",
          "😀",
          "{/ todo}$",
          "{% todo}$",
          "{bar todo}$",
          "{todo}$",
          " [/] ",
          " [3%] ",
          "{TODO ",
          " agenda}$",
          "{agenda}$",
          "<2026-01-31 r1m>",
          "**<2026-02-30>**",
          " 📅 2026-02-01",
          " 🔁 every month",
          " [due:: 2026-02-01]",
          " (@2026-02-01 09:00)",
          " 🏁 delete",
          " ^id",
          "\n- TODO a\n  SCHEDULED: <2026-02-01 Sun .+1d>");

  private static String document(Random random) {
    return random
        .ints(random.nextInt(40), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  void anyBytesGiveADocumentAndUpdatingTwiceEqualsOnce() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      byte[] bytes = document(random).getBytes(i % 10 == 0 ? StandardCharsets.UTF_16 : UTF_8);
      for (int left = random.nextInt(3); left > 0 && bytes.length > 0; left--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      assertThatCode(() -> MarkdownFuzzer.fuzzerTestOneInput(bytes))
          .as(new String(bytes, UTF_8))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.md", "notations.md"})
  void aFileMayBeCutOffAtAnyByte(String fixture) {
    byte[] bytes = Sample.fixture(fixture).getBytes(UTF_8);
    for (int length = 0; length <= bytes.length; length++) {
      MarkdownFuzzer.fuzzerTestOneInput(Arrays.copyOf(bytes, length));
    }
  }

  @Test
  void updateChangesNothingButMarkersAndCookies() {
    Random random = new Random(2);
    int changed = 0;
    for (int i = 0; i < 3000; i++) {
      String before = document(random);
      Documents documents =
          Documents.of(DocumentReaders.read(SourceFile.of("a.md", before), ReadOptions.DEFAULT));
      byte[] after =
          Upkeep.of(documents, new Upkeep.Options(true, false, (from, to) -> false))
              .contents()
              .get("a.md");
      if (after != null) {
        changed++;
        assertThat(withoutCounts(new String(after, UTF_8))).isEqualTo(withoutCounts(before));
      }
    }
    assertThat(changed).isGreaterThan(1000);
  }

  private static String withoutCounts(String text) {
    return text.replaceAll("\\{(?:bar|[▓░ \\d/%]+) todo\\}|\\[[\\d/%]+\\]", "COUNT");
  }
}
