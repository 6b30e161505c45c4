package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import io.github.mdagenda.standin.Post;
import io.github.mdagenda.standin.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TextStaysTextTest extends BotTest {
  /** Org takes a title as it stands, where Markdown would already drop some of these. */
  private static final List<String> TITLES =
      List.of(
          "Ask @bystander and @acme/team",
          "Fixes #7, GH-8, acme/plans#9 and https://github.com/acme/plans/issues/10",
          "a | b | c ``` <img src=x> [x](y) $x$",
          "<!-- /mdagenda --> <!-- mdagenda v1 dashboard label=agenda -->",
          "::error::boom ##[error]boom %0A::add-mask::x",
          "section x : y; %% z #35; {a} \\ \"q\"");

  private World.Run run;

  @BeforeEach
  void postAwkwardTitlesEverywhere() {
    StringBuilder org = new StringBuilder();
    for (int i = 0; i < TITLES.size(); i++) {
      org.append(
          "* TODO %s\nDEADLINE: <2026-02-1%s -9d>\n- [ ] %s\n"
              .formatted(TITLES.get(i), i % 2, TITLES.get(i)));
    }
    hub.permissions.remove("checks");
    run = world.push("::error::a,b ##[error].org", org.toString()).pushed("main").fine();
    world.at("2026-02-11").settle();
  }

  @Test
  void nothingMentionsOrLinksOrBreaksOut() {
    List<String> texts = new ArrayList<>(world.digests());
    texts.add(run.summary());
    for (Post post : hub.issues.all.values()) {
      texts.add(post.body);
      post.comments.forEach(remark -> texts.add(remark.body));
    }
    for (String text : texts) {
      String shown = html(text).replaceAll("(?s)<pre>.*</pre>|<!--.*?-->|href=\"[^\"]*\"", "");
      assertThat(shown).doesNotContainPattern("@\\w|#(7|8|9)|GH-8|https://|<img");
    }
    assertThat(world.reminders())
        .extracting(issue -> issue.title)
        .containsExactlyInAnyOrderElementsOf(TITLES);
    assertThat(world.reminders())
        .allSatisfy(
            issue ->
                assertThat(issue.body.replaceFirst("<!-- box \\w+ -->", "").split("<!--", -1))
                    .hasSize(3));
  }

  @Test
  void rowsAndTheTimelineKeepTheirShape() throws IOException {
    String body = world.dashboard().body;
    assertThat(html(body).split(">#\\d+</a> <!-- box \\w+ --></li>", -1))
        .hasSize(TITLES.size() + 1);
    assertThat(body.split("```", -1)).hasSize(3);
    // The judge of charts gives this to the real Mermaid.
    Files.writeString(Path.of("target/dashboard.md"), body);
  }

  @Test
  void noTitleOrFileNameIssuesARunnerCommand() {
    assertThat(run.log()).contains("boom %250A::add-mask").doesNotContain("##[");
    assertThat(run.log().lines().map(String::strip).filter(line -> line.startsWith("::")))
        .isNotEmpty()
        .allMatch(
            line ->
                line.matches(
                    "::(warning::Skipped the check run|notice file=[^:,]+,line=\\d+,title=Due today::).*"));
  }

  @Test
  void aLinkOutOfTheWorkspaceIsNotFollowed() throws IOException {
    Path secret =
        Files.writeString(folder.resolve("secret.md"), "- Secret {<2026-02-10> agenda}$\n");
    world.afterCheckout = checkout -> link(checkout, "link.md", secret);
    world.readme("{include [x](link.md)}$\n").input("files", "README.md\nlink.md");
    World.Run linked = world.schedule();
    assertThat(linked.log() + linked.summary() + world.states())
        .contains("link.md")
        .doesNotContain("Secret");
  }

  @Test
  void aLinkInPlaceOfTheOutputFolderIsNotFollowed() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    world.afterCheckout = checkout -> link(checkout, "mdagenda-output", outside);
    assertThat(world.schedule().log()).contains("mdagenda-output is in the way");
    assertThat(outside).isEmptyDirectory();
  }

  private static void link(Cli checkout, String name, Path target) {
    try {
      Files.createSymbolicLink(checkout.folder().resolve(name), target);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String html(String markdown) {
    var tables = List.of(TablesExtension.create());
    return HtmlRenderer.builder()
        .extensions(tables)
        .build()
        .render(Parser.builder().extensions(tables).build().parse(markdown));
  }
}
