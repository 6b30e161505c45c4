package io.github.mdagenda.view.query;

import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import io.github.mdagenda.format.org.TodoKeywords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A file's tag groups: after {@code #+TAGS: [ home : garden kitchen ]}, home matches all three. */
final class TagGroups {
  private final Map<String, List<String>> groups = new HashMap<>();
  private final Map<String, Predicate<String>> expanded = new HashMap<>();

  /** Reads the values of the {@code #+TAGS} lines. */
  TagGroups(List<String> lines) {
    List<String> members = null;
    String previous = "";
    for (String word : Strings.squeeze(String.join(" ", lines)).split(" ", -1)) {
      if (word.equals(":")) {
        members = groups.computeIfAbsent(previous, group -> new ArrayList<>());
      } else if (word.equals("]") || word.equals("}")) {
        members = null;
      } else if (members != null) {
        members.add(TodoKeywords.name(word));
      }
      previous = TodoKeywords.name(word);
    }
  }

  /** Whether one of {@code tags} is in the group named {@code group}, or in a group within it. */
  boolean hasMember(String group, List<String> tags) {
    return groups.containsKey(group)
        && tags.stream().anyMatch(expanded.computeIfAbsent(group, this::expand));
  }

  private Predicate<String> expand(String group) {
    Set<String> members = new HashSet<>();
    List<UserRegex> patterns = new ArrayList<>();
    Deque<String> unseen = new ArrayDeque<>(List.of(group));
    while (!unseen.isEmpty()) {
      String member = unseen.pop();
      if (members.add(member)) {
        unseen.addAll(groups.getOrDefault(member, List.of()));
        pattern(member).ifPresent(patterns::add);
      }
    }
    return tag -> members.contains(tag) || patterns.stream().anyMatch(regex -> regex.isIn(tag));
  }

  /** The member's regular expression. A faulty one is ignored, so that it stops no search. */
  private static Optional<UserRegex> pattern(String member) {
    try {
      return member.startsWith("{") && member.endsWith("}")
          ? Optional.of(UserRegex.compile(member.substring(1, member.length() - 1)))
          : Optional.empty();
    } catch (UsageException e) {
      return Optional.empty();
    }
  }
}
