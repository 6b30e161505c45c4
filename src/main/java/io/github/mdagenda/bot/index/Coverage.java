package io.github.mdagenda.bot.index;

import io.github.mdagenda.bot.reminder.Archive;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much of the issues a run has seen.
 *
 * @param stored the index that it relied on, if it found one
 * @param isWhole whether it has listed all the issues even so
 * @param changes when each of the labelled issues that it saw was last changed, newest first
 * @param listedThrough the latest change that a listing showed; of later ones it knows only some
 */
public record Coverage(
    @Nullable IssueIndex stored, boolean isWhole, List<Instant> changes, Instant listedThrough) {
  public static final Coverage NONE = new Coverage(null, false, List.of(), Instant.EPOCH);

  public IssueIndex index() {
    return stored == null ? IssueIndex.EMPTY : stored;
  }

  /** Stands for the issues that were not listed. */
  public Archive archive() {
    return isWhole ? Archive.EMPTY : index().archive();
  }
}
