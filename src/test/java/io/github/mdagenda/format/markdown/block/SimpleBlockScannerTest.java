package io.github.mdagenda.format.markdown.block;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** The short cuts of the reader give what the long way gives. */
class SimpleBlockScannerTest {
  private static final List<String> INDENTS =
      List.of("", "", "", "", "", " ", "  ", "  ", "  ", "   ", "    ", "    ", "      ");
  private static final List<String> BULLETS = List.of("", "", "- ", "- ", "* ", "+ ");
  private static final List<String> PLAIN =
      List.of(
          "text",
          "text  ",
          "[ ] Task {<2026-02-10> agenda}$",
          "[x] Done",
          "{NEXT agenda}$",
          "{/ todo}$",
          "**bold** and",
          "_a_",
          "`code`",
          "[a](b.md)",
          "| a | b |",
          "12 monkeys",
          "日本",
          "[ ] Pay due:2026-03-01",
          "a\ttab",
          "a\0b");
  private static final List<String> UNINDENTED =
      List.of(
          "",
          "",
          "",
          " ",
          "   ",
          "# One",
          "## Two ##",
          "# ",
          "```\ncode\n\n  \n- no\n```",
          "```sh\n```");
  private static final List<String> OTHER =
      List.of(
          "---",
          "===",
          "***",
          "* * *",
          "_ _ _",
          "-",
          "- ",
          "-  wide",
          "1. first",
          "2) second",
          "> quote",
          "<div>",
          "<!-- c -->",
          "[a]: b.md",
          "[a",
          "b]: c",
          "[a\\]]: b",
          "\ttab",
          "-\ttab",
          "#",
          "#tag",
          "####### seven",
          "```",
          "````",
          "~~~",
          "``` x y",
          "\0",
          "\f",
          "\u00a0",
          "\u3000");

  @Test
  void everyFileThatIsTakenForPlainHasCommonmarksBlocks() {
    Random random = new Random(7);
    int plain = 0;
    for (int i = 0; i < 30_000; i++) {
      SourceFile source = SourceFile.of("a.md", file(random));
      List<Block> blocks = SimpleBlockScanner.of(source, 1);
      if (blocks != null) {
        plain++;
        DiagnosticCollector problems = new DiagnosticCollector(source);
        assertThat(blocks).as(source.text()).isEqualTo(BlockParser.parsed(source, problems));
        assertThat(problems.all()).isEmpty();
      }
    }
    assertThat(plain).isBetween(10_000, 25_000);
  }

  @Test
  void theItemsThatAreReadFirstAreThoseOfTheWholeOutline() {
    Random random = new Random(8);
    for (int i = 0; i < 5_000; i++) {
      SourceFile source = SourceFile.of("a.md", file(random));
      MarkdownDocument document = DocumentReaders.markdown(source, ReadOptions.DEFAULT);
      assertThat(
              Node.flatten(document.nodes()).stream()
                  .map(Node::task)
                  .filter(Objects::nonNull)
                  .toList())
          .as(source.text())
          .isEqualTo(document.tasks());
    }
  }

  private static String file(Random random) {
    String newline = pick(random, List.of("\n", "\n", "\r\n", "\r"));
    StringJoiner lines = new StringJoiner("\n", "", random.nextBoolean() ? "\n" : "");
    for (int left = random.nextInt(10); left >= 0; left--) {
      String content = pick(random, random.nextInt(25) == 0 ? OTHER : PLAIN);
      lines.add(
          random.nextInt(3) == 0
              ? pick(random, UNINDENTED)
              : pick(random, INDENTS) + pick(random, BULLETS) + content);
    }
    return lines.toString().replace("\n", newline);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
