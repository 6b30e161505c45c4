package io.github.mdagenda.bot.identity;

import java.util.function.Predicate;

/**
 * A task as it was last seen.
 *
 * @param isCurrent whether it was being followed, so that a change is likelier than a newcomer
 * @param hasLeft whether it is known not to be where it was, unread or misspelt
 * @param mayBeMisread whether its title may have ended elsewhere when it was read, as where a note
 *     was taken for a part of it
 * @param isOther tells the tasks that stood beside it then, and so cannot be it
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
        && mayBe(found)
        && TitleWords.of(identity.wholeWords()).overlaps(TitleWords.of(found.wholeWords()));
  }

  boolean mayBe(TaskIdentity found) {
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
        || (hasLeft && (sameDates || (isCurrent && (sameTitle || samePlace))));
  }
}
