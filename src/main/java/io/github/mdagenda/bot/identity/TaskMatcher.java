package io.github.mdagenda.bot.identity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Pairs tasks as they were with tasks as they are, from the surest evidence to the weakest. */
public final class TaskMatcher {
  /** A part of an identity that a pass may require to be equal. */
  private enum Part {
    ID,
    FILE,
    PATH,
    TITLE,
    DATES,
    TWIN;

    Object of(TaskIdentity identity) {
      return switch (this) {
        case ID -> identity.id();
        case FILE -> identity.file();
        case PATH -> identity.path();
        case TITLE -> identity.title();
        case DATES -> identity.dates();
        case TWIN -> identity.twin();
      };
    }
  }

  private static final Set<Part> UNCHANGED = Set.of(Part.FILE, Part.PATH, Part.TITLE, Part.DATES);

  /** The passes that find a task with its title and dates, wherever it is. */
  private static final List<Set<Part>> SURE_PASSES =
      List.of(
          Set.of(Part.ID),
          Set.of(Part.FILE, Part.PATH, Part.TITLE, Part.DATES, Part.TWIN),
          UNCHANGED,
          Set.of(Part.FILE, Part.TITLE, Part.DATES, Part.TWIN),
          Set.of(Part.PATH, Part.TITLE, Part.DATES, Part.TWIN),
          Set.of(Part.TITLE, Part.DATES));

  private static final List<Set<Part>> PASSES_BY_TITLE =
      List.of(
          Set.of(Part.FILE, Part.PATH, Part.TITLE),
          Set.of(Part.FILE, Part.TITLE),
          Set.of(Part.PATH, Part.TITLE),
          Set.of(Part.TITLE));

  /** With more possible pairs than this among look-alikes, none of them is sure. */
  private static final int MOST_COMPARISONS = 2500;

  private final TaskIndex index;
  private final IdentityHashMap<LastSeenTask, TaskIdentity> pairs = new IdentityHashMap<>();
  private final Set<TaskIdentity> free;

  private TaskMatcher(TaskIndex index) {
    this.index = index;
    this.free = new LinkedHashSet<>(index.identities());
  }

  /** Finds each of {@code sought} in {@code index}. Of equal claims, the first wins. */
  public static TaskMatcher of(List<LastSeenTask> sought, TaskIndex index) {
    return of(sought, index, identity -> false);
  }

  /** The same, where tasks that are {@code taken} by what is not sought need sure evidence. */
  public static TaskMatcher of(
      List<LastSeenTask> sought, TaskIndex index, Predicate<TaskIdentity> taken) {
    TaskMatcher matcher = new TaskMatcher(index);
    List<List<LastSeenTask>> turns =
        List.of(
            sought.stream().filter(LastSeenTask::isCurrent).toList(),
            sought.stream().filter(one -> !one.isCurrent()).toList());
    for (Set<Part> pass : SURE_PASSES) {
      turns.forEach(turn -> matcher.pairEqual(matcher.unpaired(turn), pass));
    }
    matcher.free.removeIf(taken);
    for (Set<Part> pass : PASSES_BY_TITLE) {
      turns.forEach(turn -> matcher.pairEqual(matcher.unpaired(turn), pass));
    }
    for (Set<Part> pass :
        List.of(Set.of(Part.PATH, Part.DATES), Set.of(Part.DATES), Set.<Part>of())) {
      turns.forEach(turn -> matcher.pairReworded(matcher.unpaired(turn), pass));
    }
    turns.forEach(turn -> matcher.pairReread(matcher.unpaired(turn)));
    return matcher;
  }

  public Optional<TaskIdentity> find(LastSeenTask sought) {
    return Optional.ofNullable(pairs.get(sought));
  }

  /** The tasks that nothing was paired with, in the order of the files. */
  public Set<TaskIdentity> unpairedTasks() {
    return Collections.unmodifiableSet(free);
  }

  /** Those for which there is still a task to find. */
  private List<LastSeenTask> unpaired(List<LastSeenTask> sought) {
    return free.isEmpty()
        ? List.of()
        : sought.stream().filter(one -> !pairs.containsKey(one)).toList();
  }

  private void pairEqual(List<LastSeenTask> sought, Set<Part> pass) {
    Map<List<Object>, List<LastSeenTask>> claims = new LinkedHashMap<>();
    for (LastSeenTask one : sought) {
      if (!pass.contains(Part.ID) || !one.identity().id().isEmpty()) {
        claims.computeIfAbsent(key(one.identity(), pass), key -> new ArrayList<>()).add(one);
      }
    }
    if (claims.isEmpty()) {
      return;
    }
    Map<List<Object>, List<TaskIdentity>> offers =
        free.stream().collect(Collectors.groupingBy(identity -> key(identity, pass)));
    claims.forEach((key, group) -> pairGroup(group, offers.getOrDefault(key, List.of()), pass));
  }

  private void pairGroup(List<LastSeenTask> group, List<TaskIdentity> equal, Set<Part> pass) {
    List<TaskIdentity> offered = new ArrayList<>(equal);
    offered.removeIf(found -> group.stream().noneMatch(one -> one.mayBe(found)));
    boolean interchangeable = pass.containsAll(UNCHANGED);
    boolean inOnePlace = pass.containsAll(Set.of(Part.FILE, Part.PATH));
    if (interchangeable) {
      offered.sort(Comparator.comparing(found -> index.task(found).isDone()));
    } else if (group.size() != offered.size() || (group.size() > 1 && !inOnePlace)) {
      return;
    }
    for (int i = 0; i < Math.min(group.size(), offered.size()); i++) {
      if (group.get(i).mayBe(offered.get(i))) {
        pair(group.get(i), offered.get(i));
      }
    }
  }

  private void pairReworded(List<LastSeenTask> sought, Set<Part> pass) {
    Map<String, List<LastSeenTask>> byTitle = new HashMap<>();
    sought.forEach(
        one ->
            byTitle.computeIfAbsent(one.identity().title(), title -> new ArrayList<>()).add(one));
    Claims claims = new Claims();
    byTitle.forEach(
        (title, group) -> {
          List<TaskIdentity> offered = index.resembling(title).filter(free::contains).toList();
          if (!offered.isEmpty()) {
            claims.add(group, offered, identity -> key(identity, pass), LastSeenTask::mayBe);
          }
        });
    claims.settle();
  }

  private void pairReread(List<LastSeenTask> sought) {
    List<LastSeenTask> doubted = sought.stream().filter(LastSeenTask::mayBeMisread).toList();
    if (!doubted.isEmpty()) {
      // A reading that corrects a title keeps the file and at least one of the dates.
      Claims claims = new Claims();
      Map<List<String>, List<TaskIdentity>> offers = new HashMap<>();
      for (TaskIdentity found : free) {
        for (String date : Set.copyOf(found.dates())) {
          offers.computeIfAbsent(List.of(found.file(), date), key -> new ArrayList<>()).add(found);
        }
      }
      doubted.stream()
          .filter(one -> !one.identity().dates().isEmpty())
          .collect(
              Collectors.groupingBy(
                  one -> List.of(one.identity().file(), one.identity().dates().get(0))))
          .forEach(
              (key, group) ->
                  claims.add(group, offers.getOrDefault(key, List.of()), LastSeenTask::isRereadAs));
      claims.settle();
    }
  }

  /**
   * Collects doubtful matches, and pairs only where each of the two is the other's one candidate.
   */
  private final class Claims {
    private final Map<TaskIdentity, Integer> claimants = new HashMap<>();
    private final IdentityHashMap<LastSeenTask, TaskIdentity> onlyCandidate =
        new IdentityHashMap<>();

    /** Compares only those that have the same key. */
    void add(
        List<LastSeenTask> sought,
        List<TaskIdentity> offered,
        Function<TaskIdentity, List<Object>> key,
        BiPredicate<LastSeenTask, TaskIdentity> fits) {
      Map<List<Object>, List<TaskIdentity>> offers =
          offered.stream().collect(Collectors.groupingBy(key));
      sought.stream()
          .collect(Collectors.groupingBy(one -> key.apply(one.identity())))
          .forEach((same, group) -> add(group, offers.getOrDefault(same, List.of()), fits));
    }

    void add(
        List<LastSeenTask> sought,
        List<TaskIdentity> offered,
        BiPredicate<LastSeenTask, TaskIdentity> fits) {
      if (sought.size() > 1 && (long) sought.size() * offered.size() > MOST_COMPARISONS) {
        offered.forEach(found -> claimants.merge(found, sought.size(), Integer::sum));
        return;
      }
      for (LastSeenTask one : sought) {
        List<TaskIdentity> candidates =
            offered.stream().filter(found -> fits.test(one, found)).toList();
        candidates.forEach(found -> claimants.merge(found, 1, Integer::sum));
        if (candidates.size() == 1) {
          onlyCandidate.put(one, candidates.get(0));
        }
      }
    }

    void settle() {
      onlyCandidate.forEach(
          (one, found) -> {
            if (claimants.getOrDefault(found, 0) == 1) {
              pair(one, found);
            }
          });
    }
  }

  private void pair(LastSeenTask sought, TaskIdentity found) {
    pairs.put(sought, found);
    free.remove(found);
  }

  private static List<Object> key(TaskIdentity identity, Set<Part> pass) {
    List<Object> key = new ArrayList<>(pass.size());
    pass.forEach(part -> key.add(part.of(identity)));
    return key;
  }
}
