package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssuePages;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.index.Coverage;
import io.github.mdagenda.bot.index.IndexFormat;
import io.github.mdagenda.bot.index.IndexUpdate;
import io.github.mdagenda.bot.index.IssueIndex;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bot's issues. With an index it reads those that are open or have changed. Without one,
 * or when the index is in doubt, it lists them all.
 */
public final class IssueFinder {
  private static final int PAGE = 100;

  /** With no trace of an earlier run, the label may have been removed and the author be anyone. */
  private static final int RECENT_WITHOUT_TRACE = 1000;

  /** For more missing issues than this, a short listing is cheaper than fetching each. */
  private static final int FEW = 3;

  /** A listing that lags is taken to lack no more new issues than this. */
  private static final int MOST_UNLISTED = 30;

  /** The listings, each of which a run makes at most once. */
  private enum Listing {
    OPEN,
    LABELLED,
    RECENT,
    ALL
  }

  private final IssueReader tracker;
  private final Project project;
  private final MarkerOwnership ownership;
  private final String label;
  private final KnownIssues known;
  private final Set<Listing> made = EnumSet.noneOf(Listing.class);
  private final Set<Integer> writtenSinceListing = new HashSet<>();
  private final Set<Integer> confirmed = new HashSet<>();
  private Instant listedThrough = Instant.EPOCH;
  private boolean hasSoughtUnlisted;
  private @Nullable IssueIndex index;

  IssueFinder(Forge forge, MarkerOwnership ownership, String label) {
    this.tracker = forge.issues();
    this.project = forge.project();
    this.ownership = ownership;
    this.label = label;
    this.known = new KnownIssues(forge, ownership, label);
  }

  /** Some of the closed ones may be the index's copies, so fetch an issue before you edit it. */
  public List<Issue> known() {
    return known.all();
  }

  public Issue known(int number) {
    return known.get(number);
  }

  public Coverage coverage() {
    return new Coverage(index, made.contains(Listing.ALL), known.changes(), listedThrough);
  }

  /** Takes note of an issue that this run opened or changed. */
  void remember(Issue issue) throws IOException {
    known.remember(issue);
    writtenSinceListing.add(issue.number());
  }

  /** The issue as it is now, unless it was deleted or transferred. */
  public Optional<Issue> fetch(int number) throws IOException {
    return known.fetch(number);
  }

  /** Lists enough to see that nothing needs doing. */
  public void findCurrent(boolean keepsDashboard) throws IOException {
    if (!keepsDashboard && findOnOnePage()) {
      return;
    }
    IssuePages pages = tracker.latest(label);
    takeChanges(pages.next());
    if (pages.hasMore() && known.dashboards().current().isEmpty()) {
      list(Listing.OPEN);
    }
    IssueIndex stored = storedIndex().orElse(null);
    if (stored != null) {
      takeChanges(pages.restChangedAfter(stored.since()));
    }
    if (!pages.hasMore()) {
      made.addAll(List.of(Listing.OPEN, Listing.LABELLED));
    }
    if (stored == null) {
      findWithoutIndex(keepsDashboard);
    }
    index = stored == null ? storedIndex().orElse(null) : stored;
    if (index != null) {
      findByIndex(index);
    }
  }

  /**
   * Looks for an open issue that lost its label before the index had it, if there may be one, and
   * returns whether that took a listing.
   */
  public boolean findUnlabelled() throws IOException {
    return project.openIssues() > known().stream().filter(Issue::isOpen).count()
        && list(Listing.RECENT);
  }

  /**
   * Looks for issues that the listing by label left out, and returns whether it learnt anything.
   *
   * @param needsArchive whether an archived issue may matter
   * @param opensIssue whether the run is about to open an issue
   * @param reliedOn the issues whose state is about to cause a commit or another issue
   */
  public boolean findBeforeWriting(boolean needsArchive, boolean opensIssue, List<Integer> reliedOn)
      throws IOException {
    boolean hasChanged = confirm(reliedOn);
    boolean needsAll = index == null || needsArchive;
    // The run that confirms a closing spares this listing, which only a new issue cannot wait for.
    boolean needsRecent = !made.contains(Listing.ALL) && (opensIssue || confirmed.isEmpty());
    boolean hasListed = needsAll ? findAll() : needsRecent && list(Listing.RECENT);
    boolean hasFound = opensIssue && findUnlisted();
    return findChangedMeanwhile() || hasListed || hasFound || hasChanged;
  }

  /** A listing that lags may hide that a person has closed or reopened an issue. */
  private boolean confirm(List<Integer> numbers) throws IOException {
    boolean hasChanged = false;
    for (int number : numbers) {
      if (confirmed.add(number)) {
        Issue listed = known.get(number);
        hasChanged |= !known.fetch(number).equals(Optional.of(listed));
      }
    }
    return hasChanged;
  }

  /** With no index to look for, one listing does for a repository that has few issues. */
  private boolean findOnOnePage() throws IOException {
    IssuePages pages = tracker.latest("");
    known.take(pages.next());
    if (pages.hasMore()) {
      return false;
    }
    made.addAll(List.of(Listing.OPEN, Listing.LABELLED, Listing.RECENT));
    known.vouchForDashboard();
    known.fetchMissing(known.dashboards().followed());
    return true;
  }

  /** Takes a part of a listing that goes on until it has every change since the last. */
  private void takeChanges(List<Issue> issues) throws IOException {
    known.take(issues);
    issues.stream()
        .map(Issue::updatedAt)
        .max(Comparator.naturalOrder())
        .filter(listedThrough::isBefore)
        .ifPresent(newest -> listedThrough = newest);
  }

  /** The index's time can pass a run's own writes only if it sees what others did between them. */
  private boolean findChangedMeanwhile() throws IOException {
    if (writtenSinceListing.size() <= IndexUpdate.CHANGES_BEHIND) {
      return false;
    }
    writtenSinceListing.clear();
    Instant since = listedThrough;
    IssuePages pages = tracker.latest(label);
    takeChanges(pages.next());
    takeChanges(pages.restChangedAfter(since));
    return true;
  }

  /**
   * A listing may lag behind what the last run opened, while a single issue is read as it is. The
   * dashboard names those issues. If that run did not get to write it, they have the next numbers.
   */
  private boolean findUnlisted() throws IOException {
    if (hasSoughtUnlisted) {
      return false;
    }
    hasSoughtUnlisted = true;
    List<Issue> before = known();
    Optional<Issue> dashboard = known.dashboards().current();
    if (dashboard.isPresent()) {
      known.fetch(dashboard.get().number());
      known.fetchMissing(known.dashboards().followed());
    }
    int left = MOST_UNLISTED;
    while (left > 0 && known.fetchNext()) {
      left--;
    }
    return known().size() != before.size();
  }

  private Optional<IssueIndex> storedIndex() {
    return known
        .dashboards()
        .current()
        .flatMap(dashboard -> Marker.find(dashboard.body()))
        .flatMap(marker -> IndexFormat.read(marker, project.name()));
  }

  private void findWithoutIndex(boolean keepsDashboard) throws IOException {
    list(Listing.LABELLED);
    made.add(Listing.RECENT);
    IssuePages pages = tracker.latest("");
    boolean lacksTrace = keepsDashboard ? known.dashboards().isEmpty() : known().isEmpty();
    int wanted = lacksTrace ? RECENT_WITHOUT_TRACE : PAGE;
    for (int seen = 0; seen < wanted && pages.hasMore(); seen += PAGE) {
      known.take(pages.next());
    }
    known.vouchForDashboard();
    Set<Integer> followed = known.dashboards().followed();
    if ((pages.hasMore() && known.dashboards().current().isEmpty())
        || known.missing(followed).size() > FEW) {
      findAll();
    }
    known.fetchMissing(followed);
  }

  /** What the index names and a listing lacks has lost its label, or the listing is at fault. */
  private void findByIndex(IssueIndex stored) throws IOException {
    Set<Integer> expected = new TreeSet<>(known.dashboards().followed());
    if (!made.contains(Listing.LABELLED)) {
      stored.copies().forEach(copy -> expected.remove(copy.number()));
    }
    expected.addAll(stored.toRead());
    for (Listing listing : List.of(Listing.OPEN, Listing.RECENT)) {
      if (known.missing(expected).size() > 1) {
        list(listing);
      }
    }
    int costOfListing = Math.max(FEW, stored.highest() / PAGE);
    if (known.missing(expected).size() > costOfListing) {
      list(Listing.LABELLED);
    }
    if (known.missing(expected).size() > costOfListing) {
      findAll();
    }
    known.fetchMissing(expected);
    stored.copies().forEach(known::takeCopy);
    if (made.contains(Listing.ALL)) {
      known.dropUnlistedCopies();
    }
  }

  private boolean findAll() throws IOException {
    if (!made.add(Listing.ALL)) {
      return false;
    }
    list(Listing.LABELLED);
    Set<String> authors =
        new TreeSet<>(List.of(project.server().workflowLogin(), ownership.self()));
    known().forEach(issue -> authors.add(issue.author()));
    authors.remove("");
    for (String author : authors) {
      known.take(tracker.openedBy(author));
    }
    known.dropUnlistedCopies();
    known.vouchForDashboard();
    known.fetchMissing(known.dashboards().followed());
    return true;
  }

  private boolean list(Listing listing) throws IOException {
    boolean isNew = made.add(listing);
    if (isNew && listing == Listing.LABELLED) {
      takeChanges(tracker.labelled(label, false));
    } else if (isNew) {
      known.take(
          listing == Listing.RECENT ? tracker.latest("").next() : tracker.labelled(label, true));
    }
    return isNew;
  }
}
