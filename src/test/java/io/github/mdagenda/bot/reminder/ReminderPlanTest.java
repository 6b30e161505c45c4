package io.github.mdagenda.bot.reminder;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.NewIssue;
import io.github.mdagenda.bot.request.WriteBack;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The planner alone, with no HTTP. It is 2026-02-10 unless a test says otherwise. */
class ReminderPlanTest {
  private static final String RENT = "- [ ] Pay rent ⏳ 2026-02-10 📅 2026-02-14\n";
  private static final String TICKED = RENT.replace("[ ]", "[x]");

  private final PlanFixture repository = new PlanFixture().file(RENT);

  @Test
  void aTaskGetsOneIssueOnItsFirstDate() {
    assertThat(repository.on("2026-02-09").steps()).isEmpty();
    assertThat(repository.on("2026-02-10").steps()).containsExactly("open Pay rent");
    assertThat(repository.apply().steps()).isEmpty();
  }

  @Test
  void aFinishedTaskGetsNoIssue() {
    assertThat(repository.file(TICKED).steps()).isEmpty();
  }

  @Test
  void theEarliestDeadlineOpensFirstAndThenTheHighestPriority() {
    repository.file(RENT + "- [ ] Low 🔽 📅 2026-02-09\n- [ ] High ⏫ 📅 2026-02-09\n");
    assertThat(repository.steps()).containsExactly("open High", "open Low", "open Pay rent");
  }

  @Test
  void aLaterDateIsAnnouncedOnce() {
    assertThat(repository.apply().on("2026-02-14").steps()).containsExactly("#1 edit, comment");
    assertThat(repository.apply().on("2026-02-15").steps()).isEmpty();
  }

  @Test
  void aRewordedTaskKeepsItsIssue() {
    repository.apply().file(RENT.replace("Pay rent", "Pay the rent"));
    assertThat(repository.steps()).containsExactly("#1 edit");
    assertThat(repository.plan().revisions().get(0).edit().title()).isEqualTo("Pay the rent");
  }

  @Test
  void aTickClosesTheIssueAsCompletedAndAnUntickReopensIt() {
    assertThat(repository.apply().file(TICKED).steps()).containsExactly("#1 COMPLETED");
    assertThat(repository.apply().file(RENT).steps()).containsExactly("#1 OPEN");
  }

  @Test
  void aRemovedTaskClosesItsIssueAsNotPlanned() {
    assertThat(repository.apply().file("# Nothing\n").steps()).containsExactly("#1 NOT_PLANNED");
  }

  @Test
  void aTaskThatCannotBeReadIsNotTakenForRemoved() {
    assertThat(repository.apply().file("- [ ] Pay rent 📅 2026-02-31\n").steps()).isEmpty();
  }

  @Test
  void aPersonsClosingAsCompletedIsWrittenBackOnce() {
    List<WriteBack> owed = repository.apply().close(Issue.State.COMPLETED).plan().writeBacks();
    assertThat(owed).extracting(writeBack -> writeBack.task().title()).containsExactly("Pay rent");
    repository.receipts.add(owed.get(0).receipt());
    assertThat(repository.plan().writeBacks()).isEmpty();
  }

  @Test
  void aPersonsClosingAsNotPlannedLeavesTheFileAloneAndTheIssueClosed() {
    assertThat(repository.apply().close(Issue.State.NOT_PLANNED).plan().writeBacks()).isEmpty();
    assertThat(repository.apply().on("2026-02-14").steps()).isEmpty();
  }

  @Test
  void ofTwoIssuesThatOverlappingRunsOpenedTheLaterIsClosed() {
    NewIssue second = repository.plan().openings().get(0).issue().get();
    repository.apply().open(second);
    assertThat(repository.steps()).containsExactly("#2 NOT_PLANNED");
  }

  @Test
  void aSweepFinishesNothingAndTheNextDateReopensTheIssue() {
    assertThat(repository.apply().sweep().plan().writeBacks()).isEmpty();
    assertThat(repository.steps()).containsExactly("#1 edit");
    assertThat(repository.apply().on("2026-02-14").steps()).containsExactly("#1 OPEN, comment");
  }
}
