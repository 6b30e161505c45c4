package io.github.mdagenda.bot.run;

import io.github.mdagenda.bot.forge.Forge;
import io.github.mdagenda.bot.forge.ForgeException;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.IssuePages;
import io.github.mdagenda.bot.forge.IssueReader;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.index.Coverage;
import io.github.mdagenda.bot.index.IndexFormat;
import io.github.mdagenda.bot.index.IssueIndex;
import io.github.mdagenda.bot.marker.Marker;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bot's issues, and keeps what the run knows of them. With an index it reads those that
 * are open or have changed. Without one, or when the index is in doubt, it lists them all.
 */
public final class IssueFinder {
  private static final int RECENT = 100;

  /** With no trace of an earlier run, the label may have been deleted and the author be anyone. */
  private static final int RECENT_WITHOUT_TRACE = 1000;

  /** For more missing issues than this, listing is cheaper than fetching each. */
  private static final int FEW = 3;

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
  private final SweepDetector sweeps;
  private final SortedMap<Integer, Issue> own = new TreeMap<>();
  private final Map<Integer, Issue> doubtful = new HashMap<>();
  private final Map<Integer, Instant> changes = new HashMap<>();
  private final Set<Listing> made = EnumSet.noneOf(Listing.class);
  private final Set<Integer> sought = new HashSet<>();
  private @Nullable IssueIndex index;

  IssueFinder(Forge forge, MarkerOwnership ownership, String label) {
    this.tracker = forge.issues();
    this.project = forge.project();
    this.ownership = ownership;
    this.label = label;
    this.sweeps = new SweepDetector(tracker, project.server().workflowLogin());
  }

  /** Some of the closed ones may be the index's copies, so fetch an issue before you edit it. */
  public List<Issue> known() {
    return List.copyOf(own.values());
  }

  public Issue known(int number) {
    return Objects.requireNonNull(own.get(number));
  }

  public Coverage coverage() {
    return new Coverage(
        index,
        made.contains(Listing.ALL),
        changes.values().stream().sorted(Comparator.reverseOrder()).toList());
  }

  /** Takes note of an issue that this run opened, changed or fetched. */
  void remember(Issue issue) throws IOException {
    own.put(issue.number(), sweeps.explain(issue));
    noteChange(issue);
  }

  /** The issue as it is now, unless it was deleted or transferred. */
  public Optional<Issue> fetch(int number) throws IOException {
    Optional<Issue> fresh = tracker.issue(number);
    if (fresh.isPresent()) {
      remember(fresh.get());
    } else {
      own.remove(number);
    }
    return fresh.map(issue -> own.get(number));
  }

  /** Lists enough to see that nothing needs doing. */
  public void findCurrent() throws IOException {
    IssuePages pages = tracker.latest(label);
    take(pages.next());
    if (pages.hasMore() && DashboardIssues.of(known()).current().isEmpty()) {
      list(Listing.OPEN);
    }
    IssueIndex stored = storedIndex().orElse(null);
    if (stored != null) {
      take(pages.restChangedAfter(stored.since()));
    }
    if (!pages.hasMore()) {
      made.addAll(List.of(Listing.OPEN, Listing.LABELLED));
    }
    if (stored == null) {
      findWithoutIndex();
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
    return project.openIssues() > own.values().stream().filter(Issue::isOpen).count()
        && list(Listing.RECENT);
  }

  private Optional<IssueIndex> storedIndex() {
    return DashboardIssues.of(known())
        .current()
        .flatMap(dashboard -> Marker.find(dashboard.body()))
        .flatMap(marker -> IndexFormat.read(marker, project.name()));
  }

  /**
   * Looks for issues that the listing by label left out, and returns whether that took a listing.
   *
   * @param needsArchive whether an archived issue may matter
   */
  public boolean findBeforeWriting(boolean needsArchive) throws IOException {
    return index == null || needsArchive
        ? findAll()
        : !made.contains(Listing.ALL) && list(Listing.RECENT);
  }

  private void findWithoutIndex() throws IOException {
    list(Listing.LABELLED);
    made.add(Listing.RECENT);
    IssuePages pages = tracker.latest("");
    int wanted = own.isEmpty() ? RECENT_WITHOUT_TRACE : RECENT;
    for (int seen = 0; seen < wanted && pages.hasMore(); seen += RECENT) {
      take(pages.next());
    }
    vouchForDashboard();
    Set<Integer> followed = DashboardIssues.of(known()).followed();
    if ((pages.hasMore() && DashboardIssues.of(known()).current().isEmpty())
        || missing(followed).size() > FEW) {
      findAll();
    }
    fetchMissing(followed);
  }

  /** What the index names and a listing lacks has lost its label, or the listing is at fault. */
  private void findByIndex(IssueIndex stored) throws IOException {
    Set<Integer> expected = new TreeSet<>(stored.toRead());
    if (made.contains(Listing.LABELLED)) {
      expected.addAll(DashboardIssues.of(known()).followed());
    }
    for (Listing listing : List.of(Listing.OPEN, Listing.RECENT)) {
      if (missing(expected).size() > 1) {
        list(listing);
      }
    }
    if (missing(expected).size() > FEW) {
      list(Listing.LABELLED);
    }
    if (missing(expected).size() > FEW) {
      findAll();
    }
    fetchMissing(expected);
    for (Issue copy : stored.copies()) {
      Issue listed = own.get(copy.number());
      if (listed == null
          ? !expected.contains(copy.number())
          : listed.updatedAt().isBefore(copy.updatedAt())) {
        own.put(copy.number(), copy);
      }
    }
  }

  private boolean findAll() throws IOException {
    if (!made.add(Listing.ALL)) {
      return false;
    }
    list(Listing.LABELLED);
    Set<String> authors =
        new TreeSet<>(List.of(project.server().workflowLogin(), ownership.self()));
    own.values().forEach(issue -> authors.add(issue.author()));
    authors.remove("");
    for (String author : authors) {
      take(tracker.openedBy(author));
    }
    vouchForDashboard();
    fetchMissing(DashboardIssues.of(known()).followed());
    return true;
  }

  /**
   * With no other dashboard, one counts that has lost its label and whose marker was pushed down.
   */
  private void vouchForDashboard() throws IOException {
    for (Issue issue : doubtful.values()) {
      if (DashboardIssues.isOne(issue)
          && DashboardIssues.of(known()).isEmpty()
          && ownership.owns(issue, true)) {
        remember(issue);
      }
    }
  }

  private boolean list(Listing listing) throws IOException {
    boolean isNew = made.add(listing);
    if (isNew) {
      take(
          listing == Listing.RECENT
              ? tracker.latest("").next()
              : tracker.labelled(label, listing == Listing.OPEN));
    }
    return isNew;
  }

  private void take(List<Issue> issues) throws IOException {
    for (Issue issue : issues) {
      Optional<Marker> marker = Marker.find(issue.body());
      Issue known = own.get(issue.number());
      noteChange(issue);
      if (!ownership.owns(issue, issue.hasLabel(label) || known != null)) {
        marker.ifPresent(pasted -> doubtful.put(issue.number(), issue));
      } else if (marker.isPresent() && marker.get().version() > Marker.VERSION) {
        throw new ForgeException(
            ForgeException.Kind.FAILED,
            "#" + issue.number() + " was written by a newer mdagenda; use that version again");
      } else if (known == null || !issue.updatedAt().isBefore(known.updatedAt())) {
        remember(issue);
      }
    }
  }

  private void noteChange(Issue issue) {
    if (issue.hasLabel(label)) {
      changes.merge(
          issue.number(), issue.updatedAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
  }

  private List<Integer> missing(Set<Integer> expected) {
    return expected.stream()
        .filter(number -> !own.containsKey(number) && !sought.contains(number))
        .toList();
  }

  private void fetchMissing(Set<Integer> expected) throws IOException {
    for (int number : missing(expected)) {
      sought.add(number);
      Optional<Issue> issue =
          doubtful.containsKey(number) ? Optional.of(doubtful.get(number)) : tracker.issue(number);
      if (issue.isPresent() && ownership.owns(issue.get(), true)) {
        remember(issue.get());
      }
    }
  }
}
