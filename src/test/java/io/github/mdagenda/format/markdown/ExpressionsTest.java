package io.github.mdagenda.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
  @TempDir Path folder;

  private List<String> rows(String text, String... fields) {
    return Sample.rows(folder, text, fields);
  }

  @Test
  void everyArgumentReachesTheAgenda() {
    assertThat(
            rows(
                "# Ops\n- [ ] Renew {NEXT <2026-02-10> <2026-02-17 09:00> **<2026-02-20>** *a* *b* @octocat [#A] id=x agenda}$",
                "date",
                "time",
                "kind",
                "line",
                "title",
                "state",
                "deadline",
                "labels",
                "assignees",
                "priority",
                "path"))
        .containsExactly(
            "2026-02-10 null reminder 2 Renew NEXT 2026-02-20 [\"a\",\"b\"] [\"octocat\"] A [\"Ops\"]",
            "2026-02-17 09:00 reminder 2 Renew NEXT 2026-02-20 [\"a\",\"b\"] [\"octocat\"] A [\"Ops\"]",
            "2026-02-20 null deadline 2 Renew NEXT 2026-02-20 [\"a\",\"b\"] [\"octocat\"] A [\"Ops\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      '## Title {agenda}$'                                    => 1 Title
      '## Title ##\\n{agenda}$'                                => 1 Title
      '## Title\\n\\n\\n{agenda}$'                               => 1 Title
      'Title\\n=====\\n{agenda}$'                               => 1 Title
      '## Title\\n{agenda}$\\n---'                              => 1 Title
      '## Title\\n<!-- a note -->\\n{agenda}$'                  => 1 Title
      'Other\\nTitle\\n{agenda}$'                               => 2 Title
      '- Other\\n- Title\\n{agenda}$'                           => 2 Title
      '+ [ ] Title {agenda}$'                                 => 1 Title
      '* [ ] Title {agenda}$'                                 => 1 Title
      '7. [ ] Title {agenda}$'                                => 1 Title
      '7) [ ] Title {agenda}$'                                => 1 Title
      '- a\\n\\t- b\\n\\t\\t- [ ] Title {agenda}$'                 => 3 Title
      '> [!NOTE]\\n> > - [ ] Title {TODO\\n> >   agenda}$'      => 2 Title
      '<details>\\n\\n- [ ] Title {agenda}$\\n\\n</details>'      => 3 Title
      '<details>\\n<summary>S</summary>\\n- [ ] Title {agenda}$\\n</details>' => 3 Title
      '<details>\\n    - [ ] Title {agenda}$\\n</details>'      => 2 Title
      '<details><summary>Title {agenda}$</summary>'           => 1 Title
      '| A | B |\\n|-|-|\\n| Title | Ann {agenda}$ |'           => 3 Title · Ann
      'A | B\\n-|-\\nTitle | Ann\\n| {agenda}$ |'                => 3 Title · Ann
      '| A | B |\\n|-|-|\\n| x | $$ |\\n| T {agenda}$ | $$ |'    => 4 T · $$
      '- Run `a {b}` now {agenda}$'                           => 1 Run `a {b}` now
      '- Pay $5 {agenda}$'                                    => 1 Pay $5
      '- Set $HOME {agenda}$'                                 => 1 Set $HOME
      '- Pay $5{TODO agenda}$'                                => 1 Pay $5
      '- Prove $x_{i}$ {agenda}$'                             => 1 Prove $x_{i}$
      '- Title {agenda}\\$'                                    => 1 Title
      '---\\nTitle {agenda}$\\n\\n---'                           => 2 Title
      """)
  void anExpressionAppliesToItsLineOrTheLineAbove(String text, String row) {
    assertThat(rows(text.replace("\\n", "\n").replace("\\t", "\t"), "line", "title"))
        .containsExactly(row);
  }

  @Test
  void aLineMayHoldSeveral() {
    assertThat(
            rows(
                "Buy {<2026-02-11> agenda}$ Cook {<2026-02-12> agenda}$ {<2026-02-13> agenda}$",
                "date",
                "title"))
        .containsExactly("2026-02-11 Buy", "2026-02-12 Cook", "2026-02-13 Cook");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```\n- a {TODO agenda}$\n```",
        "~~~~ md\n~~~\n- a {TODO agenda}$\n~~~~",
        "Text\n\n    a {TODO agenda}$",
        "- a\n  ```\n  b {TODO agenda}$\n  ```",
        "Write `{TODO agenda}$` or ``{TODO ` agenda}$``",
        "<!--\n- a {TODO agenda}$\n\n- b {TODO agenda}$\n-->",
        "Text <!-- {TODO agenda}$ -->",
        "<pre>\na {TODO agenda}$\n</pre>",
        "<details>\n<!--\n- a {TODO agenda}$\n-->\n</details>",
        "---\ntasks:\n  - a {TODO agenda}$\n---\nText",
        "$t_{write}$ and $U_{i j}$ and $x^{agenda}$ and $\\text {todo}$ and $\\frac{a}{b_{c}}$",
        "$$\n\\sum {TODO agenda}$\n$$",
        "Text {a b unknown}$ and {{ agenda }} and /meetings/{agenda} and {the agenda} here",
      })
  void codeCommentsFrontMatterAndTexHoldNone(String text) {
    assertThat(rows(text, "title")).isEmpty();
  }

  @Test
  void useDeclaresAnAliasAndItsStatesForTheWholeFile() {
    String text =
        """
        - One {plan}$
        - Two {SHIPPED plan}$
        - Three {NEXT agenda}$

        {use [plan](https://github.com/jaandrle/mdexpr-agenda.git#readme) with states=IDEA, WAIT | SHIPPED mdexpr}$
        """;
    assertThat(rows(text, "title", "state", "done"))
        .containsExactly("One IDEA false", "Two SHIPPED true", "Three NEXT false");
  }

  @Test
  void withAnUnknownAddressTheAliasPicksTheLibrary() {
    assertThat(
            rows(
                "- One {agenda}$\n- Two {other}$\n\n{use [agenda](some url) with states=A|B}$ {use [other](x) mdexpr}$",
                "title",
                "state"))
        .containsExactly("One A");
  }

  @Test
  void aDoneStateOrATickedBoxFinishesAnItem() {
    assertThat(
            rows(
                "- [x] A {TODO agenda}$\n- [ ] B {DONE agenda}$\n- [X] C {agenda}$\n- [-] D {agenda}$\n- [/] E {agenda}$",
                "done"))
        .containsExactly("true", "true", "true", "true", "false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <2026-01-31 r1m>                                  | 2026-01-31 2026-02-28
      <2025-12-31 r1m> done=2026-02-28                  | 2026-03-31
      <2024-02-29 r1y>                                  | 2025-02-28 2026-02-28
      <2026-01-05 r2w>                                  | 2026-02-02 2026-02-16 2026-03-02
      <2026-02-01 r5d> **<2026-02-17>**                 | 2026-02-06 2026-02-11 2026-02-16 2026-02-17
      <2026-02-12 r1b> **<2026-02-16>**                 | 2026-02-12 2026-02-13 2026-02-16 2026-02-16
      <2027-01-01 09:00 r1d>                            | 2027-01-01
      """)
  void repeatsCountFromTheirFirstDate(String arguments, String days) {
    assertThat(rows("- A {" + arguments + " agenda}$", "date")).containsExactly(days.split(" "));
  }

  @Test
  void expressionsListsThoseOfUnknownLibrariesToo() throws IOException {
    JsonNode all =
        new Cli(folder)
            .write(
                "README.md",
                """
            {use [chart](https://example.org/charts) with colour=red title="A b" mdexpr}$
            - Sales {pie `a  b`
              3 chart}$

            ```sh
            ls
            ```
            {chart}$

            {undeclared}$
            """)
            .run("expressions")
            .json()
            .get("expressions");
    assertThat(all.get(1))
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
        {"file": "README.md", "line": 2, "column": 9, "context": "- Sales", "context_line": 2,
         "command": "chart", "arguments": "pie `a b` 3", "library": "chart",
         "url": "https://example.org/charts", "options": {"colour": "red", "title": "A b"}}
        """));
    assertThat(
            all.valueStream().map(e -> e.get("command").asText() + " " + e.get("context").asText()))
        .containsExactly("mdexpr null", "chart - Sales", "chart ```sh\nls\n```");
  }
}
