package io.github.mdagenda.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrgToMarkdownTest extends Exporting {
  private String markdown(String org) {
    return export("a.org", org, "markdown").out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
      * Header¶** Sub-header => # Header¶¶## Sub-header
      *b* /i/ _u_ +s+ =v= ~c~ => **b** *i* <ins>u</ins> ~~s~~ `v` `c`
      [[https://example.com][Example]] => [Example](https://example.com)
      [[id:some-id][My Link]] => [[My Link]]
      [[file:my notes.org::*Top][Notes]] [[./a.png]] => [Notes](my%20notes.org) ![](./a.png)
      [[*Far away]]¶* Far away => [Far away](#far-away)¶¶# Far away
      |a|b|¶|-+-|¶|1|2|3| => | a | b |  |¶| --- | --- | --- |¶| 1 | 2 | 3 |
      §#+BEGIN_SRC sh :tangle x¶  ls¶  ,* ```¶#+END_SRC§ => ````sh¶ls¶* ```¶````
      \\[¶a¶+ b¶\\] => ```math¶a¶+ b¶```
      so \\(a_1\\) is \\alpha => so $`a_1`$ is α
      - [X] a¶  1) b¶  2) c¶- [-] d => - [x] a¶  1. b¶  2. c¶- [ ] d
      - term :: meaning => - **term**: meaning
      §#+begin_quote¶a¶¶b¶#+end_quote§ => > a¶>¶> b
      a[fn:x]¶¶[fn:x] Note. => a[^1]¶¶[^1]: Note.
      §#+TITLE: A "b" /c/¶text§ => ---¶title: "A \\"b\\" c"¶---¶¶text
      * A¶:PROPERTIES:¶:X: 1¶:END:¶:LOGBOOK:¶- note¶:END:¶CLOCK: [2025-10-25 Sat 10:00]¶#+CLK: [2025-07-02 Sat 4:00]¶# no¶yes => # A¶¶yes
      * COMMENT A¶** B¶* C => # C
      §#+MACRO: hi Hello, $1¶{{{hi(you)}}} {{{unknown}}}§ => Hello, you {{{unknown}}}
      snake_case, 2 * 3 and C:\\target => snake_case, 2 * 3 and C:\\target
      """)
  void orgBecomesMarkdown(String org, String expected) {
    assertThat(markdown(org.replace('¶', '\n'))).isEqualTo(expected.replace('¶', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*b*c `d` <b>e</b> &amp; [f](g)",
        "> quoted",
        "## hashes",
        "a\n===",
        "a\n---",
        "[x]: y",
        "```",
        "~~~",
        "a {TODO <2026-02-10> agenda}$",
        "a {TODO <2026-02-10> agenda} b",
        "a\\.b",
        "__init__.py()"
      })
  void textThatLooksLikeMarkdownStaysText(String text) {
    String org = html("a.org", text).select("main").text();
    assertThat(html("a.md", markdown(text)).select("main").text()).isEqualTo(org);
    assertThat(agenda("a.md")).isEmpty();
  }

  @Test
  void aMissedRepeatShowsItsLatestDayOnceItIsMdexpr() {
    cli.write(
        "a.md",
        export("a.org", "* TODO Rotate\nSCHEDULED: <2026-01-15 Thu ++2w>\n", "markdown").out());
    assertThat(cli.run("agenda", "a.org").out())
        .contains("2026-01-15")
        .doesNotContain("2026-01-29");
    assertThat(cli.run("agenda", "a.md").out()).contains("2026-01-29").doesNotContain("2026-01-15");
  }

  @Test
  void theExportedFileHasTheSameAgenda() {
    Cli.Result result =
        export(
            "a.org",
            """
            #+TODO: TODO WAIT(w) | DONE DROPPED
            #+FILETAGS: :home:
            * Project [1/2] :my_work:
            ** WAIT [#A] Renew snake_case & co :ops:
            SCHEDULED: <2026-02-10 Tue 09:00> DEADLINE: <2026-02-20 Fri 17:00>
            ** DROPPED Old
            DEADLINE: <2026-01-01 Thu>
            ** TODO Rotate
            SCHEDULED: <2026-01-29 Thu ++2w>
            :PROPERTIES:
            :ID: abc-1
            :END:
            * TODO Someday
            * TODO Shelved :ARCHIVE:
            """,
            "markdown");
    cli.write("a.md", result.out());
    assertThat(agenda("a.md")).hasSize(7).isEqualTo(agenda("a.org"));
    assertThat(result.out())
        .contains(
            "## Rotate\n{TODO <2026-01-29 r2w> *home* *my_work* id=abc-1 agenda}$\n",
            "states=TODO,WAIT|DONE,DROPPED");
    assertThat(result.err().lines().filter(line -> line.contains("warning")))
        .singleElement()
        .asString()
        .startsWith("a.org:14:1: warning: only tasks have labels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      * TODO A <2026-02-10 Tue> => # A¶{TODO <2026-02-10> agenda}$ => Markdown has no events
      * A¶SCHEDULED: <2026-02-10 Tue> => {TODO <2026-02-10> => every task in Markdown has a state
      * TODO A¶DEADLINE: <2026-02-10 Tue +1w> => {TODO <2026-02-10 r1w> agenda => which cannot repeat
      * TODO A¶DEADLINE: <2026-02-10 Tue -3d> => **<2026-02-10>** => no warning periods
      * TODO A¶SCHEDULED: <2026-02-10 Tue 09:00-10:00> => <2026-02-10 09:00> => no ranges
      * TODO A¶SCHEDULED: <2026-02-10 Tue .+1d> => r1d => from its first date
      * TODO A¶SCHEDULED: <2026-02-10 Tue 09:00 +8h> => r1d => cannot repeat every 8 hours
      * TODO A¶SCHEDULED: <2026-02-10 Tue 09:00 +40h> => r2d => cannot repeat every 40 hours
      * TODO A¶SCHEDULED: <2026-01-31 Sat +1m> => r1m => in a shorter month
      * TODO A¶SCHEDULED: <2026-02-10 Tue +1d> DEADLINE: <2026-03-01 Sun> => r1d => ends with the deadline
      * TODO [#10] A => {TODO agenda}$ => a priority in Markdown is one character
      ******* A => ###### A => six levels
      * A¶* TODO B :noexport: => # A => tagged noexport
      a {{{kbd(x)}}} => {{{kbd(x)}}} => it stays as written
      a [[elisp:(beep)][b]] => a b => only its text is kept
      a¶#+begin_export latex¶x¶#+end_export => a => for LATEX alone
      """)
  void whatCannotCarryOverGetsAWarning(String org, String kept, String warning) {
    Cli.Result result = export("a.org", org.replace('¶', '\n'), "markdown");
    assertThat(result.out()).contains(kept.replace('¶', '\n'));
    assertThat(result.err()).containsPattern("a.org:\\d:\\d: warning: .*" + warning);
  }
}
