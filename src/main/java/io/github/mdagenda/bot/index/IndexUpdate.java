package io.github.mdagenda.bot.index;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.KeyFilter;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.reminder.Retention;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the next index from what a run knows. With nothing changed, that is the stored one.
 *
 * @param label an issue without it is in no listing, so no copy of it could be kept true
 */
public record IndexUpdate(Coverage coverage, String label) {
  /** In Base64, this leaves the agenda a third of the dashboard. */
  private static final int MOST_BYTES = 32_000;

  /**
   * Ten thousand archived issues fill this, and then one new task in 100 seems to be among them.
   */
  private static final int KEY_BYTES = 24_000;

  /**
   * The keys make way for copies down to this: a false alarm costs one run a listing, but copies
   * that do not fit cost every run one.
   */
  private static final int LEAST_KEY_BYTES = 16_000;

  /**
   * The time stays this many changes behind, so that one which a listing shows late is still seen.
   */
  public static final int CHANGES_BEHIND = 25;

  /** With this many changes since, a listing may need a second page. */
  private static final int MOST_CHANGES = 50;

  /** The next index, with its time moved on only if that is pressing. */
  public IssueIndex next(Retention retention, Stream<Issue> toRead) {
    IssueIndex old = coverage.index();
    Set<Integer> numbers = toRead.map(Issue::number).collect(Collectors.toCollection(TreeSet::new));
    List<Issue> copies = new ArrayList<>();
    Map<Integer, Issue> oldCopies =
        old.copies().stream()
            .collect(Collectors.toMap(Issue::number, issue -> issue, (one, other) -> one));
    for (Issue issue : retention.needed()) {
      if (!issue.hasLabel(label)) {
        numbers.add(issue.number());
      }
    }
    Stream.concat(retention.needed().stream(), retention.recent().stream())
        .filter(issue -> !numbers.contains(issue.number()))
        .forEach(issue -> copies.add(copy(issue, oldCopies.get(issue.number()))));
    int left = MOST_BYTES - IndexFormat.size(copies);
    KeyFilter keys =
        old.keys()
            .with(retention.keys(), left < LEAST_KEY_BYTES ? KEY_BYTES : Math.min(left, KEY_BYTES));
    int room = MOST_BYTES - keys.encode().length;
    while (IndexFormat.size(copies) > room) {
      List<Issue> surplus = copies.subList(copies.size() * 3 / 4, copies.size());
      surplus.forEach(issue -> numbers.add(issue.number()));
      surplus.clear();
    }
    copies.sort(Comparator.comparingInt(Issue::number));
    IssueIndex next =
        new IssueIndex(
            old.since(),
            List.copyOf(numbers),
            copies,
            keys,
            Math.max(old.highest(), retention.highest()));
    return coverage.changes().stream().filter(old.since()::isBefore).count() >= MOST_CHANGES
        ? movedOn(next)
        : next;
  }

  /** {@code index} with the latest time that is safe, for when the dashboard is written anyway. */
  public IssueIndex movedOn(IssueIndex index) {
    return coverage.changes().stream()
        .skip(CHANGES_BEHIND)
        .filter(change -> !change.isAfter(coverage.listedThrough()))
        .findFirst()
        .filter(index.since()::isBefore)
        .map(index::since)
        .orElse(index);
  }

  /** A comment changes an issue's time, and listings differ on who closed it. Neither is news. */
  private static Issue copy(Issue issue, @Nullable Issue old) {
    Issue copy =
        new Issue(
            issue.number(),
            issue.title(),
            MarkedBody.marker(issue.body()).orElseThrow().render(),
            issue.author(),
            issue.state(),
            issue.closing(),
            issue.updatedAt(),
            issue.labels(),
            List.of(),
            0);
    return old != null && essence(old).equals(essence(copy)) ? old : copy;
  }

  private static List<Object> essence(Issue copy) {
    return List.of(
        copy.body(), copy.state(), Optional.ofNullable(copy.closing()).map(Issue.Closing::at));
  }
}
