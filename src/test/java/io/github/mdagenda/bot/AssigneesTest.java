package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssigneesTest extends BotTest {
  private static final String UNNAMED = "- [ ] Water the plants {<2026-02-10> agenda}$\n";

  @BeforeEach
  void addPeople() {
    hub.issues.maintainers.addAll(List.of("ann", "bob"));
  }

  @Test
  void theSettingServesOnlyTasksThatNameNobody() {
    world.input("assignees", "@ann, codeowners").push("CODEOWNERS", "* @bob @ann\n");
    world.readme(UNNAMED + "- [ ] Pay the rent {<2026-02-10> @octocat agenda}$\n").settle();
    assertThat(world.reminders())
        .extracting(issue -> issue.assignees)
        .containsExactly(List.of("ann", "bob"), List.of("octocat"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a/b.md          | *.md @bob                             | bob
      a/b.md          | *.MD @bob                             | ann
      docs/b.md       | docs/* @bob                           | bob
      docs/deep/b.md  | docs/* @bob                           | ann
      docs/deep/b.md  | docs/** @bob                          | bob
      a/b.md          | /* @bob                               | ann
      a/docs/c/b.md   | docs/ @bob                            | bob
      a/docs/b.md     | /docs/ @bob                           | ann
      a/logs/c/b.md   | **/logs @bob                          | bob
      a/c/b.md        | /a/c                                  | ''
      a/b.md          | /a/ @acme/team bob@example.com        | ''
      a/b.md          | /a/ @acme/team @bob # and @octocat    | bob
      my notes/b.md   | my\\ notes/ @bob                      | bob
      a/b.md          | '# * @bob'                            | ann
      '#b.md'         | \\#b.md @bob                          | ann
      a/b.md          | !b.md @bob                            | ann
      a/b.md          | [ab].md @bob                          | ann
      a/b.md          | b.md bob                              | ann
      """)
  void theLastRuleThatGitHubWouldMatchNamesThePeople(String file, String rule, String people) {
    world
        .input("assignees", "codeowners")
        .push("CODEOWNERS", "\uFEFF* @ann\r\n\r\n" + rule + "\r\n");
    world.push(file, UNNAMED).schedule().fine();
    assertThat(String.join(",", world.reminder().assignees)).isEqualTo(people);
  }

  @Test
  void theFirstPlaceCountsAndTheIssueFollowsIt() {
    world
        .input("assignees", "codeowners")
        .readme(UNNAMED)
        .push("docs/CODEOWNERS", "* @ann")
        .settle();
    assertThat(world.reminder().assignees).containsExactly("ann");
    world.push("CODEOWNERS", "* @bob").settle();
    assertThat(world.reminder().assignees).containsExactly("bob");
    world.push(".github/CODEOWNERS", "*.c @ann").settle();
    assertThat(world.reminder().assignees).isEmpty();
  }

  @Test
  void aSparseCheckoutUnassignsNobody() {
    world.sparse = path -> path.endsWith(".md");
    world
        .input("assignees", "codeowners")
        .readme(UNNAMED)
        .push(".github/CODEOWNERS", "* @ann")
        .settle();
    assertThat(world.reminder().assignees).containsExactly("ann");
  }

  @Test
  void aRefusedLoginCostsNeitherTheIssueNorAnEditInEachRun() {
    world
        .input("assignees", "codeowners")
        .readme(UNNAMED)
        .push("CODEOWNERS", "* @gone @ann")
        .settle();
    assertThat(world.reminder().assignees).containsExactly("ann");
    world.push("CODEOWNERS", "* @left @bob").settle();
    assertThat(world.reminder().assignees).containsExactly("bob");
    assertThat(world.schedule().calls()).hasSizeLessThanOrEqualTo(6);
  }
}
