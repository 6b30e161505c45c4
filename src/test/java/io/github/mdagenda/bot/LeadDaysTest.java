package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeadDaysTest extends BotTest {
  @BeforeEach
  void warnThreeDaysAhead() {
    world.input("lead-days", "3");
  }

  @Test
  void onlyATaskWithNothingButADeadlineComesEarly() {
    world
        .readme("- [ ] Pay 📅 2026-02-14\n- [ ] Call {<2026-02-13> **<2026-02-14>** agenda}$\n")
        .settle();
    assertThat(world.reminders()).isEmpty();
    world.at("2026-02-11").settle();
    assertThat(world.states()).containsExactly("open Pay");
    world.at("2026-02-14").settle();
    assertThat(world.reminders().get(0).comments)
        .singleElement()
        .matches(remark -> remark.body.contains("**Due Sat 14 Feb 2026:**"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"completed", "not_planned"})
  void closingARepeatEarlyAnswersForItsDeadline(String reason) {
    world.push("a.org", "* TODO Report\nDEADLINE: <2026-02-13 Fri +1w>\n").settle();
    world.close(world.reminder(), reason);
    world.settle();
    world.at("2026-02-13").settle();
    assertThat(world.reminders()).hasSize(1).noneMatch(Post::isOpen);
    world.at("2026-02-17").settle();
    assertThat(world.states()).containsExactly(reason + " Report", "open Report");
  }

  @Test
  void aDailyRepeatGetsOneIssueADay() {
    world.readme("- [ ] Stand-up 🔁 every day 📅 2026-02-10\n").settle();
    world.close(world.reminder(), "completed");
    world.settle();
    world.at("2026-02-11").settle();
    assertThat(world.states()).containsExactly("completed Stand-up", "open Stand-up");
  }
}
