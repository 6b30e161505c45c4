package io.github.mdagenda.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.mdagenda.cli.Cli;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends Exporting {
  private static final String ORG =
      """
      #+title: Example file
      #+tag: one
      #+tag: two
      * Header 1
      ** Header 2
      * Markup
      A *bold*, /italic/, _underline_, +strike+, =verbatim=, ~code~ [[https://example.com][link]].[fn::Note]
      - [X] item
      | a | bb |
      |---+----|
      | ccc | d |
      * TODO [#A] A /task/ :tag1:tag2:
      DEADLINE: <2019-06-29 Sat +1w>
      """;

  private static final String MARKDOWN =
      """
      ---
      title: "Example file"
      ---
      # Header 1
      ## Header 2
      # Markup
      A **bold**, *italic*, ~~strike~~, `code` [link](https://example.com).[^1]
      - [x] item

      | a | bb |
      |---|----|
      | ccc | d |

      # A *task*
      {TODO [#A] **<2019-06-29>** *tag1* *tag2* agenda}$

      [^1]: Note
      """;

  private static final List<String> FORMATS =
      List.of("html", "markdown", "text", "json", "outline");

  private Cli.Result sample(String file, String format) {
    return export(file, file.endsWith(".org") ? ORG : MARKDOWN, format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.org", "a.md"})
  void theOutlineIsNumberedWithinEachHeadline(String file) {
    assertThat(sample(file, "outline").out())
        .isEqualTo("Example file\n  0. Header 1\n    0. Header 2\n  1. Markup\n  2. A task\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.org", "a.md"})
  void theTreeHasOrgElementsTypesAndHeadlineProperties(String file) {
    JsonNode root = sample(file, "json").json();
    assertThat(root.get("type").asText()).isEqualTo("org-data");
    assertThat(root.at("/properties/keywords/TITLE").asText()).isEqualTo("Example file");
    assertThat(root.get("contents").valueStream().map(node -> node.get("type").asText()))
        .containsExactly("section", "headline", "headline", "headline");
    assertThat(root.at("/contents/2").findValuesAsText("type"))
        .containsSubsequence(
            "section",
            "paragraph",
            "bold",
            "italic",
            "strike-through",
            "code",
            "link",
            "footnote-reference",
            "plain-list",
            "item",
            "table",
            "table-row",
            "table-cell");
    assertThat(
            Stream.of(
                    "level",
                    "todo-keyword",
                    "todo-type",
                    "priority",
                    "tags",
                    "archivedp",
                    "scheduled",
                    "deadline/properties/day-start",
                    "title/1/type")
                .map(name -> root.at("/contents/3/properties/" + name).toString()))
        .containsExactly(
            "1",
            "\"TODO\"",
            "\"todo\"",
            "65",
            "[\"tag1\",\"tag2\"]",
            "false",
            "null",
            "29",
            "\"italic\"");
  }

  @Test
  void aRepeatedKeywordIsAListAndRawValuesKeepTheirMarkup() {
    JsonNode root = sample("a.org", "json").json();
    assertThat(root.at("/properties/keywords/TAG")).hasToString("[\"one\",\"two\"]");
    assertThat(root.at("/contents/3/properties/raw-value").asText()).isEqualTo("A /task/");
    assertThat(sample("a.md", "json").json().at("/contents/3/properties/raw-value").asText())
        .isEqualTo("A *task*");
  }

  @Test
  void textHasNoMarkup() {
    assertThat(sample("a.md", "text").out())
        .isEqualTo(
            """
            Example file
            ============

            Header 1
            ========

            Header 2
            --------

            Markup
            ======

            A bold, italic, strike, code link (https://example.com).[1]

            - [x] item

            a    bb
            -------
            ccc  d

            TODO #A A task
            ==============
            (due 2019-06-29, tag1, tag2)

            [1] Note
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.org", "a.md"})
  void lineEndsAndAByteOrderMarkChangeNothing(String file) {
    for (String format : FORMATS) {
      String expected = sample(file, format).out();
      String text = cli.read(file);
      assertThat(export(file, "\uFEFF" + text.replace("\n", "\r\n"), format).out())
          .isEqualTo(expected);
      assertThat(export(file, text.replace("\n", "\r"), format).out()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.org", "a.md"})
  void anyMixtureOfSyntaxIsExported(String file) {
    String[] pieces =
        ("\n¦\n¦\n\n¦ ¦  ¦\t¦\u2003¦\u2028¦a¦* ¦** TODO ¦# ¦- ¦1. ¦[ ] ¦[X]¦ :: ¦> ¦|¦|-¦*¦/¦_¦=¦~¦^¦$¦\\¦\\[¦\\]¦[[¦]]¦][¦](¦)¦[¦]¦[fn:a]¦[fn::¦[^a]¦[^a]: ¦<¦>¦<b>¦<<¦{{{a}}}¦@@html:¦@@¦:a:¦:END:¦:PROPERTIES:¦: ¦---¦```¦"
                + "```uml-class\n¦#+begin_src ¦#+end_src¦#+begin_quote¦#+end_quote¦#+caption: ¦#+include: ¦#+title: ¦\"¦b.md¦SCHEDULED: ¦<2026-02-10 Tue +1m>¦{agenda}$¦{% todo}$¦{draw}$¦{include [b](b.md)}$¦@index: true¦@color-red¦http://a¦🚀")
            .split("¦");
    cli.write("b.md", "# B {agenda}$\n");
    Random random = new Random(6);
    for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
      String text =
          random.ints(40, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      Cli.Result result =
          cli.write(file, text)
              .run(
                  "export",
                  file,
                  "--to",
                  FORMATS.get(round % FORMATS.size()),
                  "--verbose",
                  "debug");
      assertThat(result.code()).as("%s%n%s", text, result.err()).isZero();
    }
  }

  @Test
  void deepNestingLosesNoText() {
    String org =
        IntStream.range(1, 300).mapToObj(i -> "*".repeat(i) + " h\n").collect(Collectors.joining())
            + IntStream.range(0, 300)
                .mapToObj(i -> " ".repeat(i) + "- a\n")
                .collect(Collectors.joining())
            + " ".repeat(300)
            + "*/".repeat(200)
            + "core"
            + "/*".repeat(200);
    String markdown = "> - ".repeat(300) + "**".repeat(2000) + "core" + "**".repeat(2000);
    for (String format : List.of("html", "markdown", "text", "json")) {
      assertThat(export("a.org", org, format).out()).contains("core");
      assertThat(export("a.md", markdown, format).out()).contains("core");
    }
  }

  @Test
  void badArgumentsAreNamed() {
    assertThat(cli.run("export", "a.md", "--to", "pdf"))
        .isEqualTo(
            new Cli.Result(
                2,
                "",
                "mdagenda: --to accepts html, markdown, text, json, outline, not \"pdf\"\n"));
    assertThat(cli.run("export", ".", "--to", "html").err()).contains("is a folder");
    assertThat(cli.run("export", "gone.md", "--to", "html"))
        .isEqualTo(new Cli.Result(3, "", "mdagenda: gone.md: no such file or folder\n"));
  }
}
