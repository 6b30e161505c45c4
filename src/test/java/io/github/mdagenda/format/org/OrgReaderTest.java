package io.github.mdagenda.format.org;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrgReaderTest {
  @TempDir Path folder;

  private Cli.Result read(String text) {
    return new Cli(folder).write("a.org", text).run("--format", "json");
  }

  private List<String> problems(String text) {
    return new Cli(folder)
        .write("a.org", text)
        .run("check")
        .out()
        .lines()
        .filter(line -> line.startsWith("a.org"))
        .toList();
  }

  @Test
  void aHeadlineGivesItsStatePriorityTitleAndInheritedTags() {
    Cli.Result result =
        read(
            """
            #+FILETAGS: :plans:
            * Office [1/2]   :work:
            ** TODO [#A] Write   the budget [0%] <2026-02-12 Thu> :boss:@desk:
            """);

    assertThat(result.entries("line", "state", "priority", "title", "labels", "path"))
        .containsExactly(
            "3 TODO A Write the budget [\"plans\",\"work\",\"boss\",\"@desk\"] [\"Office\"]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#+TODO", "#+SEQ_TODO", "#+TYP_TODO", "  #+todo"})
  void keywordsHoldForTheWholeFileWhereverTheyAreDeclared(String setting) {
    Cli.Result result =
        read("* BUG One\n* FIXED Two\n* TODO Three\n" + setting + ": BUG(b!) | FIXED(f)\n");

    assertThat(result.entries("state", "title")).containsExactly("BUG One");
  }

  @Test
  void aDeclarationWithoutKeywordsLeavesTheUsualOnes() {
    assertThat(read("#+TODO:\n#+TODO: |\n* TODO One\n").entries("title")).containsExactly("One");
  }

  @Test
  void theConfiguredKeywordsServeFilesThatDeclareNone() {
    Cli cli =
        new Cli(folder)
            .write("mdagenda.toml", "todo-keywords = ['WAIT', '|', 'GONE']")
            .write("a.org", "* WAIT One\n* GONE Two\n")
            .write("b.org", "#+TODO: BUG FIXED\n* WAIT Three\n* BUG Four\n");

    assertThat(cli.run("--format", "json").entries("title")).containsExactly("One", "Four");
  }

  @Test
  void scheduledIsAReminderDeadlineTheDeadlineAndOtherActiveTimestampsEvents() {
    Cli.Result result =
        read(
            """
            * TODO Launch
            DEADLINE: <2026-02-20 Fri 17:00 -3d> SCHEDULED: <2026-02-11 Wed 9:00-10:30>
            Agreed on [2026-02-01 Sun], rehearsed on <2026-02-15 Sun>--<2026-02-16 Mon>.
            :LOGBOOK:
            CLOCK: [2026-02-09 Mon 09:00]--[2026-02-09 Mon 10:00] =>  1:00
            :END:
            """);

    assertThat(result.entries("kind", "date", "time", "deadline"))
        .containsExactly(
            "reminder 2026-02-11 09:00 2026-02-20",
            "event 2026-02-15 null 2026-02-20",
            "deadline 2026-02-20 17:00 2026-02-20");
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " Wed", " Mi.", " mer.", " śro", " 水", " 周三", " ср", " أربعاء", " Sun"})
  void theDaysNameMayBeInAnyLanguageOrWrongOrMissing(String name) {
    assertThat(read("* TODO A\nSCHEDULED: <2026-02-11" + name + " 08:00>").entries("date", "time"))
        .containsExactly("2026-02-11 08:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"+2w", "++2w", ".+2w", ".+2w/3w", "+14d -1d", "-1d +336h"})
  void everyKindOfRepeaterRepeats(String repeater) {
    assertThat(read("* TODO A\nSCHEDULED: <2026-02-11 Wed 08:00 " + repeater + ">").entries("date"))
        .containsExactly("2026-02-11", "2026-02-25", "2026-03-11");
  }

  @Test
  void commentAndArchiveTreesHoldNoItemsAndNoProblems() {
    Cli.Result result =
        read(
            """
            * TODO COMMENT Draft
            ** TODO Below a comment <2026-02-30 Mon>
            * Old :ARCHIVE:
            ** TODO Below the archive
            * TODO COMMENTS are welcome
            """);

    assertThat(result.entries("title")).containsExactly("COMMENTS are welcome");
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"src", "EXAMPLE", "export", "comment", "quote", "verse", "anything"})
  void nothingInsideABlockIsAnItem(String name) {
    String text =
        """
        * Notes
        #+begin_%1$s org
        <2026-02-11 Wed>
        ,* TODO Escaped
        * TODO Not escaped
        SCHEDULED: <2026-02-11 Wed>
        #+end_%1$s
        * TODO After it
        """
            .formatted(name);

    assertThat(read(text).entries("title")).containsExactly("After it");
    assertThat(problems(text))
        .containsExactly(
            "a.org:5:1: warning: Emacs takes this line of a block for a headline;"
                + " put a comma before it");
  }

  @Test
  void aBlockWhoseEndIsMissingHidesNothing() {
    assertThat(read("* A\n#+begin_src\n* TODO B\n#+begin_src\nx\n#+end_src\n").entries("title"))
        .containsExactly("B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=%s=",
        "~see %s~",
        "[[file:%s.org]]",
        "# %s",
        ": %s",
        "#+DATE: %s",
        "{{{m(%s)}}}",
        "\\(%s\\)",
        "src_sh{%s}"
      })
  void quotedTimestampsAreNoEvents(String quoting) {
    String text = "* A\n" + quoting.formatted("<2026-02-11 Wed>") + "\n* B\n<2026-02-12 Thu>";

    assertThat(read(text).entries("title")).containsExactly("B");
  }

  @Test
  void diaryExpressionsGetANoticeAndNoDate() {
    String text =
        """
        * TODO Meet
        SCHEDULED: <%%(diary-float t 4 2)>
        * Birthdays
        %%(org-anniversary 1956 2 10) Arthur
        Or <%%(delete-file "a.org")>
        """;

    assertThat(read(text).entries("kind", "title")).containsExactly("undated Meet");
    assertThat(problems(text))
        .containsExactly(
            "a.org:2:12: notice: diary expressions are never evaluated, so this has no date",
            "a.org:4:1: notice: diary expressions are never evaluated, so this has no date",
            "a.org:5:4: notice: diary expressions are never evaluated, so this has no date");
    assertThat(new Cli(folder).run("check").code()).isZero();
  }

  @Test
  void anImpossibleDateIsAnErrorAndItsItemStays() {
    String text = "* TODO Pay\nDEADLINE: <2026-02-30 Mon>\n";

    assertThat(read(text).entries("title", "date")).containsExactly("Pay 2026-03-02");
    assertThat(problems(text))
        .containsExactly("a.org:2:11: error: <2026-02-30 Mon> does not exist");
    assertThat(new Cli(folder).run("check").code()).isEqualTo(1);
  }

  @Test
  void planningThatEmacsWouldPassOverGetsAWarning() {
    String text =
        """
        * TODO Inactive
        SCHEDULED: [2026-02-11 Wed] DEADLINE: <2026-02-12 Thu>
        * TODO In words
        SCHEDULED: <2026-02-12 Thu> DEADLINE: tomorrow
        * TODO Too far down

        DEADLINE: <2026-02-12 Thu>
        * TODO Hourly
        SCHEDULED: <2026-02-12 Thu +8h>
        """;

    assertThat(problems(text))
        .containsExactly(
            "a.org:2:12: warning: SCHEDULED needs an active timestamp, such as <2026-02-10 Tue>",
            "a.org:4:39: warning: DEADLINE needs an active timestamp, such as <2026-02-10 Tue>",
            "a.org:7:1: warning: DEADLINE counts only on the line right below its headline;"
                + " here it is an event",
            "a.org:9:12: warning: a repeat in hours needs a time; counting from 00:00");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,\\r\\n", "UTF-8,\\r", "UTF-16LE,\\r\\n", "UTF-16BE,\\n"})
  void lineEndsEncodingsAndAByteOrderMarkChangeNothing(String charset, String lineEnd)
      throws IOException {
    String text = Files.readString(Path.of("src/test/resources/emacs/calendar.org"));
    String expected = read(text).out();
    byte[] saved = ("\uFEFF" + text.replace("\n", lineEnd.translateEscapes())).getBytes(charset);

    assertThat(new Cli(folder).write("a.org", saved).run("--format", "json").out())
        .contains("Pay the rent")
        .isEqualTo(expected);
  }
}
