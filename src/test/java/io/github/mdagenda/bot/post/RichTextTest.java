package io.github.mdagenda.bot.post;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.agenda.LineLinks;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.DocumentReaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Titles and notes as they reach an issue. */
class RichTextTest {
  private static final String BLOB = "https://github.com/octo/plans/blob/abc/";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      Renew **the** *old* ~~key~~ `a|b` => Renew **the** _old_ ~~key~~ `a|b` => Renew the old key `a|b`
      See [runbook](tls.md#keys) => See [runbook](BLOB/docs/tls.md#keys) => See runbook
      [root](/README.md), [here](#top) => [root](BLOB/README.md), [here](BLOB/docs/a.md#top) => root, here
      Read [the guide][Ref] => Read [the guide](https://example.org/guide) => Read the guide
      [WIP][api] a[i][j] => \\[WIP\\]\\[api\\] a\\[i\\]\\[j\\] => [WIP][api] a[i][j]
      Fix ![the logo](../logo.png) => Fix [the logo](BLOB/logo.png) => Fix the logo
      Ask [[A#Next Steps|Ann]] of [[Gone]] => Ask [Ann](BLOB/docs/a.md#next-steps) of Gone => Ask Ann of Gone
      <mark>Ship</mark> List<String> \\* => Ship List&lt;String&gt; \\* => Ship List<String> *
      Tell &#64;ann, @<b></b>bo => Tell @&#8203;ann, @&#8203;bo => Tell @ann, @bo
      [run](javascript:alert(1)) => run => run
      [bug](https://github.com/o/r/issues/1) => [bug](https://redirect.github.com/o/r/issues/1) => bug
      [bug](../../../pull/2) => [bug](https://redirect.github.com/octo/plans/pull/2) => bug
      <b></b> => Untitled task in docs/a.md => Untitled task in docs/a.md
      """)
  void aMarkdownTitleKeepsItsMeaning(String written, String rich, String plain) {
    Document document =
        read(
            "docs/a.md",
            "- [ ] " + written + " 📅 2026-02-01\n\n[ref]: https://example.org/guide\n");
    Task task = document.tasks().get(0);
    assertThat(text(document).title(task)).isEqualTo(rich.replace("BLOB/", BLOB));
    assertThat(text(document).hasLinks(task)).isEqualTo(rich.contains("]("));
    assertThat(RichText.plainTitle(task)).isEqualTo(plain);
  }

  @Test
  void orgMarkupIsTranslated() {
    Document document =
        read(
            "docs/a.org",
            "* TODO *Do* /it/ +not+ =a*b= [[https://example.org][site]] [[file:b c.org::*H][b]] [[*Top]]");
    Task task = document.tasks().get(0);
    assertThat(text(document).title(task))
        .isEqualTo(
            "**Do** _it_ ~~not~~ `a*b` [site](https://example.org) [b]("
                + BLOB
                + "docs/b%20c.org) Top");
    assertThat(RichText.plainTitle(task)).isEqualTo("Do it not `a*b` site b Top");
  }

  @Test
  void anotherServersOwnIssuesGetNoLink() {
    Document document = read("a.md", "- [ ] [bug](https://git.example/o/r/issues/1) 📅 2026-02-01");
    RichText text =
        new RichText(Documents.of(document), LineLinks.onGitHub("https://git.example/o/r", "abc"));
    assertThat(text.title(document.tasks().get(0))).isEqualTo("bug");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] A 📅 2026-02-01",
        "- [ ] A {<2026-02-01> agenda}$",
        "- TODO A\n  SCHEDULED: <2026-02-01 Sun>",
        "- Pay by 1 March 2026."
      })
  void notesHaveProsePlainItemsAndCodeButNoSubTasks(String task) {
    String below =
        "\n\n  In the **team\n  vault**.\n  - one\n    wrapped\n    - two\n  - [ ] Sub-task\n    - its note\n\n  ```sh\n  make <!-- x\n  - [ ] y\n  ```\n- Other\n";
    assertThat(notes("a.md", task + below))
        .isEqualTo(
            "In the **team vault**.\n\n* one wrapped\n  * two\n\n```\nmake <!\u200B-- x\n- [\u200B ] y\n```");
  }

  @Test
  void orgNotesHaveItemsCodeAndTables() {
    String text =
        "* TODO A\nUse ~make~.\n- one\n- [ ] Sub-task\n#+begin_src sh\n  ls\n#+end_src\n| a | b |\n** B\n- other\n";
    assertThat(notes("a.org", text))
        .isEqualTo("Use `make`.\n\n* one\n\n```\nls\n```\n\n```\n| a | b |\n```");
  }

  @Test
  void longNotesSayThatTheyWereCut() {
    assertThat(notes("a.org", "* TODO A\n" + "word ".repeat(5000)))
        .hasSizeBetween(3000, 3100)
        .endsWith("…\n\n_The notes were cut here. The rest is in the file._");
    assertThat(notes("a.org", "* TODO A\n" + "- item\n".repeat(41))).contains("were cut");
    assertThat(notes("a.org", "* TODO A\n" + "- item\n".repeat(40))).doesNotContain("were cut");
  }

  static Document read(String path, String text) {
    return DocumentReaders.read(
        SourceFile.of(path, text), ReadOptions.DEFAULT.with(Notation.PLAIN));
  }

  static RichText text(Document document) {
    return new RichText(
        Documents.of(document), LineLinks.onGitHub("https://github.com/octo/plans", "abc"));
  }

  private static String notes(String path, String text) {
    Document document = read(path, text);
    return text(document).notes(document.tasks().get(0));
  }
}
