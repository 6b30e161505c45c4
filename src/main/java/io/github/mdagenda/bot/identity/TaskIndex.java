package io.github.mdagenda.bot.identity;

import io.github.mdagenda.core.task.Task;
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
public final class TaskIndex {
  /** A word that is in more titles than this is too common to search by. */
  private static final int COMMON = 200;

  private final Map<TaskIdentity, Task> tasks = new LinkedHashMap<>();
  private final Map<String, TitleWords> words = new HashMap<>();
  private final Map<String, List<TaskIdentity>> byTitle = new HashMap<>();
  private final Map<String, Set<String>> titlesByWord = new HashMap<>();
  private final Map<String, List<String>> resembling = new HashMap<>();

  public TaskIndex(List<Task> all) {
    Map<TaskIdentity, Integer> twins = new HashMap<>();
    for (Task task : all) {
      int twin = twins.merge(TaskIdentity.of(task), 1, Integer::sum) - 1;
      TaskIdentity identity = TaskIdentity.of(task, twin);
      tasks.put(identity, task);
      byTitle.computeIfAbsent(identity.title(), title -> new ArrayList<>()).add(identity);
      for (String word : words.computeIfAbsent(identity.title(), TitleWords::of).list()) {
        titlesByWord.computeIfAbsent(word, key -> new LinkedHashSet<>()).add(identity.title());
      }
    }
  }

  /** In the order of the files. */
  public Set<TaskIdentity> identities() {
    return Collections.unmodifiableSet(tasks.keySet());
  }

  public Task task(TaskIdentity identity) {
    return Objects.requireNonNull(tasks.get(identity));
  }

  /** The tasks that are titled {@code title} or a rewording of it. */
  public Stream<TaskIdentity> resembling(String title) {
    return resembling.computeIfAbsent(title, this::titlesLike).stream()
        .flatMap(found -> byTitle.getOrDefault(found, List.of()).stream());
  }

  /** Whether {@code task} is among those {@link #resembling} the {@code title}. */
  public boolean resembles(String title, TaskIdentity task) {
    return resembling.computeIfAbsent(title, this::titlesLike).contains(task.title());
  }

  private List<String> titlesLike(String title) {
    TitleWords sought = words.computeIfAbsent(title, TitleWords::of);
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
    return Stream.concat(Stream.of(title), reworded).distinct().toList();
  }

  /** Whether {@code text} holds at least half of the words of {@code title}. */
  public static boolean echoes(String text, String title) {
    List<String> sought = TitleWords.of(title).list();
    Set<String> present = new HashSet<>(TitleWords.of(text).list());
    return sought.stream().filter(present::contains).count() * 2 >= sought.size();
  }
}
