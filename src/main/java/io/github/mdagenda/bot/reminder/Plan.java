package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.Identity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Hashes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes that bring the reminder issues in step with the files. */
public final class Plan {
  /** Overdue tasks first, then by deadline, priority and first date. */
  private static final Comparator<Item> URGENCY =
      Comparator.comparing(
              (Item item) -> item.deadline().map(Timestamp::date).orElse(LocalDate.MAX))
          .thenComparing(item -> Objects.requireNonNullElse(item.priority(), "B"))
          .thenComparing(
              item -> Collections.min(item.timestamps().stream().map(Timestamp::date).toList()));

  private final Situation situation;
  private final Drafts drafts;
  private final Lifecycle lifecycle;
  private final Pairing pairing;
  private final Map<Item, Pairing.Pair> byItem = new HashMap<>();
  private final Map<Integer, Pairing.Pair> byNumber = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  /**
   * Plans.
   *
   * @param issues the bot's own, including any that lost their marker
   */
  public Plan(Evidence evidence, Collection<Issue> issues, Situation situation) {
    this.situation = situation;
    this.drafts = new Drafts(situation);
    this.lifecycle = new Lifecycle(situation, evidence, drafts);
    this.pairing =
        new Pairing(
            Tickets.of(issues),
            evidence,
            situation.isWanted().and(item -> !situation.hasLapsed(item)));
    for (Pairing.Pair pair : pairing.pairs()) {
      if (pair.task() != null) {
        byItem.put(pair.task().item(), pair);
      }
      pair.tickets().all().forEach(ticket -> byNumber.put(ticket.issue().number(), pair));
      changes.addAll(changes(pair.tickets(), pair.task()));
    }
    welcomeNewcomers(issues);
  }

  public List<Change.Revise> revisions() {
    return changes.stream()
        .filter(Change.Revise.class::isInstance)
        .map(Change.Revise.class::cast)
        .toList();
  }

  /** The issues to open, the most urgent first. */
  public List<Change.Open> openings() {
    return changes.stream()
        .filter(Change.Open.class::isInstance)
        .map(Change.Open.class::cast)
        .sorted(Comparator.comparing(Change.Open::item, URGENCY))
        .toList();
  }

  /**
   * Decides again, now that the issue is {@code fresh}. If another run has been at it, that run may
   * have read newer files, and its word stands.
   */
  public Optional<Change.Revise> reconsider(Change.Revise planned, Issue fresh) {
    Pairing.Pair pair = byNumber.get(fresh.number());
    if (!Marker.find(fresh.body()).equals(Marker.find(planned.issue().body()))) {
      return Optional.empty();
    }
    if (pair == null) {
      return Optional.of(planned).filter(adoption -> adoption.issue().body().equals(fresh.body()));
    }
    Ticket ticket = Ticket.of(fresh).orElseThrow();
    boolean seemedOurs = Ticket.of(planned.issue()).orElseThrow().isClosedByBot();
    if (seemedOurs
        && ticket.isUnsettled()
        && fresh.state() == Issue.State.COMPLETED
        && pair.task() != null) {
      // The listing hid that a person closed it last, perhaps long before the task was unticked.
      return drafts.settle(ticket, pair.task()).map(Change.Revise.class::cast);
    }
    List<Issue> issues =
        pair.tickets().all().stream()
            .map(Ticket::issue)
            .map(issue -> issue.number() == fresh.number() ? fresh : issue)
            .toList();
    return Tickets.of(issues).stream()
        .flatMap(tickets -> changes(tickets, pair.task()).stream())
        .flatMap(
            change -> change instanceof Change.Revise revise ? Stream.of(revise) : Stream.empty())
        .filter(revise -> revise.issue().number() == fresh.number())
        .findFirst();
  }

  public List<WriteBack> writeBacks() {
    List<WriteBack> owed = new ArrayList<>();
    for (Pairing.Pair pair : pairing.pairs()) {
      Ticket ticket = pair.tickets().current();
      Task task = pair.task();
      if (task != null && lifecycle.owesWriteBack(ticket, task)) {
        owed.add(
            new WriteBack(
                task.item(),
                lifecycle.lastCovered(ticket, task),
                ticket.issue().number(),
                ticket.receipt()));
      }
    }
    return owed;
  }

  public Optional<Issue> issueOf(Item item) {
    return Optional.ofNullable(byItem.get(item)).map(pair -> pair.tickets().current().issue());
  }

  /** Whether a person has closed the issue about {@code entry}, although the file still has it. */
  public boolean isDismissed(Entry entry) {
    Pairing.Pair pair = byItem.get(entry.item());
    LocalDate day = entry.due();
    return pair != null
        && pair.task() != null
        && day != null
        && lifecycle.dismisses(pair.tickets().current(), pair.task(), day);
  }

  /** The numbers of the issues that later runs must find, even if they lose their label. */
  public List<Integer> followed() {
    return pairing.pairs().stream()
        .filter(
            pair ->
                pair.tickets().current().issue().isOpen()
                    || (pair.task() != null && !pair.task().item().isDone()))
        .map(pair -> pair.tickets().current().issue().number())
        .sorted()
        .toList();
  }

  /** The files in which the tasks that were not found were last seen. */
  public List<String> filesOfMissingTasks() {
    return pairing.pairs().stream()
        .filter(pair -> pair.task() == null && pair.tickets().current().issue().isOpen())
        .map(pair -> pair.tickets().current().memo().identity().file())
        .distinct()
        .toList();
  }

  private List<Change> changes(Tickets tickets, @Nullable Task task) {
    List<Change> steps = new ArrayList<>();
    tickets
        .surplus()
        .forEach(
            (ticket, kept) -> {
              if (ticket.issue().isOpen()) {
                steps.add(drafts.dropDuplicate(ticket, kept));
              }
            });
    lifecycle.next(tickets, task).ifPresent(steps::add);
    // Finding the cause of a closing took a request, which later runs are spared.
    for (Ticket ticket : tickets.all()) {
      if (steps.stream()
          .noneMatch(
              step ->
                  step instanceof Change.Revise revise && revise.issue().equals(ticket.issue()))) {
        drafts.note(ticket, ticket.memo(), "its closing is accounted for").ifPresent(steps::add);
      }
    }
    return steps;
  }

  private void welcomeNewcomers(Collection<Issue> issues) {
    Set<String> keys = new HashSet<>();
    pairing.pairs().forEach(pair -> keys.add(pair.tickets().current().memo().key()));
    Map<String, Issue> unmarked = new HashMap<>();
    issues.stream()
        .filter(issue -> Marker.find(issue.body()).isEmpty())
        .forEach(issue -> unmarked.putIfAbsent(issue.title(), issue));
    // A lapsed task gets no new issue, but takes back one that lost its marker if no other task
    // does.
    List<Identity> lapsedLast = new ArrayList<>(pairing.newcomers());
    lapsedLast.sort(Comparator.comparing(identity -> situation.hasLapsed(pairing.item(identity))));
    Map<List<Object>, Ticket> finished = finishedByPeople();
    for (Identity identity : lapsedLast) {
      Item item = pairing.item(identity);
      Ticket before = item.repeats() ? predecessor(identity, finished) : null;
      Optional<Arrival> due =
          Arrival.latest(item, situation.now())
              .filter(
                  arrival ->
                      before == null || arrival.at().isAfter(before.coversUntil(item, situation)));
      boolean isCurrent = !situation.hasLapsed(item) || unmarked.containsKey(Face.title(item));
      if (due.isPresent() && isCurrent && !item.isDone() && situation.isWanted().test(item)) {
        String key = newKey(identity, keys);
        Issue lost = unmarked.remove(Face.title(item));
        changes.add(
            lost == null
                ? new Change.Open(
                    item, () -> drafts.open(pairing.task(identity), due.get(), key, 0))
                : drafts.adopt(lost, pairing.task(identity), due.get(), key));
      }
    }
  }

  /**
   * The latest issue that a person closed for each finished task. Some notations finish a repeat by
   * writing a new line for its next date, and that closing answers for the new line too.
   */
  private Map<List<Object>, Ticket> finishedByPeople() {
    Map<List<Object>, Ticket> latest = new HashMap<>();
    for (Pairing.Pair pair : pairing.pairs()) {
      Ticket ticket = pair.tickets().current();
      Task task = pair.task();
      boolean isByPerson =
          !ticket.issue().isOpen() && !ticket.isClosedByBot() && !ticket.issue().isSwept();
      if (task != null && task.item().isDone() && isByPerson) {
        latest.put(place(task.item()), ticket);
      }
    }
    return latest;
  }

  /**
   * The closing that answers for a repeat's new line. That line may have been reworded since, which
   * is sure only if no other open task beside it looks like it.
   */
  private @Nullable Ticket predecessor(Identity identity, Map<List<Object>, Ticket> finished) {
    Ticket same = finished.get(place(pairing.item(identity)));
    if (same != null || finished.isEmpty()) {
      return same;
    }
    List<Item> alike = pairing.lookAlikesBeside(identity);
    return alike.stream().allMatch(Item::isDone)
        ? alike.stream()
            .map(item -> finished.get(place(item)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  private static List<Object> place(Item item) {
    return List.of(item.file(), item.path(), item.title());
  }

  /** Runs that overlap choose the same key, which is how their duplicates are known later. */
  private static String newKey(Identity identity, Set<String> taken) {
    String key =
        Hashes.of(16, identity.fingerprint(), identity.title(), Integer.toString(identity.twin()));
    while (!taken.add(key)) {
      key = Hashes.of(16, key);
    }
    return key;
  }
}
