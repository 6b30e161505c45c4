package io.github.mdagenda.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;

class HtmlExportTest extends Exporting {
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', 0x1E, 0x1E, 0};
  private static final String GIF = "data:image/gif;base64,R0lG";

  @Test
  void markdownKeepsItsStructureAndShowsTasksAsBadges() {
    Document page =
        html(
            "a.md",
            """
            # Plan {1/2 todo}$
            {NEXT **<2026-03-01>** *release* agenda}$

            - [x] ~~old~~ https://example.com/a.
            - [ ] new {<2026-02-10 r1m> @octocat agenda}$[^n]

            | a | b |
            |---|--:|
            | 1 | `{x agenda}$` |
            {use [agenda](x/mdexpr-agenda) mdexpr}$

            [^n]: A note.
            """);
    assertThat(page.select("h1, .details").eachText())
        .containsExactly("NEXT Plan 1/2", "due 2026-03-01 release");
    assertThat(page.select("li").eachText())
        .containsExactly("old https://example.com/a.", "new TODO 2026-02-10 every month @octocat1");
    assertThat(
            page.select(
                "input[checked], del, a[href='https://example.com/a'], td[align=right] code, a[href='#fn:1']"))
        .hasSize(5);
    assertThat(page.select("tr")).hasSize(2);
    assertThat(page.getElementById("fn:1").text()).isEqualTo("1 A note.");
    assertThat(page.text()).doesNotContain("mdexpr");
  }

  @ParameterizedTest
  @CsvSource({"a.md, #", "a.org, *"})
  void theIndexOptionNumbersHeadingsAndListsThem(String file, String mark) {
    String text = "# A\n## B\n## B\n# C\n".replace("#", mark);
    Document page = html(file, "@index: true\n@unknown: 1\n\n" + text);
    assertThat(page.select("h1, h2").eachText()).containsExactly("1 A", "1.1 B", "1.2 B", "2 C");
    assertThat(page.select("nav a").eachAttr("href")).containsExactly("#a", "#b", "#b-1", "#c");
    assertThat(page.select("h1, h2").eachAttr("id")).containsExactly("a", "b", "b-1", "c");
    assertThat(page.text()).doesNotContain("@");
    assertThat(html(file, "@index: false\n\n" + text).select("nav, .number")).isEmpty();
  }

  @Test
  void aColourAppliesToItsHeadingOrWord() {
    Document page =
        html(
            "a.md",
            "@color-red: red\n@color-red: #900\n\nSome *Title* here@color-red\n----\n\na word@color-blue, me@color-lab.com\n\n@octocat: please look\n");
    assertThat(page.select("[style='color:#900']").text()).isEqualTo("Some Title here");
    assertThat(page.select("[style='color:blue']").text()).isEqualTo("word");
    assertThat(page.select("main p").eachText())
        .containsExactly("a word, me@color-lab.com", "@octocat: please look");
  }

  @Test
  void aColourThatIsNoneIsNotUsed() {
    Cli.Result result = export("a.md", "@color-x: red;background:url(y)\n\nT@color-x\n", "html");
    assertThat(result.out()).doesNotContain("url(y)");
    assertThat(result.err())
        .contains(
            "a.md:1:1: warning: cannot read this colour", "a.md:3:1: warning: unknown colour");
  }

  @Test
  void aChartIsDrawnOnceWhetherOrNotUpdateHasDrawnIt() {
    String chart = "```uml-class \"<People>\"\nperson | <b>@color-red\n```\n{draw}$\n";
    String before = export("a.md", chart, "html").out();
    String mermaid = export("a.md", chart, "markdown").out().strip();
    cli.run("update");
    assertThat(export("a.md", cli.read("a.md"), "html").out()).isEqualTo(before);
    assertThat(export("a.md", cli.read("a.md"), "markdown").out().strip())
        .isEqualTo(mermaid)
        .startsWith("```mermaid\n")
        .endsWith("n1 <|-- n2\n```");
    assertThat(Jsoup.parse(before).select("figcaption, svg text, g[color=red]").eachText())
        .containsExactly("<People>", "person", "<b>", "<b>");
  }

  @Test
  void aMalformedChartIsShownAsWrittenWithItsError() {
    Cli.Result result =
        export("a.org", "text\n#+begin_src uml-object\na | b\nc\n#+end_src\n", "html");
    assertThat(Jsoup.parse(result.out()).select("pre").text()).isEqualTo("a | b\nc");
    assertThat(result.err()).startsWith("a.org:4:1: error: this row has 1 cell, not 2");
  }

  private static String image(String key) {
    return "![](data:with/messagepack;base64,"
        + Base64.getEncoder().encodeToString(key.getBytes(UTF_8))
        + ")\n";
  }

  private static byte[] withAttachments() throws IOException {
    MessageBufferPacker file = MessagePack.newDefaultBufferPacker();
    file.writePayload(
        (image("\"raw\"") + image("\"url\"") + image("Avatar:\"url\"") + "\u001E\u001E")
            .getBytes(UTF_8));
    file.packMapHeader(3)
        .packString("n")
        .packInt(30)
        .packString("raw")
        .packBinaryHeader(PNG.length)
        .writePayload(PNG)
        .packString("url")
        .packString(GIF);
    file.writePayload(
        ("\u001E\nAvatar:{\"é\": [1], \"url\": \"" + GIF + "OD\"}\n\u001E\nEmpty:{}\n")
            .getBytes(UTF_8));
    return file.toByteArray();
  }

  @Test
  void attachmentsInMessagePackAndJsonSupplyImages() throws IOException {
    Cli.Result result = cli.write("a.md", withAttachments()).run("export", "a.md", "--to", "html");
    assertThat(result.err()).isEmpty();
    assertThat(Jsoup.parse(result.out()).select("img").eachAttr("src"))
        .containsExactly(
            "data:image/png;base64," + Base64.getEncoder().encodeToString(PNG), GIF, GIF + "OD");
    assertThat(cli.run("export", "a.md", "--to", "markdown").out())
        .endsWith("![](" + GIF + "OD)\n");
  }

  @Test
  void attachmentsCutOffAnywhereGetAWarning() throws IOException {
    byte[] whole = withAttachments();
    for (int length = 135; length < whole.length - 14; length++) {
      Cli.Result result =
          cli.write("a.md", Arrays.copyOf(whole, length)).run("export", "a.md", "--to", "text");
      assertThat(result.code()).isZero();
      assertThat(result.err()).as("%d bytes", length).contains("attachments");
    }
  }

  @Test
  void anAttachmentThatIsNoImageIsNotUsed() {
    Cli.Result result =
        export("a.md", image("\"a\"") + "\u001E\u001E{\"a\": \"data:text/html,x\"}", "html");
    assertThat(result.out()).doesNotContain("<img");
    assertThat(result.err()).contains("a.md:1:1: warning: the attachments have no image \"a\"");
  }
}
