package io.github.mdagenda.edit.serial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a headline says, under corgi's names.
 *
 * @param level 0 for a Markdown task that is no heading
 * @param keyword empty for none
 * @param priority empty for none
 */
record HeadlineFields(int level, String keyword, String priority, String title, List<String> tags) {
  /** The name of the first field that differs from {@code other}'s. */
  Optional<String> firstDifference(HeadlineFields other) {
    List<String> names = List.of("level", "keyword", "priority", "tags", "title");
    List<Object> mine = List.of(level, keyword, priority, Set.copyOf(tags), title);
    List<Object> theirs =
        List.of(other.level, other.keyword, other.priority, Set.copyOf(other.tags), other.title);
    return IntStream.range(0, names.size())
        .filter(i -> !mine.get(i).equals(theirs.get(i)))
        .mapToObj(names::get)
        .findFirst();
  }
}
