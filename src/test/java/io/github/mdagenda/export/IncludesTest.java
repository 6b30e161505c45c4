package io.github.mdagenda.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest extends Exporting {
  @Test
  void markdownKeepsItsOwnTextAndGainsWhatItIncludes() {
    cli.write(
        "docs/b.md",
        "---\ntitle: B\n---\n## B\n![x](img/x.png) [up](../a.md#top) [r]\n\n[r]: other.md\n");
    assertThat(
            export("a.md", "A\n===\n*  odd\n\n{include [b](docs/b.md)}$\nEnd\n", "markdown").out())
        .isEqualTo(
            "A\n===\n*  odd\n\n## B\n![x](docs/img/x.png) [up](a.md#top) [r]\n\n[r]: docs/other.md\n\nEnd\n");
  }

  @Test
  void anIncludeInAListItemOrQuoteStaysInIt() {
    cli.write("b.md", "one\n\ntwo\n");
    String text = "- item {include [b](b.md)}$\n\n> {include [b](b.md)}$\n";
    assertThat(html("a.md", text).select("li p, blockquote p").eachText())
        .containsExactly("one", "two", "one", "two");
    assertThat(export("a.md", text, "markdown").out())
        .isEqualTo("- item \n\n  one\n\n  two\n\n> one\n>\n> two\n");
  }

  @Test
  void includedTasksKeepTheirStatesAndCountOnce() {
    cli.write(
        "b.md",
        "- b {OPEN <2026-02-11> agenda}$\n- c {SHUT agenda}$\n\n{use [agenda](x/mdexpr-agenda) with states=OPEN|SHUT mdexpr}$\n");
    cli.write("c.org", "#+TODO: WAIT | GONE\n* WAIT d\nDEADLINE: <2026-02-12 Thu>\n");
    Cli.Result result =
        export(
            "a.md",
            "- a {NEXT <2026-02-10> agenda}$\n\n{include [b](b.md)}$\n\n{include [b](b.md)}$\n\n{include [c](c.org)}$\n",
            "markdown");
    cli.write("out.md", result.out());
    assertThat(result.err()).isEmpty();
    assertThat(agenda("out.md")).hasSize(3).isEqualTo(agenda("a.md"));
  }

  @Test
  void aLabelThatTwoFilesDefineGetsAWarning() {
    cli.write("b.md", "[1]: two.md\n");
    assertThat(export("a.md", "[1]: one.md\n\n{include [b](b.md)}$\n", "markdown").err())
        .contains("b.md:1:1: warning: [1] is defined twice");
  }

  @Test
  void anUnclosedFenceThatSwallowsTasksGetsAWarning() {
    cli.write("b.md", "```\n");
    assertThat(export("a.md", "{include [b](b.md)}$\n\n- a {agenda}$\n", "markdown").err())
        .contains("has 0 tasks, not 1");
  }

  @Test
  void orgPutsAnIncludedTreeBelowTheCurrentHeadline() {
    cli.write("b.org", "* B\n** C\n* D\ntext\n").write("c.md", "# M\n");
    assertThat(
            export(
                    "a.org",
                    "* A\n#+INCLUDE: \"b.org\"\n#+include: b.org :minlevel 1 :lines \"3-\"\n* E\n#+INCLUDE: \"b.org::*C\"\n#+INCLUDE: \"c.md\"\n",
                    "outline")
                .out())
        .isEqualTo(
            "a.org\n  0. A\n    0. B\n      0. C\n    1. D\n  1. D\n  2. E\n    0. C\n    1. M\n");
  }

  @Test
  void orgIncludesLinesOfCode() {
    cli.write("run.sh", "one\r\ntwo\r\nthree\r\n");
    assertThat(export("a.org", "#+INCLUDE: \"run.sh\" src sh :lines \"2-3\"\n", "markdown").out())
        .isEqualTo("```sh\ntwo\n```\n");
  }

  @ParameterizedTest
  @CsvSource({
    "gone.md, there is no such file",
    "a.md, that is a cycle",
    "../outside.md, includes stay inside",
    ".git/config, includes stay inside"
  })
  void aRefusedIncludeIsNamedAndTheRestIsExported(String target, String why) {
    cli.write(".git/config", "secret");
    for (String format : List.of("html", "markdown")) {
      Cli.Result result = export("a.md", "kept\n\n{include [x](" + target + ")}$\n", format);
      assertThat(result.out()).contains("kept").doesNotContain("secret");
      assertThat(result.err()).contains("a.md:3:1: error: cannot include " + target + ": " + why);
    }
  }

  @Test
  void filesThatEachIncludeTheNextManyTimesComeToAnEnd() {
    for (int i = 0; i < 9; i++) {
      cli.write(i + ".org", ("#+INCLUDE: " + (i + 1) + ".org\n").repeat(9));
    }
    cli.write("9.org", "x\n");
    assertThat(export("a.org", "#+INCLUDE: 0.org\n", "text").err())
        .contains("at most 10000 includes");
  }
}
