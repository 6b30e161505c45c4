package io.github.mdagenda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainDateCommandsTest {
  private static final String PLAN =
      """
      # Plan

      | Task | Deadline |
      |---|---|
      | Print the posters | 2026-02-02 |
      | Send the report | 2026-02-03 |
      | Book the venue | 2026-02-12 |

      ## Important dates

      - 2026-02-09: Kickoff meeting
      - 2026-02-10: Demo day
      """;
  private static final String DOUBT = "# Plan\n\n- [ ] Order the badges by 3/4/2026\n";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeThePlan() {
    cli = new Cli(folder).write("plan.md", PLAN);
  }

  @Test
  void theFlagLeavesAPathAloneIgnoresNotationsAndOverridesTheKey() {
    cli.write("other.md", "- [ ] Elsewhere by 2026-03-01\n");
    assertThat(cli.run("--plain-dates", "plan.md", "--notations", "tasks").out())
        .contains("Book the venue")
        .doesNotContain("Elsewhere");
    cli.write("mdagenda.toml", "plain-dates = true\n");
    assertThat(cli.run().out()).contains("Book the venue");
    assertThat(cli.run("--plain-dates=false").out()).isEqualTo("Nothing on the agenda.\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "agenda",
        "--day",
        "--week",
        "--month",
        "--todo",
        "--match LEVEL>0",
        "--view all",
        "--state all",
        "--grep",
        "--format json",
        "--format csv",
        "--format markdown",
        "--format ics",
        "--format html"
      })
  void aDateLapsesOnItsEighthDayUnlessFromReachesBack(String options) {
    cli.write("mdagenda.toml", "plain-dates = true\n[views.all]\ntype = 'alltodo'\n");
    assertThat(cli.run(options.split(" ")).out())
        .contains("Send the report")
        .doesNotContain("posters");
    assertThat(cli.run((options + " --from 2026-02-02").split(" ")).out())
        .contains("Print the posters");
  }

  @Test
  void aTaskInANotationNeverLapses() {
    cli.write("plan.md", "- [ ] Old 📅 2025-01-01\n");
    assertThat(cli.run("--plain-dates", "--format", "json").entries("title", "notation"))
        .containsExactly("Old tasks");
  }

  @Test
  void aMergedPlainDateKeepsItsNotationAndLapses() {
    cli.write("other.json", cli.run("--plain-dates", "--format", "json").out());
    assertThat(
            cli.run("other.json", "--format", "json", "--now", "2026-02-18")
                .entries("title", "notation"))
        .containsExactly("Book the venue plain");
  }

  @Test
  void anEventIsNeverMarkedOrColouredAsLate() {
    cli.write("plan.md", PLAN.substring(PLAN.indexOf("## Important")));
    assertThat(cli.run("--plain-dates", "--format", "html").out())
        .contains("entry is-event")
        .doesNotContain("entry overdue");
    assertThat(cli.onTerminal().run("--plain-dates").out())
        .contains("\033[2m#1 - ", "Demo day")
        .doesNotContain("!", "\033[31m");
  }

  @Test
  void aDateThatLapsesDoesNotHandItsUidToANamesake() {
    cli.write(
        "plan.md",
        "# Important dates\n\n- 2026-02-09: Board meeting\n- 2026-03-09: Board meeting\n");
    assertThat(uids("2026-03-01")).containsExactly(uids("2026-02-10").get(1));
  }

  @Test
  void anAgendaThatFindsNoTaskSaysHowManyPlainDatesLieAhead() {
    Cli.Result result = cli.run();
    assertThat(result.out()).isEqualTo("Nothing on the agenda.\n");
    assertThat(result.err()).contains("2 plain dates lie ahead", "--plain-dates");
    assertThat(cli.run("--now", "2026-02-13").err()).isEmpty();
    assertThat(cli.write("tasks.md", "- [ ] Water 📅 2026-02-11\n").run().err()).isEmpty();
  }

  @Test
  void onlyCheckGivesANoticeOfADateInDoubt() {
    Cli.Result result = cli.write("plan.md", DOUBT).run("check", "--plain-dates");
    assertThat(result.code()).isZero();
    assertThat(result.out()).startsWith("plan.md:3:27: notice: \"3/4/2026\" is not read: ");
    assertThat(cli.run("check").out()).isEmpty();
    assertThat(cli.run("--plain-dates").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'- [ ] Pay by %s';2026-02-30;1:14",
        "'- [ ] Pay by %s';29 February 2026;1:14",
        "'- [ ] Zahlen bis %s';31.04.2026;1:18",
        "'| Task | Due |%n|---|---|%n| Pay | %s |';June 31, 2026;3:9",
        "'---%ndue: %s%n---';2026-02-30;2:6"
      })
  void anImpossibleDateGetsANoticeAndCostsNoOtherTask(String template, String date, String place) {
    cli.write("plan.md", template.formatted(date) + "\n\n- [ ] Call by 2026-03-02\n");
    Cli.Result check = cli.run("check", "--plain-dates");
    assertThat(check.code()).isZero();
    assertThat(check.out())
        .startsWith("plan.md:" + place + ": notice: " + date + " does not exist");
    assertThat(cli.run("--plain-dates", "--format", "json").entries("title"))
        .containsExactly("Call");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\ndue: 2026-03-01\ntags: [one, two\n---",
        "---\ndue: 2026-03-01\ntitle: \"never closed\n---",
        "---\ndue: 2026-03-01\ntitle: one: two\n---",
        "---\ndue: 2026-03-01\nowners:\n\t- ann\n---",
        "+++\ndue = 2026-03-01\ntitle = \n+++"
      })
  void malformedFrontMatterGetsANoticeAndCostsNoOtherTask(String frontMatter) {
    cli.write("plan.md", frontMatter + "\n\n- [ ] Call by 2026-03-02\n- [ ] Water 📅 2026-03-03\n");
    Cli.Result check = cli.run("check", "--plain-dates");
    assertThat(check.code()).isZero();
    assertThat(check.out())
        .startsWith("plan.md:2:1: notice: ")
        .contains("front matter is malformed");
    assertThat(cli.run("--plain-dates", "--format", "json").entries("title", "notation"))
        .containsExactly("Call plain", "Water tasks");
  }

  @Test
  void doneTicksABoxAndRefusesAPlainDateThatHasNone() {
    Cli.Result refused = cli.run("done", "plan.md:7", "--plain-dates");
    assertThat(refused.code()).isNotZero();
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("plan.md:7", "has no checkbox");
    assertThat(cli.read("plan.md")).isEqualTo(PLAN);
    cli.write("plan.md", "- [ ] Pay by 2026-03-01\n");
    assertThat(cli.run("done", "plan.md:1", "--plain-dates").out()).isEqualTo("Done: Pay\n");
    assertThat(cli.read("plan.md")).isEqualTo("- [x] Pay by 2026-03-01\n");
  }

  @Test
  void explainSwitchesPlainDatesOnAndGivesOneLineForEachText() {
    List<String> lines = cli.write("q.md", DOUBT).run("check", "--explain").out().lines().toList();
    assertThat(lines).hasSize(6);
    assertThat(lines.get(0))
        .startsWith("plan.md:5:23: \"2026-02-02\" is a deadline on 2026-02-02: ")
        .contains("has lapsed");
    assertThat(lines.get(1)).doesNotContain("lapsed");
    assertThat(lines.get(3)).startsWith("plan.md:11:3: \"2026-02-09\" is an event on 2026-02-09: ");
    assertThat(lines.get(5)).startsWith("q.md:3:27: \"3/4/2026\" is in doubt: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "serialize plan.md",
        "export plan.md --to json",
        "export plan.md --to html",
        "refile plan.md:11 new.md --dry-run",
        "update --dry-run --cookies"
      })
  void commandsThatWorkOnAFilesStructureGiveTheSameEitherWay(String command) {
    cli.write(
        "plan.md",
        PLAN + "\n## Steps {0/0 todo}$\n\n- [ ] Pay by 2026-03-01\n- Call by 2026-03-02\n");
    Cli.Result off = cli.run(command.split(" "));
    assertThat(off.out()).as(off.err()).isNotEmpty();
    assertThat(cli.run((command + " --plain-dates").split(" "))).isEqualTo(off);
  }

  private List<String> uids(String day) {
    return cli.run("--plain-dates", "--format", "ics", "--now", day)
        .out()
        .lines()
        .filter(line -> line.startsWith("UID:"))
        .toList();
  }
}
