package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.TaskIdentity;
import java.util.List;

/** Tells whether an archived issue could change a plan that was made without it. */
record ArchiveDoubts(
    PlanInputs inputs, Archive archive, IssuePairing pairing, AbsenceCheck absence) {
  /** Whether one could, where {@code newcomers} are the tasks that would get their first issue. */
  boolean exist(List<TaskIdentity> newcomers) {
    return archive.highest() > 0
        && (newcomers.stream().anyMatch(this::mayHaveAnIssue)
            || pairing.pairs().stream().anyMatch(this::mayBeWrong));
  }

  /** A title that recurs in its place, as a repeat's does line after line, singles out no issue. */
  private boolean mayHaveAnIssue(TaskIdentity task) {
    return archive.knowsIdOf(task)
        || archive.knowsDatesOf(task)
        || IssueContent.titles(pairing.task(task), inputs).anyMatch(archive::knowsTitle)
        || (archive.knowsPlaceOf(task)
            && pairing.lookAlikesBeside(task).stream()
                .noneMatch(
                    other -> other.isDone() && other.title().equals(pairing.task(task).title())));
  }

  private boolean mayBeWrong(IssuePairing.Pair pair) {
    ReminderIssue reminder = pair.issues().current();
    TaskIdentity was = reminder.marker().identity();
    TaskContext context = pair.context();
    if (context == null) {
      // Its task may be a finished one that was taken for an archived issue's.
      return reminder.issue().isOpen()
          && reminder.marker().phase() == ReminderMarker.Phase.ACTIVE
          && absence.provesGone(reminder.marker())
          && pairing.hasArchivedLookAlike(was);
    }
    TaskIdentity is = context.identity();
    boolean mayBeAnothers =
        !is.fingerprint().equals(was.fingerprint())
            && archive.knowsDatesOf(is)
            && archive.knowsPlaceOf(is);
    boolean mayHaveLaterRounds = context.task().repeats() && archive.mayHave(reminder.issue());
    return !context.task().isDone() && (mayBeAnothers || mayHaveLaterRounds);
  }
}
