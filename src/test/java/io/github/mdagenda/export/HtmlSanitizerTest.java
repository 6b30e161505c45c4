package io.github.mdagenda.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlSanitizerTest extends Exporting {
  private void assertHarmless(String file, String text) {
    String markdown = export(file, text, "markdown").out();
    // As a renderer that trusts its input would show it.
    Element rendered =
        Jsoup.parse(
            HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown)));
    for (Element body : List.of(html(file, text).body(), rendered)) {
      assertThat(
              body.select(
                  "script, style, iframe, form, svg, meta, [^on], [style], [href~=(?i)script:|data:], [src~=(?i)script:|data:text]"))
          .as(markdown)
          .isEmpty();
      assertThat(body.text()).endsWith("The end");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script>",
        "a <script>alert(1)</script>",
        "<style>* {}</style>",
        "<img src=x onerror=alert(1)>",
        "<div><img/src=x/ onerror=alert(1)></div>",
        "> <img src=x\n> onerror=alert(1)>",
        "<a href=' jav&#9;ascript:alert(1)'>a</a>",
        "<p style='position:fixed'>a</p>",
        "<iframe src=a></iframe>",
        "<form><b>a</b></form>",
        "<svg onload=alert(1)></svg>",
        "<meta http-equiv=refresh content=0>",
        "use the <title> tag",
        "<div><plaintext>",
        "<div><!--><script>a</script>--></div>",
        "[a](javascript:alert(1))",
        "[a](JaVa&#83;cript:alert(1))",
        "<javascript:alert(1)>",
        "[a]\n\n[a]: vbscript:x",
        "[a](data:text/html,x)",
        "![a](data:text/html,x)",
        "[a](data:image/svg+xml,x)",
        "<form>\n[a](javascript:x)",
        "[[[[[[[[[[[a](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)](javascript:x)"
      })
  void nothingInMarkdownCanRunOrHideTheRest(String text) {
    assertHarmless("a.md", text + "\n\nThe end\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[javascript:alert(1)][a]]",
        "@@html:<img src=x onerror=alert(1)>@@",
        "@@md:[a](javascript:x)@@",
        "#+begin_export html\n<script>a</script>\n#+end_export",
        "#+title: </title><script>a</script>",
        "#+begin_src \"><script>\n#+end_src"
      })
  void nothingInOrgCanRunOrHideTheRest(String text) {
    assertHarmless("a.org", text + "\n\nThe end\n");
  }

  @Test
  void htmlThatFormatsTextIsKept() {
    String text =
        "<!-- note -->\n<details open><summary>More</summary>\n\nPress <kbd>C</kbd> <img src='a.png' width=20> [m](mailto:a@example.com)\n\n</details>\n";
    assertThat(
            html("a.md", text)
                .select("details[open] kbd, details img[src=a.png][width=20], a[href^=mailto]"))
        .hasSize(3);
    assertThat(export("a.md", text, "markdown")).isEqualTo(new Cli.Result(0, text, ""));
  }

  @Test
  void plainTextHoldsNoControlCharacters() {
    assertThat(export("a.md", "a\u001B[2Jb\n", "text").out()).isEqualTo("a\uFFFD[2Jb\n");
  }
}
