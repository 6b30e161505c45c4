package io.github.mdagenda.view.merge;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergerTest {
  private Cli cli;

  @BeforeEach
  void writeTwoAgendas(@TempDir Path folder) {
    cli = new Cli(folder);
    publish(
        "api", "- [ ] Ship {<2026-02-09> **<2026-02-12>** *ops* agenda}$\n- [ ] Think {agenda}$\n");
    publish("web", "- [ ] Ship {<2026-02-11 r1m> agenda}$\n");
    cli.write("README.md", "- [ ] Own {<2026-02-10> agenda}$\n");
  }

  private void publish(String name, String readme) {
    cli.write("README.md", readme);
    cli.write("all/" + name + ".json", cli.run("--format", "json", "--repo", "acme/" + name).out());
  }

  @Test
  void mergedEntriesKeepTheirRepositoryAndLinkAmongOurOwn() {
    assertThat(
            cli.run("README.md", "all/*.json", "--format", "json")
                .entries("date", "title", "repository", "url"))
        .containsExactly(
            "2026-02-09 Ship acme/api https://github.com/acme/api/blob/HEAD/README.md?plain=1#L1",
            "2026-02-10 Own null null",
            "2026-02-11 Ship acme/web https://github.com/acme/web/blob/HEAD/README.md?plain=1#L1",
            "2026-02-12 Ship acme/api https://github.com/acme/api/blob/HEAD/README.md?plain=1#L1",
            "2026-03-11 Ship acme/web https://github.com/acme/web/blob/HEAD/README.md?plain=1#L1",
            "null Think acme/api https://github.com/acme/api/blob/HEAD/README.md?plain=1#L2");
  }

  @Test
  void anAgendaReadAloneOrTwiceComesOutUnchanged() {
    assertThat(cli.run("all/api.json", "all/a*.json", "--format", "json").out())
        .isEqualTo(cli.read("all/api.json"));
  }

  @Test
  void viewsAndFiltersApplyToMergedEntries() {
    assertThat(cli.run("all/*.json", "--todo", "--format", "json").entries("repository", "title"))
        .containsExactly("acme/api Ship", "acme/api Think", "acme/web Ship");
    assertThat(cli.run("all/*.json", "--match", "ops", "--format", "json").entries("repository"))
        .containsExactly("acme/api");
    assertThat(cli.run("all/web.json", "--week", "--format", "json").entries("date", "repository"))
        .containsExactly("2026-02-11 acme/web");
    assertThat(cli.run("all/*.json", "--label", "ops").out())
        .contains("acme/api: Ship")
        .doesNotContain("acme/web");
  }

  @Test
  void anEntryCarriedOntoTodayIsOneEventInTheFeed() {
    assertThat(
            cli.run("all/api.json", "--week", "--format", "ics")
                .out()
                .lines()
                .filter(line -> line.startsWith("SUMMARY")))
        .containsExactlyInAnyOrder("SUMMARY:Ship (acme/api)", "SUMMARY:Deadline: Ship (acme/api)");
  }

  @Test
  void aBrokenAgendaIsNamedAndTheOthersAreStillListed() {
    cli.write("all/bad.json", "{\"version\": 1,")
        .write("README.md", "- [ ] Own {<2026-02-30> agenda}$\n");
    Cli.Result result = cli.run("README.md", "all/*.json");
    assertThat(result.code()).isEqualTo(3);
    assertThat(result.out()).contains("acme/web: Ship");
    assertThat(result.err())
        .contains("all/bad.json:1:15: error: not JSON")
        .containsOnlyOnce("README.md:1:");
  }

  @Test
  void aMissingFileFailsAndAnEmptyGlobWarns() {
    assertThat(cli.run("gone.json").code()).isEqualTo(3);
    assertThat(cli.run("gone/*.json").err()).contains("warning: no agenda matches this glob");
  }
}
