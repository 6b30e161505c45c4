package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a repeating task shows, and what finishing it leaves. Today is 10 February 2026. */
class RepeatsTest {
  @TempDir Path folder;

  @Test
  void theNextOccurrenceHasAllOfAWrappedTitle() {
    assertThat(
            afterDone(
                """
                - [ ] 🔁 every week 📅 2026-02-01 Send the weekly status report to the steering
                  committee and the auditors
                  Ann has the template.
                """))
        .isEqualTo(
            """
            - [ ] 🔁 every week 📅 2026-02-08 Send the weekly status report to the steering
              committee and the auditors
            - [x] 🔁 every week 📅 2026-02-01 Send the weekly status report to the steering
              committee and the auditors ✅ 2026-02-10
              Ann has the template.
            """);
    assertThat(new Cli(folder).run("--state", "all", "--format", "json").entries("title"))
        .containsOnly("Send the weekly status report to the steering committee and the auditors");
  }

  @Test
  void aWrappedTitleIsDeletedWhole() {
    assertThat(afterDone("- [ ] 🏁 delete 📅 2026-02-01 Send the\n  report\n- [ ] B\n"))
        .isEqualTo("- [ ] B\n");
  }

  @Test
  void aWrappedIdLeavesNoEmptyLineInTheNextOccurrence() {
    assertThat(afterDone("> - [ ] A 🔁 every day 📅 2026-02-01\n>   🆔 a\n"))
        .startsWith("> - [ ] A 🔁 every day 📅 2026-02-02\n> - [x] A");
  }

  @Test
  void aRuleInsideAReminderMovesNoOtherDate() {
    assertThat(afterDone("- [ ] Nag (@2026-02-09 🔁every day) ⏳ 2026-02-20 📅 2026-03-01\n"))
        .startsWith("- [ ] Nag (@2026-02-10 🔁every day) ⏳ 2026-02-20 📅 2026-03-01\n- [x] Nag");
  }

  @ParameterizedTest
  @CsvSource({
    "every year on March 15, 2026-03-15",
    "every year on March the 15th, 2026-03-15",
    "every year on the 15th of March, 2026-03-15",
    "every year on 15 Mar, 2026-03-15",
    "every year on the last Friday of March, 2026-03-27",
    "every 2 years on March 15, 2027-03-15"
  })
  void aYearlyRuleMayNameItsDay(String rule, String next) {
    assertThat(afterDone("- [ ] Tax 🔁 " + rule + " 📅 2025-12-15\n"))
        .startsWith("- [ ] Tax 🔁 " + rule + " 📅 " + next + "\n- [x] Tax");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] A 🔁 every full moon 📅 2026-02-01",
        "- [ ] A 🔁 every year on February 30 📅 2026-02-01",
        "- [ ] A 🔁 weekly 🏁 delete 📅 2026-02-01",
        "- [ ] A [repeat:: every week for 3 times] [due:: 2026-02-01]",
        "- [ ] A (@2026-02-01 🔁now and then)",
        "- [ ] A due:2026-02-01 rec:1q",
        "- [ ] A {<2026-02-01 r1q> agenda}$",
        "- [ ] A {<2026-02-01 +1w> agenda}$",
        "- [ ] A {**<2026-02-01 r1w>** agenda}$",
        "- TODO A\n  SCHEDULED: <2026-02-01 Sun .+1q>",
        "* TODO A\nSCHEDULED: <2026-02-01 Sun +1week>"
      })
  void aRepeatThatCannotBeReadIsNotEnded(String text) {
    String file = fileFor(text);
    Cli cli = new Cli(folder).write(file, text);
    Cli.Result done = cli.run("done", file + ":1");
    assertThat(done.err()).contains(file + ":1", "cannot be read, and finishing would end it");
    assertThat(done.code()).isNotZero();
    assertThat(cli.read(file)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- [ ] Rent 🔁 every month 📅 2026-01-10",
        "- [ ] Rent 🔁 every month on the 10th 📅 2026-01-10",
        "- [ ] Rent [repeat:: every month] [due:: 2026-01-10]",
        "- [ ] Rent due:2026-01-10 rec:+1m",
        "- [ ] Rent 🔁 every month @{2026-01-10}",
        "- TODO Rent\n  DEADLINE: <2026-01-10 Sat +1m>",
        "* TODO Rent\nDEADLINE: <2026-01-10 Sat +1m>"
      })
  void aMissedRepeatIsOverdueSinceItsWrittenDate(String text) {
    Cli cli = new Cli(folder).write(fileFor(text), text);
    assertThat(cli.run("--format", "json").entries("date"))
        .containsExactly("2026-01-10", "2026-03-10");
    assertThat(cli.run("--until", "2026-04-10", "--format", "json").entries("date"))
        .containsExactly("2026-01-10", "2026-03-10", "2026-04-10");
    assertThat(cli.run("--format", "html").out()).contains("entry overdue");
  }

  @ParameterizedTest
  @ValueSource(strings = {"- [ ] A {<2026-01-10 r1m> agenda}$", "* A\n<2026-01-10 Sat +1m>"})
  void anMdexprSeriesAndAnEventShowTheirLatestDay(String text) {
    assertThat(new Cli(folder).write(fileFor(text), text).run("--format", "json").entries("date"))
        .containsExactly("2026-02-10", "2026-03-10");
  }

  private static String fileFor(String text) {
    return text.startsWith("*") ? "a.org" : "a.md";
  }

  private String afterDone(String text) {
    Cli cli = new Cli(folder).write("a.md", text);
    assertThat(cli.run("done", "a.md:1").err()).isEmpty();
    return cli.read("a.md");
  }
}
