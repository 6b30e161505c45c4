package io.github.mdagenda.format.markdown.block;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.format.DocumentReaders;
import io.github.mdagenda.format.markdown.MarkdownDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The short cuts of the reader give what the long way gives. */
class SimpleBlockScannerTest {
  private static final List<String> INDENTS =
      List.of("", "", "", "", "", " ", "  ", "  ", "  ", "   ", "    ", "    ", "      ");
  private static final List<String> BULLETS =
      List.of("", "", "", "", "- ", "- ", "- ", "* ", "+ ", "1. ", "2. ", "1) ", "10. ");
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
          "--- | ---",
          "-|-",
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
          "---",
          "==",
          "    code",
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
          "01. zero",
          "1234567890. long",
          "1.",
          "7",
          "> quote",
          "<div>",
          "</div>",
          "<br>",
          "<details>",
          "<pre>",
          "</pre>",
          "<!--",
          "-->",
          ">",
          "> - a",
          "> ```",
          "[a]:",
          "\"title\"",
          "[a]: b \"open",
          "---\nkey: value\n---",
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
  void aFileReadInStretchesHasTheBlocksAndProblemsThatCommonmarkGivesItAsAWhole() {
    Random random = new Random(7);
    int scannedInPart = 0;
    for (int i = 0; i < 30_000; i++) {
      SourceFile source =
          SourceFile.of("a.md", file(random, i % 2 == 0 ? 25 : 3) + "\n\n" + file(random, 6));
      DiagnosticCollector quick = new DiagnosticCollector(source, line -> true);
      DiagnosticCollector whole = new DiagnosticCollector(source, line -> true);
      assertThat(BlockParser.asWritten(source, quick))
          .as(source.text())
          .isEqualTo(BlockParser.parsed(source, whole));
      assertThat(quick.all()).as(source.text()).isEqualTo(whole.all());
      int stop = SimpleBlockScanner.scan(source, 1, new ArrayList<>());
      scannedInPart += stop > 1 && stop <= source.lineCount() ? 1 : 0;
    }
    assertThat(scannedInPart).isGreaterThan(5_000);
  }

  @Test
  void quotesAndHtmlAreScannedAsCommonmarkParsesThem() {
    Random random = new Random(10);
    List<String> lines = new ArrayList<>(OTHER);
    for (int weight = 0; weight < 4; weight++) {
      lines.addAll(
          List.of(
              "",
              "",
              "",
              "",
              " ",
              "> text",
              "> [!NOTE]",
              "> **a** b  ",
              ">  wide",
              "> | a |",
              "<p align=\"center\">",
              "  <img src=\"a\">",
              "\t<b>",
              "</p>",
              "<div class=\"a\">",
              "<pre>",
              "<param>",
              "<details>",
              "<summary>a</summary>",
              "</details>",
              "<!-- a",
              "a --> b",
              "<!-->",
              "- a",
              "text"));
    }
    for (int i = 0; i < 30_000; i++) {
      SourceFile source =
          SourceFile.of(
              "a.md",
              Stream.generate(() -> pick(random, lines))
                  .limit(1 + i % 9)
                  .collect(
                      Collectors.joining(i % 5 == 0 ? "\r\n" : "\n", "", i % 2 == 0 ? "\n" : "")));
      assertThat(BlockParser.asWritten(source, new DiagnosticCollector(source)))
          .as(source.text())
          .isEqualTo(BlockParser.parsed(source, new DiagnosticCollector(source)));
    }
  }

  @Test
  void theItemsThatAreReadFirstAreThoseOfTheWholeOutline() {
    Random random = new Random(8);
    for (int i = 0; i < 5_000; i++) {
      SourceFile source = SourceFile.of("a.md", file(random, 25));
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

  @Test
  void aTitleThatEndsInItsGapIsWhatTheRulesMakeOfIt() {
    Random random = new Random(9);
    List<String> pieces =
        List.of("a| | |*|**|_|`|(|)|[|]|<b>|,|;|、|-|—|:|.|\n|\u2028|\u0002".split("\\|"));
    for (int i = 0; i < 20_000; i++) {
      String text =
          Stream.generate(() -> pick(random, pieces)).limit(i % 6).collect(Collectors.joining())
              + TitleGaps.GAP;
      assertThat(TitleGaps.close(text))
          .as(text)
          .isEqualTo(TitleGaps.byRules(Strings.squeeze(text)));
    }
  }

  private static String file(Random random, int oneOtherIn) {
    String newline = pick(random, List.of("\n", "\n", "\r\n", "\r"));
    StringJoiner lines = new StringJoiner("\n", "", random.nextBoolean() ? "\n" : "");
    for (int left = random.nextInt(10); left >= 0; left--) {
      String content = pick(random, random.nextInt(oneOtherIn) == 0 ? OTHER : PLAIN);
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
