package io.github.mdagenda.bot.identity;

import io.github.mdagenda.core.task.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The tasks of one set of files, by identity and by what their titles resemble. */
public final class Catalog {
  /** A word in more titles than this says too little to find one by. */
  private static final int COMMON = 200;

  private final Map<Identity, Item> items = new LinkedHashMap<>();
  private final Map<String, Words> words = new HashMap<>();
  private final Map<String, List<Identity>> byTitle = new HashMap<>();
  private final Map<String, Set<String>> titlesByWord = new HashMap<>();

  public Catalog(List<Item> all) {
    Map<Identity, Integer> twins = new HashMap<>();
    for (Item item : all) {
      int twin = twins.merge(Identity.of(item, 0), 1, Integer::sum) - 1;
      Identity identity = Identity.of(item, twin);
      items.put(identity, item);
      byTitle.computeIfAbsent(identity.title(), title -> new ArrayList<>()).add(identity);
      for (String word : words.computeIfAbsent(identity.title(), Words::of).list()) {
        titlesByWord.computeIfAbsent(word, key -> new LinkedHashSet<>()).add(identity.title());
      }
    }
  }

  /** In the order of the files. */
  public Set<Identity> identities() {
    return Collections.unmodifiableSet(items.keySet());
  }

  public Item item(Identity identity) {
    return Objects.requireNonNull(items.get(identity));
  }

  /** The tasks that are titled {@code title} or a rewording of it. */
  public Stream<Identity> resembling(String title) {
    Words sought = Words.of(title);
    // A rewording keeps at least one of the two rarest words, and that spares comparing all pairs.
    Stream<String> reworded =
        sought.list().stream()
            .distinct()
            .map(word -> titlesByWord.getOrDefault(word, Set.of()))
            .filter(titles -> !titles.isEmpty() && titles.size() <= COMMON)
            .sorted(Comparator.comparingInt(Set::size))
            .limit(2)
            .flatMap(Set::stream)
            .filter(other -> sought.resembles(Objects.requireNonNull(words.get(other))));
    return Stream.concat(Stream.of(title), reworded).distinct().toList().stream()
        .flatMap(found -> byTitle.getOrDefault(found, List.of()).stream());
  }

  /** Whether {@code text} holds at least half of the words of {@code title}. */
  public static boolean echoes(String text, String title) {
    List<String> sought = Words.of(title).list();
    Set<String> present = new HashSet<>(Words.of(text).list());
    return sought.stream().filter(present::contains).count() * 2 >= sought.size();
  }
}
