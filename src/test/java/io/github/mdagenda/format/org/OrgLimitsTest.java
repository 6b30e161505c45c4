package io.github.mdagenda.format.org;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.ReadOptions;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.edit.upkeep.Upkeep;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that are cut off, very deep or very large. Work that grows faster than they do hangs here.
 */
class OrgLimitsTest {
  private static final int MANY = 50_000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"calendar", "cookies", "logging", "matches", "repeaters"})
  void aFileCutOffAnywhereCanBeReadUpdatedAndFinished(String name) throws Exception {
    String text = Files.readString(Path.of("src/test/resources/emacs", name + ".org"));
    LocalDateTime now = LocalDateTime.parse("2026-02-10T12:00");

    for (int length = 0; length <= text.length(); length++) {
      OrgDocument document = read(text.substring(0, length).getBytes(UTF_8));
      byte[] updated = cookies(document);
      assertThat(cookies(read(updated))).as("cut at %s", length).isEqualTo(updated);
      Task last = document.tasks().stream().reduce((one, next) -> next).orElse(null);
      if (last != null && !last.isDone()) {
        byte[] finished =
            document.source().apply(document.syntaxOf(last).finish(now.toLocalDate(), now));
        assertThat(finished).as("cut at %s", length).isNotEqualTo(document.source().bytes());
        assertThat(read(finished).entries()).hasSameSizeAs(document.entries());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<2026-02-10 [[ {{{ =a ~b \\( @ src_ ",
        "#+begin_src\n",
        "#+begin_quote\n",
        "#+end_quote\n",
        ":DRAWER:\n",
        ":END:\n",
        "#+TODO: TODO | DONE\n",
        "- [ ] step [/]\n",
        "[/] ",
        "* Plain\n",
        "\n"
      })
  void anItemIsFoundAfterAnythingRepeatedFiftyThousandTimes(String piece) {
    Cli cli = new Cli(folder).write("a.org", "* Notes\n" + piece.repeat(MANY) + "\n* TODO Last\n");

    assertThat(cli.run("update").code()).isZero();
    assertThat(cli.run("--todo", "--format", "json").entries("title")).containsExactly("Last");
  }

  @Test
  void headlinesNestToAnyDepth() {
    StringBuilder text = new StringBuilder();
    for (int level = 1; level < 2000; level++) {
      text.append("*".repeat(level)).append(" DONE Level [/]\n");
    }
    Cli cli = new Cli(folder).write("a.org", text + "*".repeat(2000) + " TODO Deepest\n");

    assertThat(cli.run("--match", "LEVEL=2000", "--format", "json").entries("title"))
        .containsExactly("Deepest");
    cli.run("update");
    assertThat(cli.read("a.org")).startsWith("* DONE Level [1/1]").contains("Level [0/1]");
  }

  @Test
  void listItemsBelowLevel500AreText() {
    StringBuilder text =
        new StringBuilder("* All [/]\n:PROPERTIES:\n:COOKIE_DATA: recursive\n:END:\n");
    for (int depth = 0; depth < 2000; depth++) {
      text.append(" ".repeat(depth)).append("- [X] step\n");
    }
    Cli cli = new Cli(folder).write("a.org", text.toString());

    cli.run("update");

    assertThat(cli.read("a.org")).startsWith("* All [500/500]");
  }

  @Test
  void aHeadlineKeepsItsFirstHundredTagsAndSaysSo() {
    String tags = IntStream.range(0, MANY).mapToObj(n -> "t" + n + ":").collect(joining());
    Cli.Result result = new Cli(folder).write("a.org", "* TODO A :" + tags).run("--format", "json");

    assertThat(result.json().at("/entries/0/labels")).hasSize(100);
    assertThat(result.err()).contains("a.org:1:1: warning: this headline has more than 100 tags");
  }

  @Test
  void aHeadlineKeepsItsFirstThousandDatesAndSaysSo() {
    Cli cli = new Cli(folder).write("a.org", "* A\n" + "<2026-02-10 Tue>\n".repeat(MANY));

    Cli.Result result = cli.run("--day", "--grep");

    assertThat(result.out()).hasLineCount(1000);
    assertThat(result.err()).contains("a.org:1:1: warning: this headline has more than 1000 dates");
  }

  @Test
  void aHugeTitleIsCutShortInTheAgendaAndKeptInTheFile() {
    String title = "word ".repeat(MANY);
    Cli cli = new Cli(folder).write("a.org", "* TODO " + title);

    assertThat(cli.run("--format", "json").entries("title").get(0)).hasSize(1000).endsWith("…");
    cli.run("done", "a.org:1");
    assertThat(cli.read("a.org")).isEqualTo("* DONE " + title);
  }

  private static OrgDocument read(byte[] bytes) {
    return OrgReader.read(SourceFile.decode("a.org", bytes), ReadOptions.DEFAULT);
  }

  private static byte[] cookies(OrgDocument document) {
    return Upkeep.of(Documents.of(document), new Upkeep.Options(false, false, (from, to) -> false))
        .contents()
        .getOrDefault("a.org", document.source().bytes());
  }
}
