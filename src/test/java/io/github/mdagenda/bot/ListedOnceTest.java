package io.github.mdagenda.bot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The dashboard and the digest list a task once, at its most urgent date. */
class ListedOnceTest extends BotTest {
  private static final String TASKS =
      """
      - [ ] Pay **rent** {**<2026-02-01>** agenda}$
      - [ ] Started {<2026-02-05> **<2026-02-13>** agenda}$
      - [ ] Slow {<2026-02-06> **<2026-06-01>** agenda}$
      - [ ] Read [it](docs/a.md) {<2026-02-11> agenda}$
      """;

  @Test
  void theDigestSaysHowFarOffEachTaskIs() {
    world.readme(TASKS).settle();

    assertThat(rows(world.digests().get(0)))
        .containsExactly(
            "### Overdue",
            "- [Pay **rent**] · **9 days late** · due Sun 1 Feb 2026",
            "### Next seven days",
            "- Read [it] ([README.md]) · **tomorrow** · Wed 11 Feb 2026",
            "- [Started] · **in 3 days** · due Fri 13 Feb 2026",
            "### Still open",
            "- [Slow] · **4 days ago** · Fri 6 Feb 2026 · due Mon 1 Jun 2026");
  }

  @Test
  void aDigestCallsItsOwnDayToday() {
    world.readme("- [ ] Call {<2026-02-10> **<2026-02-20>** agenda}$\n").settle();

    assertThat(world.digests().get(0)).contains(" · today · due Fri 20 Feb 2026");
  }

  @Test
  void theDashboardNamesDatesAlone() {
    world.readme(TASKS).settle();

    assertThat(rows(world.dashboard().text()))
        .containsExactly(
            "## Overdue (1)",
            "- [Pay **rent**] · due Sun 1 Feb 2026",
            "## Still open (2)",
            "- [Started] · Thu 5 Feb 2026 · due Fri 13 Feb 2026",
            "- [Slow] · Fri 6 Feb 2026 · due Mon 1 Jun 2026",
            "## Coming (1)",
            "- Read [it] ([README.md]) · Wed 11 Feb 2026");
  }

  @Test
  void aDayThatMovesNoTaskLeavesTheDashboardAlone() {
    world.readme(TASKS.replace("02-11", "02-19").replace("02-13", "02-19")).settle();
    String before = world.dashboard().body;

    world.at("2026-02-13").settle();

    assertThat(world.dashboard().body).isEqualTo(before);
  }

  /** Headings and items, without addresses, issue numbers and tick boxes. */
  private static List<String> rows(String text) {
    return text.lines()
        .filter(line -> line.startsWith("- ") || line.startsWith("##"))
        .map(
            line ->
                line.replaceAll("\\(https[^)]*\\)| · \\[#\\d+]|(?<=^- )\\[ ] | ?<!--.*?-->", ""))
        .toList();
  }
}
