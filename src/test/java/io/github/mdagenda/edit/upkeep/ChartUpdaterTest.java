package io.github.mdagenda.edit.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartUpdaterTest {
  private static final String CHART = "```uml-class\nperson | admin\n```\n{draw}$\n";

  private Cli cli;

  @BeforeEach
  void open(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private String updated(String text) {
    cli.write("a.md", text).run("update");
    assertThat(cli.run("update", "--check").code()).as("a second update changes nothing").isZero();
    return cli.read("a.md");
  }

  @Test
  void aUseCaseIsDrawnBelowItsSourceWithTitleAndColour() {
    String source =
        "@color-red: #900\n\n```uml-usecase \"a cms\"\nadmin@color-red | user | edit, read\nuser | | read\n```\n{draw}$\n";
    assertThat(updated(source + "\nAfter\n"))
        .isEqualTo(
            source
                + """

                ```mermaid
                ---
                title: "a cms"
                ---
                flowchart LR
                  %% Drawn by mdagenda from a uml block. Edit that, not this.
                  n1["admin"]
                  style n1 fill:#fff,stroke-width:2px,stroke:#900,color:#900
                  n2["user"]
                  n3(["edit"])
                  n4(["read"])
                  n1 -.-> n2
                  n1 --> n3
                  n1 --> n4
                  n2 --> n4
                ```

                After
                """);
  }

  @Test
  void eachActivityRowRunsFromAStartToAnEnd() {
    assertThat(updated("```uml-activity\na | b\na\n```\n{draw}$\n"))
        .contains("n1@{ shape: f-circ }", "n3 --> n4", "n4@{ shape: fr-circ }", "n6([\"a\"])")
        .doesNotContain("n4 --> n5");
  }

  @Test
  void objectsListAttributesAndMethods() {
    assertThat(updated("```uml-object\nuser | id, save(), +find(a, b)\n```\n{draw}$\n"))
        .contains("n1 : id\n", "n1 : save()\n", "n1 : +find(a, b)$\n");
  }

  @Test
  void aChangedChartReplacesItsDrawing() {
    assertThat(updated(updated(CHART).replace("| admin", "| guest")))
        .containsOnlyOnce("```mermaid")
        .contains("n2[\"guest\"]", "n1 <|-- n2")
        .doesNotContain("admin");
  }

  @Test
  void aMermaidBlockThatAPersonWroteIsKept() {
    String own = "\n```mermaid\npie\n```\n";
    assertThat(updated(CHART + own)).endsWith(own).contains("classDiagram");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void theDrawingHasTheFilesLineEnds(String newline) {
    assertThat(updated(CHART.replace("\n", newline)))
        .isEqualTo(updated(CHART).replace("\n", newline));
  }

  @Test
  void theDrawingStaysInsideItsListItemOrQuote() {
    assertThat(updated("- item\n\n" + CHART.indent(2)))
        .contains("\n  ```mermaid\n")
        .endsWith("\n  ```\n");
    assertThat(updated(CHART.replaceAll("(?m)^", "> ")))
        .contains("\n>\n> ```mermaid\n")
        .endsWith("\n> ```\n");
  }

  @Test
  void theDrawingDoesNotSplitAParagraph() {
    assertThat(updated(CHART + "More\n"))
        .startsWith(CHART + "More\n\n```mermaid\n")
        .containsOnlyOnce("```mermaid");
  }

  @Test
  void attachmentsAreKeptByteForByte() {
    byte[] tail = {0x1E, 0x1E, (byte) 0x81, (byte) 0xA1, 'k', (byte) 0xC4, 3, 0, '\r', (byte) 0xFF};
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(CHART.getBytes(UTF_8));
    file.writeBytes(tail);
    cli.write("a.md", file.toByteArray()).run("update");
    assertThat(cli.read("a.md")).contains("classDiagram");
    assertThat(cli.bytes("a.md")).endsWith(tail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      uml-usecase  ~ a | b     ~ 2:1: error: this row has 2 cells, not 3; write role | parent role | action, action
      uml-activity ~ a || b    ~ 2:1: error: this row lacks a name
      uml-class    ~ a | a     ~ 2:1: error: a would descend from itself
      uml-object   ~ ''        ~ 1:1: error: this chart has no rows
      uml-sequence ~ a | b     ~ 4:1: error: {draw}$ belongs on the line under a uml-usecase
      """)
  void aMalformedChartIsAnErrorAndIsNotDrawn(String kind, String row, String message) {
    String text = "```" + kind + "\n" + row + "\n```\n{draw}$\n";
    assertThat(updated(text)).isEqualTo(text);
    Cli.Result check = cli.run("check");
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out()).contains("a.md:" + message);
  }

  @Test
  void aDrawingThatLostItsFenceDoesNotTakeTheProseWithIt() {
    String broken = updated(CHART).replaceFirst("```\n$", "\nProse\n");
    assertThat(updated(broken)).isEqualTo(broken);
    assertThat(cli.run("check").out()).contains("lost its closing fence");
  }
}
