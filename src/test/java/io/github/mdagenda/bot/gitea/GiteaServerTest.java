package io.github.mdagenda.bot.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.bot.forge.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GiteaServerTest {
  private static final Server GITEA = GiteaServer.INSTANCE;
  private static final String REPOSITORY = "https://git.example.org/acme/plans";

  @ParameterizedTest
  @CsvSource({"x, 250", "é, 250", "語, 125", "🚀, 125"})
  void aTitleIsCutWhereGiteaWouldStillKeepItWhole(String character, int most) {
    String longest = character.repeat(most);
    assertThat(GITEA.issueTitle(longest)).isEqualTo(longest);
    assertThat(GITEA.issueTitle(longest + character)).isEqualTo(longest + "…");
  }

  @Test
  void aTitleRefersToNoIssue() {
    assertThat(GITEA.issueTitle("Fix #1, !2, a/b#3 and x/pulls/4 in C# 12!"))
        .isEqualTo("Fix #~1, !~2, a/b#~3 and x/pulls/~4 in C# 12!".replace('~', '\u200b'));
  }

  @Test
  void linksSayWhetherTheyNameABranchOrACommit() {
    String commit = "0a".repeat(20);
    assertThat(GITEA.links(REPOSITORY, commit).to("docs/to do#1.md", 7))
        .isEqualTo(REPOSITORY + "/src/commit/" + commit + "/docs/to%20do%231.md?display=source#L7");
    assertThat(GITEA.links(REPOSITORY, "release/2").to("a.md", 1))
        .isEqualTo(REPOSITORY + "/src/branch/release/2/a.md?display=source#L1");
    assertThat(GITEA.editorUrl(REPOSITORY, "main", "to do.md"))
        .isEqualTo(REPOSITORY + "/_edit/main/to%20do.md");
  }
}
