package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String PLAN =
      """
      ## Release {0/0 todo}$
      - [x] Write the guide {**<2026-02-01>** agenda}$
      - [ ] Renew, "soon" {<2026-02-10 09:00> **<2026-02-20>** *ops* @octocat agenda}$
      - [ ] Rotate {<2026-01-31 r1m> *keys* agenda}$
      """;

  private Cli cli;

  @BeforeEach
  void writeThePlan(@TempDir Path folder) {
    cli = new Cli(folder).write("README.md", PLAN);
  }

  private void cloneFrom(String url) {
    cli.write(".git/HEAD", "ref: refs/heads/trunk\n")
        .write(".git/config", "[remote \"origin\"]\n\turl = " + url + "\n");
  }

  @Test
  void csvHasAHeaderAndQuotesWhatNeedsIt() {
    assertThat(cli.run("--format", "csv", "--label", "ops").out())
        .isEqualTo(
            """
            date,due,time,kind,file,line,title,state,done,deadline,deadline_time,labels,assignees,priority,repository,url\r
            2026-02-10,2026-02-10,09:00,reminder,README.md,3,"Renew, ""soon\"\"",TODO,false,2026-02-20,,ops,octocat,,,\r
            2026-02-20,2026-02-20,,deadline,README.md,3,"Renew, ""soon\"\"",TODO,false,2026-02-20,,ops,octocat,,,\r
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "=1+1,'''=1+1'",
    "+1,'''+1'",
    "-1,'''-1'",
    "@SUM(A1),'''@SUM(A1)'",
    "＝1,'''＝1'",
    "a;=1,a;'=1",
    "a=1,a=1"
  })
  void noTitleBecomesAFormula(String title, String cell) {
    cli.write("README.md", "- [ ] " + title + " {agenda}$\n");
    assertThat(cli.run("--format", "csv").out()).contains(",1," + cell + ",TODO");
  }

  @Test
  void theFeedIsTheSameOnAnyDayAndLinksToTheLine() {
    String feed = cli.run("--format", "ics", "--repo", "acme/app").out();
    assertThat(feed)
        .contains(
            "URL:https://github.com/acme/app/blob/HEAD/README.md?plain=1#L3\r\n",
            "RRULE:FREQ=MONTHLY")
        .doesNotContain("guide");
    assertThat(cli.run("--format", "ics", "--repo", "acme/app", "--now", "2027-06-01").out())
        .isEqualTo(feed);
  }

  @Test
  void filtersNarrowTheFeed() {
    assertThat(cli.run("--format", "ics", "--label", "keys").out())
        .contains("SUMMARY:Rotate")
        .doesNotContain("Renew");
  }

  @Test
  void thePageListsEntriesAndTrueProgressWithoutFetchingAnything() {
    Document page = Jsoup.parse(cli.run("--format", "html").out());
    assertThat(page.select(".entry .title").eachText())
        .containsExactly("Rotate", "Renew, \"soon\"", "Renew, \"soon\"", "Rotate");
    assertThat(page.select("progress[value=1][max=3]")).hasSize(1);
    assertThat(page.select("option").eachText())
        .containsExactly("All", "keys", "ops", "All", "octocat");
    assertThat(page.select("[src], link")).isEmpty();
  }

  @Test
  void markupInATitleOrLabelStaysTextOnThePage() {
    cli.write("README.md", "- [ ] a </script><img src=x> {*\"><b>* agenda}$\n");
    Document page = Jsoup.parse(cli.run("--format", "html").out());
    assertThat(page.select("img, b")).isEmpty();
    assertThat(page.select(".entry .title, .entry .label").eachText())
        .containsExactly("a </script><img src=x>", "\"><b>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://github.com/acme/app",
        "https://user:secret@github.com/acme/app.git",
        "git@github.com:acme/app.git",
        "ssh://git@github.com:22/acme/app/"
      })
  void linksLeadToTheCheckoutsOriginAndBranch(String url) {
    cloneFrom(url);
    assertThat(cli.run("--format", "json").entries("repository", "url"))
        .contains("acme/app https://github.com/acme/app/blob/trunk/README.md?plain=1#L3");
  }

  @Test
  void anotherHostGetsLinksOnlyWhenItIsTheGitHubServer() {
    cloneFrom("git@git.example.com:acme/app.git");
    assertThat(cli.run("--format", "json").entries("url")).containsOnly("null");
    cli.variable("GITHUB_SERVER_URL", "https://git.example.com");
    assertThat(cli.run("--format", "json", "--branch", "v1").entries("url"))
        .contains("https://git.example.com/acme/app/blob/v1/README.md?plain=1#L3");
  }

  @Test
  void aMalformedRepositoryIsAUsageError() {
    assertThat(cli.run("--format", "ics", "--repo", "app"))
        .isEqualTo(new Cli.Result(2, "", "mdagenda: --repo takes OWNER/NAME, not \"app\"\n"));
  }
}
