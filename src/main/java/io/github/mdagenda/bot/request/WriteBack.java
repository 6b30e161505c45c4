package io.github.mdagenda.bot.request;

import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.When;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.format.Rescheduling;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A change to a task in its file, which a person asked for in an issue.
 *
 * @param when the last day to finish, or where to move the task
 * @param by who asked; empty if that is unknown
 * @param receipt names the request in the commit that carries it out, so that none does so again
 */
public record WriteBack(Task task, Cause cause, When when, int issue, String by, String receipt) {
  /** What the person did. Of two requests about one task, the earlier constant counts. */
  public enum Cause {
    CLOSING,
    TICK,
    DUE_COMMAND
  }

  public boolean finishes() {
    return cause != Cause.DUE_COMMAND;
  }

  /** The edits that carry this out on {@code box}, which is the task as it stands now. */
  public List<Edit> edits(Box box, LocalDateTime now) throws CannotEditException {
    return finishes()
        ? box.finish(when.date(), now)
        : Rescheduling.of(box.document(), box.task(), when, now).edits();
  }
}
