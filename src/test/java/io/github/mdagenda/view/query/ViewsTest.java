package io.github.mdagenda.view.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewsTest {
  @TempDir Path folder;

  /** The plans, with a view named v whose keys are separated by semicolons. */
  private Cli withView(String keys) {
    return Plans.in(folder).write("mdagenda.toml", "[views.v]\n" + keys.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          type="agenda"                                → Pack Get Pay Launch Call Launch Water
          type="agenda"; span="day"; match="work"      → Get Launch
          type="agenda*"                               → Call
          type="todo"; match="PROJECT|DONE"            → Launch Move Pack
          type="todo"                                  → Call Launch Get Move Pay Water
          type="alltodo"; match="-work"                → Pay Water
          type="tags"; match="work"                    → Call Launch Get Move Pack
          type="tags-todo"; match="work"               → Call Launch Get Move
          type="tags-tree"; match="work"               → Launch Get Call Move Pack
          """)
  void eachTypeListsTheSameInMarkdownAndOrg(String keys, String titles) {
    assertThat(Plans.titles(withView(keys), "--view", "v")).isEqualTo(titles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          entry   → "scheduled"                  → Launch Move Pay
          entry   → "notscheduled"               → Call Get Water
          entry   → "deadline"                   → Call Get Move Water
          entry   → "notdeadline"                → Launch Pay
          entry   → "timestamp"                  → Move
          entry   → "nottimestamp"               → Call Launch Get Pay Water
          entry   → "scheduled", "deadline"      → Move
          entry   → "todo", "TODO", "NEXT"       → Launch Move
          entry   → "todo", ["NEXT"], "deadline" → Get Move Water
          entry   → "todo", "open"               → ''
          entry   → "nottodo", "PROJECT"         → Launch Move
          entry   → "regexp", "THE [qr]"         → Call Launch Move Water
          entry   → "notregexp", ":waiting:"     → Get
          subtree → "scheduled"                  → Pay
          subtree → "notscheduled"               → Call Launch Get Move Water
          subtree → "deadline"                   → Move Water
          subtree → "notdeadline"                → Launch Pay
          subtree → "timestamp"                  → ''
          subtree → "nottimestamp"               → Call Launch Get Move Pay Water
          subtree → "todo", "done"               → Call Launch Get Pay Water
          subtree → "nottodo", "NEXT"            → Call Launch
          subtree → "regexp", "quote"            → Move Pay Water
          subtree → "notregexp", ":waiting:"     → Launch Get
          """)
  void eachSkipLeavesOutTheSameInMarkdownAndOrg(String reach, String conditions, String titles) {
    Cli cli = withView("type='alltodo'; skip-" + reach + "-if=[" + conditions + "]");

    assertThat(Plans.titles(cli, "--view", "v")).isEqualTo(titles);
  }

  @Test
  void theManualsWaitingProjectsAreListedUnderTheirHeader() {
    Cli cli =
        withView(
            """
            type = "todo"
            match = "PROJECT"
            header = "Projects waiting for something"
            skip-subtree-if = ["notregexp", ":waiting:"]
            """);

    assertThat(Plans.titles(cli, "--view", "v")).isEqualTo("Launch");
    assertThat(cli.run("--view", "v").out()).startsWith("—— Projects waiting for something —");
  }

  @Test
  void aTreeGroupsItsRowsUnderTheirHeadings() {
    String table =
        withView("type='tags-tree'; match='boss|urgent'").run("--view", "v", "plans.org").out();

    assertThat(table)
        .containsSubsequence(
            "—— plans.org / Work / Launch —",
            "Call the boss",
            "—— plans.org / Home —",
            "Pay the rent");
  }

  @Test
  void aSkipThatIsSetOnceHoldsForAllViewsBesidesTheirOwn() {
    Cli cli =
        Plans.in(folder)
            .write(
                "mdagenda.toml",
                """
                skip-entry-if = "scheduled"
                [views.v]
                type = "alltodo"
                skip-entry-if = ["regexp", "rent"]
                """);

    assertThat(Plans.titles(cli)).isEqualTo("Pay Launch Move");
    assertThat(Plans.titles(cli, "--day")).isEqualTo("Pay Launch");
    assertThat(Plans.titles(cli, "--match", "work")).isEqualTo("Launch Move");
    assertThat(Plans.titles(cli, "--view", "v")).isEqualTo("Launch Move");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      textBlock =
          """
          header="A"                                  → views.v: needs a type, one of agenda,
          type="tagz"                                 → unknown type "tagz"; did you mean tags?
          type="todo"; heder="A"                      → unknown key "heder"; did you mean header?
          type=["todo", "tags"]                       → views.v: type accepts one string
          type="tags"                                 → views.v: needs a match
          type="tags"; match="a+"                     → views.v.match, column 3: expected a tag
          type="agenda"; span="year"                  → views.v: unknown span "year"
          type="todo"; span="day"                     → a span goes with the types agenda and
          type="todo"; skip-entry-if="sheduled"       → did you mean scheduled?
          type="todo"; skip-entry-if="todo"           → views.v.skip-entry-if: todo needs keywords
          type="todo"; skip-subtree-if="notregexp"    → notregexp needs a regular expression
          type="todo"; skip-entry-if=["regexp", "("]  → skip-entry-if: not a regular expression
          """)
  void aFaultyViewExitsWith2AndNamesItsKey(String keys, String message) {
    Cli.Result result = withView(keys).run("--view", "v");

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void anUnknownViewIsRefusedWithTheKnownOnes() {
    assertThat(Plans.in(folder).run("--view", "w").err())
        .contains("there is no view named \"w\" (define it as [views.w] in mdagenda.toml)");
    assertThat(withView("type='todo'").run("--view", "waiting").err()).contains("the views are v");
  }
}
