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
import java.util.stream.Collectors;

/** Pairs tasks as they were with tasks as they are, from the surest evidence to the weakest. */
public final class Matching {
  /** What must be equal in a pass. */
  private enum Part {
    ID,
    FILE,
    PATH,
    TITLE,
    DATES,
    TWIN;

    Object of(Identity identity) {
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

  private static final List<Set<Part>> PASSES =
      List.of(
          Set.of(Part.ID),
          Set.of(Part.FILE, Part.PATH, Part.TITLE, Part.DATES, Part.TWIN),
          UNCHANGED,
          Set.of(Part.FILE, Part.TITLE, Part.DATES, Part.TWIN),
          Set.of(Part.PATH, Part.TITLE, Part.DATES, Part.TWIN),
          Set.of(Part.TITLE, Part.DATES),
          Set.of(Part.FILE, Part.PATH, Part.TITLE),
          Set.of(Part.FILE, Part.TITLE),
          Set.of(Part.PATH, Part.TITLE),
          Set.of(Part.TITLE));

  private final Catalog catalog;
  private final IdentityHashMap<Sought, Identity> pairs = new IdentityHashMap<>();
  private final Set<Identity> free;

  private Matching(Catalog catalog) {
    this.catalog = catalog;
    this.free = new LinkedHashSet<>(catalog.identities());
  }

  /** Finds each of {@code sought} in {@code catalog}. Of equal claims, the first wins. */
  public static Matching of(List<Sought> sought, Catalog catalog) {
    Matching matching = new Matching(catalog);
    List<List<Sought>> turns =
        List.of(
            sought.stream().filter(Sought::isCurrent).toList(),
            sought.stream().filter(one -> !one.isCurrent()).toList());
    for (Set<Part> pass : PASSES) {
      turns.forEach(turn -> matching.pairEqual(matching.unpaired(turn), pass));
    }
    for (Set<Part> pass :
        List.of(Set.of(Part.PATH, Part.DATES), Set.of(Part.DATES), Set.<Part>of())) {
      turns.forEach(turn -> matching.pairReworded(matching.unpaired(turn), pass));
    }
    return matching;
  }

  public Optional<Identity> find(Sought sought) {
    return Optional.ofNullable(pairs.get(sought));
  }

  /** The tasks that nothing was paired with, in the order of the files. */
  public Set<Identity> newcomers() {
    return Collections.unmodifiableSet(free);
  }

  private List<Sought> unpaired(List<Sought> sought) {
    return sought.stream().filter(one -> !pairs.containsKey(one)).toList();
  }

  private void pairEqual(List<Sought> sought, Set<Part> pass) {
    Map<List<Object>, List<Sought>> claims = new LinkedHashMap<>();
    for (Sought one : sought) {
      if (!pass.contains(Part.ID) || !one.identity().id().isEmpty()) {
        claims.computeIfAbsent(key(one.identity(), pass), key -> new ArrayList<>()).add(one);
      }
    }
    if (claims.isEmpty()) {
      return;
    }
    Map<List<Object>, List<Identity>> offers =
        free.stream().collect(Collectors.groupingBy(identity -> key(identity, pass)));
    claims.forEach((key, group) -> pairGroup(group, offers.getOrDefault(key, List.of()), pass));
  }

  private void pairGroup(List<Sought> group, List<Identity> equal, Set<Part> pass) {
    List<Identity> offered = new ArrayList<>(equal);
    offered.removeIf(found -> group.stream().noneMatch(one -> one.mayBe(found)));
    boolean interchangeable = pass.containsAll(UNCHANGED);
    boolean inOnePlace = pass.containsAll(Set.of(Part.FILE, Part.PATH));
    if (interchangeable) {
      offered.sort(Comparator.comparing(found -> catalog.item(found).isDone()));
    } else if (group.size() != offered.size() || (group.size() > 1 && !inOnePlace)) {
      return;
    }
    for (int i = 0; i < Math.min(group.size(), offered.size()); i++) {
      if (group.get(i).mayBe(offered.get(i))) {
        pair(group.get(i), offered.get(i));
      }
    }
  }

  /** Pairs only where each of the two is the other's one candidate. */
  private void pairReworded(List<Sought> sought, Set<Part> pass) {
    Map<Identity, List<Sought>> claims = new HashMap<>();
    IdentityHashMap<Sought, Identity> onlyCandidate = new IdentityHashMap<>();
    for (Sought one : sought) {
      List<Object> key = key(one.identity(), pass);
      List<Identity> candidates =
          catalog
              .resembling(one.identity().title())
              .filter(
                  found -> free.contains(found) && key(found, pass).equals(key) && one.mayBe(found))
              .toList();
      candidates.forEach(found -> claims.computeIfAbsent(found, k -> new ArrayList<>()).add(one));
      if (candidates.size() == 1) {
        onlyCandidate.put(one, candidates.get(0));
      }
    }
    claims.forEach(
        (found, rivals) -> {
          if (rivals.size() == 1 && onlyCandidate.containsKey(rivals.get(0))) {
            pair(rivals.get(0), found);
          }
        });
  }

  private void pair(Sought sought, Identity found) {
    pairs.put(sought, found);
    free.remove(found);
  }

  private static List<Object> key(Identity identity, Set<Part> pass) {
    return pass.stream().map(part -> part.of(identity)).toList();
  }
}
