package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.KeyFilter;
import io.github.mdagenda.bot.identity.TaskIdentity;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known of the old closed issues that a run has not listed: enough to tell when one of them
 * may be about a task. A closed issue is paired only with a task that has its id, its {@link
 * TaskIdentity#placeKey} or its {@link TaskIdentity#dateKey}.
 *
 * @param highest no archived issue has a greater number
 * @param kept the issues that are not archived, whatever the keys say
 */
public record Archive(KeyFilter keys, int highest, Set<Integer> kept) {
  public static final Archive EMPTY = new Archive(KeyFilter.EMPTY, 0, Set.of());

  static Stream<String> keysOf(TaskIdentity identity) {
    return Stream.concat(
        Stream.of(identity.placeKey(), identity.dateKey()), idKey(identity).stream());
  }

  /** An issue that lost its marker is known by its title. */
  static String titleKey(String title) {
    return "title " + title;
  }

  /** Whether {@code issue} is an archived one. A listing may bring one, and plans leave it out. */
  boolean holds(Issue issue) {
    return !issue.isOpen()
        && mayHave(issue)
        && ReminderIssue.of(issue)
            .filter(reminder -> keysOf(reminder.marker().identity()).allMatch(keys::mayHold))
            .isPresent();
  }

  boolean mayHave(Issue issue) {
    return issue.number() > 0 && issue.number() <= highest && !kept.contains(issue.number());
  }

  boolean knowsDatesOf(TaskIdentity identity) {
    return highest > 0 && keys.mayHold(identity.dateKey());
  }

  boolean knowsPlaceOf(TaskIdentity identity) {
    return keys.mayHold(identity.placeKey());
  }

  boolean knowsIdOf(TaskIdentity identity) {
    return idKey(identity).filter(keys::mayHold).isPresent();
  }

  boolean knowsTitle(String title) {
    return keys.mayHold(titleKey(title));
  }

  private static Optional<String> idKey(TaskIdentity identity) {
    return Optional.of(identity.id()).filter(id -> !id.isEmpty()).map(id -> "id " + id);
  }
}
