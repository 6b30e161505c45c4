package io.github.mdagenda.bot.identity;

import java.util.function.Predicate;

/**
 * A task as it was last seen.
 *
 * @param isCurrent true if its issue is open, so that a similar task is more likely an edit than
 *     new
 * @param hasLeft true if its old file was read without errors and it is not there
 * @param mayBeMisread whether its title may have ended elsewhere when it was read, as where a note
 *     was taken for a part of it
 * @param isOther true for the similar tasks that already existed then, which cannot be this one
 */
public record LastSeenTask(
    TaskIdentity identity,
    boolean isCurrent,
    boolean hasLeft,
    boolean mayBeMisread,
    Predicate<TaskIdentity> isOther) {

  /** Whether {@code found} is the same text, read with more or fewer words in its title. */
  boolean isRereadAs(TaskIdentity found) {
    boolean sameDates = identity.dates().equals(found.dates());
    boolean gainedDates =
        identity.path().equals(found.path()) && found.dates().containsAll(identity.dates());
    return (sameDates || gainedDates)
        && mayBe(found, true)
        && TitleWords.of(identity.wholeWords()).overlaps(TitleWords.of(found.wholeWords()));
  }

  boolean mayBe(TaskIdentity found) {
    return mayBe(found, isCurrent);
  }

  private boolean mayBe(TaskIdentity found, boolean mayHaveOtherDates) {
    boolean sameDates = identity.dates().equals(found.dates());
    boolean samePlace =
        identity.file().equals(found.file()) && identity.path().equals(found.path());
    boolean sameTitle = identity.title().equals(found.title());
    if (!identity.id().isEmpty() && !found.id().isEmpty()) {
      return identity.id().equals(found.id());
    }
    if (samePlace && sameTitle && sameDates) {
      return true;
    }
    if (isOther.test(found)) {
      return false;
    }
    return (samePlace && sameTitle)
        || (hasLeft && (sameDates || (mayHaveOtherDates && (sameTitle || samePlace))));
  }
}
