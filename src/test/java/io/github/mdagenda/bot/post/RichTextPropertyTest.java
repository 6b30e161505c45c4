package io.github.mdagenda.bot.post;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.format.markdown.CommonMarkParser;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a file says, the Markdown made of it parses to harmless text. */
class RichTextPropertyTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b c",
          "é",
          "😀",
          "1",
          "x",
          " ",
          " ",
          " ",
          ".",
          "!",
          "(",
          ")",
          "*",
          "**",
          "_",
          "~~",
          "~",
          "=",
          "/",
          "+",
          "-",
          "`",
          "``",
          "```",
          "`c`",
          "**s**",
          "*e*",
          "~~d~~",
          "[",
          "]",
          "[[",
          "]]",
          "|",
          "\\",
          "$",
          "$$",
          "#",
          "# ",
          "> ",
          ":",
          "<",
          ">",
          "&",
          "@",
          "@ann",
          "&#64;",
          "&commat;",
          "&#35;",
          "&#10;",
          "#1",
          "o/r#1",
          "GH-",
          "gh-1",
          "www.",
          "a@b.org",
          ":tada:",
          "<b>",
          "</b>",
          "<img src=x>",
          "<!--",
          "-->",
          "`<!-- mdagenda v1 due a=b -->`",
          "- [ ] ",
          "[x] ",
          "1. ",
          "[!NOTE]",
          "[^1]",
          "[ref]",
          "[x](u)",
          "![i](i.png)",
          "[j](javascript:a)",
          "](",
          "[[javascript:a][j]]",
          "[[file:f.org][f]]",
          "https://example.org/",
          "https://github.com/o/r/issues/1",
          "[i](//GitHub.com/o/r/%69ssues/1)",
          "[p](../../pull/1)",
          "[e](http://github.com/o/r/&amp;#105;ssues/1)",
          "\u00a0",
          "\u202e",
          "\t",
          "\n  ",
          "\n  ",
          "\n\n  ",
          "\n  - ",
          "\n    - ",
          "\n  ```\n  ",
          "\n  ---\n  ",
          "\n  #+begin_src\n  ",
          "\n  #+end_src\n  ");

  private static final Set<String> HARMLESS =
      Set.of(
          "Document",
          "Paragraph",
          "Text",
          "Code",
          "Emphasis",
          "StrongEmphasis",
          "Strikethrough",
          "Link",
          "HtmlInline",
          "BulletList",
          "ListItem",
          "FencedCodeBlock");

  @ParameterizedTest
  @CsvSource({"a.md, '- [ ] %s 📅 2026-02-01\n\n  %s\n\n[ref]: /r.md'", "a.org, '* TODO %s\n  %s'"})
  void textStaysText(String path, String template) {
    Random random = new Random(13);
    int checked = 0;
    for (int i = 0; i < 3000; i++) {
      String source = template.formatted(jumble(random, 10).replace('\n', ' '), jumble(random, 30));
      Document document = RichTextTest.read(path, source);
      RichText text = RichTextTest.text(document);
      for (Task task : document.tasks()) {
        String title = text.title(task);
        assertThat(title).as(source).isNotBlank().doesNotContain("\n");
        assertThat(RichText.plainTitle(task)).as(source).isNotEmpty();
        assertThat(parse(title).get(1)).as(title).isInstanceOf(org.commonmark.node.Paragraph.class);
        assertHarmless("- " + text.linkedTitle(task));
        assertHarmless(title);
        assertHarmless(text.notes(task));
        if (!task.title().contains("[ref]")
            && !task.title().contains("][")
            && !title.startsWith("Untitled")) {
          assertThat(shown(title)).as(title).isEqualTo(RichText.words(path, task.title()));
        }
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(2500);
  }

  private static void assertHarmless(String markdown) {
    assertThat(markdown)
        .doesNotContain("<!--")
        .doesNotContainPattern("(?m)^[\\s>]*([-+*]|\\d+[.)])\\s+\\[[ xX]]");
    for (Node node : parse(markdown)) {
      assertThat(HARMLESS).as(markdown).contains(node.getClass().getSimpleName());
      if (node instanceof HtmlInline html) {
        assertThat(html.getLiteral()).as(markdown).isIn("<span>", "</span>");
      } else if (node instanceof Link link) {
        assertThat(link.getDestination())
            .as(markdown)
            .matches("(?i)(https?://|mailto:).*")
            .doesNotContainPattern(
                "(?i)^https?://github.com/[\\w.]+/[\\w.]+/(issues|%69ssues|pull)/\\d");
      } else if (node instanceof Text text) {
        assertThat(text.getLiteral())
            .as(markdown)
            .doesNotContainPattern("(?i)@\\w|#\\d|gh-\\d|://|www\\.|\\$.|.\\$");
      }
    }
  }

  /** Any mark that did not pair up shows here. */
  private static String shown(String markdown) {
    StringBuilder shown = new StringBuilder();
    for (Node node : parse(markdown)) {
      shown
          .append(node instanceof Text text ? text.getLiteral() : "")
          .append(node instanceof Code code ? code.getLiteral() : "");
    }
    return shown.toString().replace("\u200B", "");
  }

  private static List<Node> parse(String markdown) {
    return CommonMarkParser.flatten(
        CommonMarkParser.parse(SourceFile.of("out.md", markdown), markdown));
  }

  private static String jumble(Random random, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
