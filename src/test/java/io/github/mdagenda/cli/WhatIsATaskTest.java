package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read as a task, and under which title, in files as people's tools leave them. */
class WhatIsATaskTest {
  private static final String SETTINGS = ".obsidian/plugins/obsidian-tasks-plugin/data.json";
  private static final String STATUSES =
      """
      {"statusSettings": {"coreStatuses": [{"symbol": "!", "type": "TODO"}], "customStatuses": [
        {"symbol": ">", "type": "CANCELLED"}, {"symbol": "d", "type": "DONE"},
        {"symbol": "i", "type": "NON_TASK"}, {"symbol": "!", "type": "DONE"}]}}
      """;

  private Cli cli;

  @BeforeEach
  void start(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private List<String> titles(String... more) {
    String[] args =
        Stream.concat(Stream.of("agenda", "--format", "json"), Stream.of(more))
            .toArray(String[]::new);
    return cli.run(args).entries("title");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      - [ ] Send _due:2026-02-11_                     | Send
      - [ ] Send __Due__: 2026-02-11                  | Send
      - [ ] Send (*Due*: 2026-02-11)                  | Send
      - [ ] Send (**Due: 2026-02-11**)                | Send
      - [ ] Send **_Due:_** 2026-02-11                | Send
      - [ ] Send due: **2026-02-11**                  | Send
      - [ ] Send due：2026-02-11                      | Send
      - [ ] 发送（due：2026-02-11）                   | 发送
      - [ ] 发送，due：2026-02-11                     | 发送
      - [ ] Send **due:2026-02-11**                   | Send
      - [ ] Send ==📅 2026-02-11==                    | Send
      - [ ] Send (📅 2026-02-11) it                   | Send it
      - [ ] Send *[due:: 2026-02-11]*                 | Send
      - [ ] **Send due:2026-02-11**                   | **Send**
      - [ ] Call Ann, due:2026-02-11                  | Call Ann
      - [ ] Call Ann, due:2026-02-11 #work            | Call Ann
      - [ ] Call Ann, due:2026-02-11, about 2 * 3     | Call Ann, about 2 * 3
      - [ ] Call Ann - 📅 2026-02-11                  | Call Ann
      - [ ] Call Ann, {**<2026-02-11>** agenda}$      | Call Ann
      - [ ] **Payment due:** 2026-02-11               | **Payment**
      - [ ] **Payment due**: 2026-02-11               | **Payment**
      - [ ] Learn C++ due:2026-02-11                  | Learn C++
      - [ ] Send %% 📅 2026-01-01 %% 📅 2026-02-11    | Send
      -\u00a0[ ] Send 📅 2026-02-11                   | Send
      1.\u202f[ ] Send due:2026-02-11                 | Send
      -\u00a0[ ] Send {**<2026-02-11>** agenda}$      | Send
      -\u00a0TODO\u00a0Send DEADLINE: <2026-02-11>    | Send
      """)
  void aTaskIsReadWithACleanTitleAndCanBeMovedAndFinished(String line, String title) {
    cli.write("a.md", line + "\n");
    assertThat(titles()).containsExactly(title);
    assertThat(cli.run("reschedule", "a.md:1", "2026-02-12").code()).isZero();
    assertThat(cli.read("a.md")).isEqualTo(line.replace("02-11", "02-12") + "\n");
    assertThat(cli.run("done", "a.md:1").code()).isZero();
    assertThat(cli.read("a.md")).containsAnyOf("[x]", "DONE");
    assertThat(titles()).isEmpty();
  }

  @Test
  void aBulletWithANoBreakSpaceLendsNoDateToTheTaskAbove() {
    cli.write("a.md", "- [ ] Undated\n-\u00a0[ ] Dated 📅 2026-02-11\n");
    assertThat(titles()).containsExactly("Dated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* TODO\u00a0Pay",
        "*\u00a0TODO Pay",
        "* Pay\nDEADLINE:\u00a0<2026-02-11>",
        "* Pay\n-\u00a0[ ] Rent",
        "#+todo: TODO\u00a0WAIT | DONE\n* WAIT Pay",
        "#+FILETAGS: home\u00a0money\n* TODO Pay"
      })
  void aNoBreakSpaceThatOrgDoesNotTakeForASpaceIsNamed(String text) {
    Cli.Result result = cli.write("a.org", text + "\n").run("agenda");
    assertThat(result.out() + result.err()).contains("this is a no-break space");
  }

  @Test
  void aNoBreakSpaceInAnOrgTitleIsText() {
    Cli.Result result =
        cli.write("a.org", "#+title: My\u00a0bills\n* Pay\u00a0rent <2026-02-11>\n").run("agenda");
    assertThat(result.out() + result.err()).contains("rent").doesNotContain("no-break");
  }

  @Test
  void percentCommentsHideEveryNotation() {
    cli.write(
        "a.md",
        """
        - [ ] Before 📅 2026-02-11
        %%
        - [ ] Tasks 📅 2026-02-11

        ## Expression {**<2026-02-11>** agenda}$

        - TODO Logseq
          DEADLINE: <2026-02-11>
        - [ ] Plain by 11 February 2026
        %%
        - [ ] Print 100%% and `%%` 📅 2026-02-12
        - [ ] Print 50%% too 📅 2026-02-13

        %% The report is due on 11 February 2026. %%

        - [ ] Plain and seen by 14 February 2026
        """);
    assertThat(titles("--plain-dates"))
        .containsExactly("Before", "Print 100%% and `%%`", "Print 50%% too", "Plain and seen");
  }

  @Test
  void progressMarkersNeitherCountNorChangeWhatIsInAPercentComment() {
    String text = "# Plan [/]\n\n- [x] One\n- [ ] Two\n\n%%\n- [ ] Three\n\n## Old [/]\n%%\n";
    cli.write("a.md", text).run("update", "--cookies");
    assertThat(cli.read("a.md")).isEqualTo(text.replace("Plan [/]", "Plan [1/2]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".trash",
        "notes/logseq/bak/pages",
        "logseq/version-files",
        "logseq/.recycle",
        "library"
      })
  void oldCopiesAndSubmodulesAreReadOnlyWhenNamed(String folder) {
    cli.write(".git/HEAD", "").write("library/.git", "gitdir: ../.git/modules/library\n");
    cli.write("bak/a.md", "- [ ] Ours 📅 2026-02-11\n")
        .write(folder + "/a.md", "- [ ] Other 📅 2026-02-11\n");
    assertThat(titles()).containsExactly("Ours");
    assertThat(titles(folder)).containsExactly("Other");
    assertThat(titles(folder + "/a.md")).containsExactly("Other");
  }

  @Test
  void aVaultsStatusesHoldInThatVaultOnly() {
    cli.write("vault/" + SETTINGS, STATUSES).write("a.md", "- [>] Outside 📅 2026-02-11\n");
    cli.write(
        "vault/daily/a.md",
        """
        - [>] Forwarded 📅 2026-02-11
        - [d] Finished due:2026-02-11
        - [i] Remark {**<2026-02-11>** agenda}$
        - [!] Urgent 📅 2026-02-12
        """);
    assertThat(titles()).containsExactly("Outside", "Urgent");
    cli = new Cli(cli.folder().resolve("vault/daily"));
    assertThat(titles()).containsExactly("Urgent");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"statusSettings\": ",
        "[]",
        "{\"statusSettings\": {\"customStatuses\": 3}}"
      })
  void malformedSettingsAreNamedAndNoTaskIsLost(String json) {
    Cli.Result result =
        cli.write(SETTINGS, json).write("a.md", "- [>] Kept 📅 2026-02-11\n").run("agenda");
    assertThat(result.out() + result.err())
        .contains(SETTINGS, "cannot read the vault's statuses", "Kept");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%% note\n  more %%", "%%\n\nmore\n%%", "<!-- note\n  more -->"})
  void aRepeatIsNotFinishedIfItsCopyWouldOpenAComment(String comment) {
    String text = "- [ ] Water 🔁 every day 📅 2026-02-10 " + comment + "\n";
    assertThat(cli.write("a.md", text).run("done", "a.md:1").err()).contains("cut it in two");
    assertThat(cli.read("a.md")).isEqualTo(text);
  }

  @Test
  void aColourIsNoLabel() {
    cli.write("a.md", "- [ ] <mark style=\"background: #FFE066\">Pay</mark> #home 📅 2026-02-11\n");
    assertThat(cli.run("agenda", "--format", "json").entries("labels"))
        .containsExactly("[\"home\"]");
  }

  @Test
  void onlyUnpairedMarksOfWritingDirectionAreShownAsFaults() {
    cli.write(
        "a.md",
        "- [ ] Call %cAnn%c on %c555%c, not %cBob 📅 2026-02-11\n"
            .formatted(0x2068, 0x2069, 0x202A, 0x202C, 0x202E));
    assertThat(cli.run("agenda").out()).contains("Call Ann on 555, not \uFFFDBob");
  }
}
