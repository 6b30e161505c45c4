package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.core.agenda.Lapse;
import io.github.mdagenda.core.task.Item;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a plan depends on, beside the files and the issues.
 *
 * @param commit what the files were read from, for links that stay true
 * @param self the person whose token this is; empty for an app
 * @param isWanted which items may get an issue
 * @param receipts the closings that commits have already written back
 */
public record Situation(
    Project project,
    String commit,
    String label,
    String self,
    LocalDateTime now,
    ZoneId zone,
    Predicate<Item> isWanted,
    Set<String> receipts) {
  boolean hasLapsed(Item item) {
    return Lapse.on(now.toLocalDate()).covers(item);
  }
}
