package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.standin.World;
import org.junit.jupiter.api.Test;

/** What the bot shows of a repeat that nobody has finished. Today is 10 February 2026. */
class MissedRepeatTest extends BotTest {
  @Test
  void itIsOverdueSinceItsWrittenDateOnTheDashboardAndInTheAnnotations() {
    World.Run run = world.readme("- [ ] Rent 🔁 every month 📅 2026-01-10\n").schedule().fine();
    assertThat(run.outputs()).containsEntry("overdue", "1").containsEntry("due-today", "0");
    world.pushed("main").fine();
    assertThat(hub.checks.get(0).at("/output/annotations/0").toString())
        .contains("Overdue", "Rent (deadline Sat 10 Jan 2026)");
    assertThat(world.dashboard().text())
        .contains("## Overdue (1)", "due Sat 10 Jan 2026")
        .doesNotContain("## Today");
  }
}
