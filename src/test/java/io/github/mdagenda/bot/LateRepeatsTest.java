package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LateRepeatsTest extends BotTest {
  /**
   * Each is a file's name and its task, with the repeat's unit as {@code U} and its word as {@code
   * WORD}.
   */
  private static final List<String> MOVING =
      List.of(
          "a.md|- [ ] Feed 🔁 every WORD 📅 2026-02-10\n",
          "a.md|- [ ] Feed [repeat:: every WORD] [due:: 2026-02-10]\n",
          "a.md|- [ ] Feed (@2026-02-10 🔁every WORD)\n",
          "a.md|- [ ] Feed due:2026-02-10 rec:+1U\n",
          "a.md|- TODO Feed\n  SCHEDULED: <2026-02-10 Tue +1U>\n",
          "a.org|* TODO Feed\nSCHEDULED: <2026-02-10 Tue +1U>\n");

  static Stream<String> moving() {
    return MOVING.stream();
  }

  static Stream<Arguments> late() {
    return Stream.concat(moving(), Stream.of("a.md|- [ ] Feed {<2026-02-10 r1U> agenda}$\n"))
        .flatMap(task -> Stream.of(Arguments.of(task, true), Arguments.of(task, false)));
  }

  @ParameterizedTest
  @MethodSource("late")
  void closingADailyRepeatLateOpensNoIssueBeforeTheNextDay(String task, boolean ranMeanwhile) {
    push(task, "day");
    world.at("2026-02-13");
    if (ranMeanwhile) {
      world.settle();
    }
    String before = world.tip();
    world.close(world.reminder(), "completed");
    world.settle();
    assertThat(world.tip()).isNotEqualTo(before);
    assertThat(world.states()).containsExactly("completed Feed");
    world.at("2026-02-14").settle();
    assertThat(world.states()).containsExactly("completed Feed", "open Feed");
  }

  @ParameterizedTest
  @MethodSource("moving")
  void anOccurrenceOnTheDayOfTheClosingStillGetsItsIssue(String task) {
    push(task, "week");
    world.at("2026-02-17").close(world.reminder(), "completed");
    world.settle();
    assertThat(world.states()).containsExactly("completed Feed", "open Feed");
  }

  @ParameterizedTest
  @MethodSource("moving")
  void aPostponedRepeatKeepsItsIssueUntilItIsFinished(String task) {
    String file = push(task, "month");
    world.push(file, world.file(file).replace("02-10", "02-13").replace("Tue", "Fri")).settle();
    assertThat(world.states()).containsExactly("open Feed");
    world.close(world.reminder(), "completed");
    world.settle();
    assertThat(world.file(file)).contains("2026-03-13");
    assertThat(world.states()).containsExactly("completed Feed");
  }

  @Test
  void rewordingTheNextLineOfARepeatClosedLateOpensNoIssueBeforeTheNextDay() {
    world.at("2026-02-13");
    Post issue = issueFor("- [ ] Feed the office cat 🔁 every day 📅 2026-02-10\n");
    world.close(issue, "completed");
    world.settle();

    world.replace("[ ] Feed the office cat", "[ ] Feed the old office cat").settle();
    assertThat(world.states()).containsExactly("completed Feed the office cat");

    world.at("2026-02-14").settle();
    assertThat(world.states())
        .containsExactly("completed Feed the office cat", "open Feed the old office cat");
  }

  private String push(String task, String unit) {
    String[] parts = task.split("\\|");
    world
        .push(parts[0], parts[1].replace("WORD", unit).replace("1U", "1" + unit.charAt(0)))
        .settle();
    return parts[0];
  }

  @Test
  void aRepeatThatIsClosedLateAndMovedBeforeOneRunGetsNoSecondIssue() {
    String task = "* TODO Polish\nSCHEDULED: <2026-02-07 Sat +7d>\n";
    world.push("a.org", task).settle();
    world.at("2026-02-19").settle();
    world.close(world.reminder(), "completed");
    world.push("a.org", "").push("b.org", task).settle();
    assertThat(world.states()).containsExactly("completed Polish");
    assertThat(world.file("b.org")).contains("<2026-02-14 Sat +7d>");
  }
}
