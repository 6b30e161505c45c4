package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.post.RichText;
import io.github.mdagenda.bot.request.TickBoxes;
import io.github.mdagenda.core.agenda.LapseRule;
import io.github.mdagenda.core.task.Task;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a plan depends on, beside the files and the issues.
 *
 * @param commit what the files were read from, for links that stay true
 * @param self the person whose token this is; empty for an app
 * @param isWanted which tasks may get an issue
 * @param assignees whom each task's issue is for
 * @param archive stands for the issues that were not listed
 * @param keySalt keeps the keys of new issues apart from those of archived ones
 * @param writesBack whether closing an issue finishes its task in the file
 */
public record PlanInputs(
    Project project,
    String commit,
    String label,
    String self,
    LocalDateTime now,
    ZoneId zone,
    Predicate<Task> isWanted,
    Function<Task, List<String>> assignees,
    Triggers triggers,
    RichText richText,
    TickBoxes boxes,
    boolean writesBack,
    Archive archive,
    String keySalt) {
  /** Whether the request with this receipt has been carried out or refused. */
  boolean isOver(String receipt) {
    return boxes.receipts().contains(receipt);
  }

  boolean hasLapsed(Task task) {
    return LapseRule.on(now.toLocalDate()).covers(task);
  }
}
