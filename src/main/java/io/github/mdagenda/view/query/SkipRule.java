package io.github.mdagenda.view.query;

import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SpellingSuggester;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UsageException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * A {@code skip-entry-if} or {@code skip-subtree-if}: leaves an entry out if any of its conditions
 * holds.
 *
 * @param subtree whether the conditions look at, and leave out, all that is beneath the entry too
 */
record SkipRule(boolean subtree, List<Condition> conditions) {
  static final String ENTRY_KEY = "skip-entry-if";
  static final String SUBTREE_KEY = "skip-subtree-if";

  private static final List<String> WORDS =
      List.of(
          "scheduled",
          "notscheduled",
          "deadline",
          "notdeadline",
          "timestamp",
          "nottimestamp",
          "todo",
          "nottodo",
          "regexp",
          "notregexp");

  /** Something that is true of an entry or a subtree. */
  interface Condition {
    /** Tests the subjects of an entry or subtree, whose text is {@code range}. */
    boolean holds(List<Subject> subjects, Range range);
  }

  /** The skips among {@code keys}. {@code prefix} goes before a key in an error message. */
  static List<SkipRule> of(Map<String, List<String>> keys, String prefix) {
    List<SkipRule> skips = new ArrayList<>();
    for (String key : List.of(SUBTREE_KEY, ENTRY_KEY)) {
      Deque<String> words = new ArrayDeque<>(keys.getOrDefault(key, List.of()));
      List<Condition> conditions = new ArrayList<>();
      try {
        while (!words.isEmpty()) {
          conditions.add(condition(words));
        }
      } catch (UsageException e) {
        throw new UsageException(prefix + key + ": " + e.getMessage(), e);
      }
      if (!conditions.isEmpty()) {
        skips.add(new SkipRule(key.equals(SUBTREE_KEY), conditions));
      }
    }
    return skips;
  }

  /** How many subjects to leave out, from the one at {@code index} on; 0 to keep it. */
  int length(List<Subject> subjects, int index) {
    Subject first = subjects.get(index);
    Range range = subtree ? first.node().range() : first.ownRange();
    int end = index + 1;
    while (subtree && end < subjects.size() && range.contains(subjects.get(end).node().range())) {
      end++;
    }
    for (Condition condition : conditions) {
      if (condition.holds(subjects.subList(index, end), range)) {
        return end - index;
      }
    }
    return 0;
  }

  private static Condition condition(Deque<String> words) {
    String word = words.remove();
    if (!WORDS.contains(word)) {
      throw new UsageException(
          "unknown condition \"%s\"%s (the conditions are %s)"
              .formatted(
                  Strings.printable(word),
                  SpellingSuggester.suggestion(word, WORDS),
                  String.join(", ", WORDS)));
    }
    boolean negated = word.startsWith("not");
    Condition condition =
        switch (negated ? word.substring("not".length()) : word) {
          case "scheduled" -> any(subject -> subject.has(Timestamp.Kind.REMINDER));
          case "deadline" -> any(subject -> subject.has(Timestamp.Kind.DEADLINE));
          case "timestamp" ->
              any(subject -> Arrays.stream(Timestamp.Kind.values()).anyMatch(subject::has));
          case "todo" -> any(states(word, words));
          default -> found(UserRegex.compile(argument(word, "a regular expression", words)));
        };
    return negated ? (subjects, range) -> !condition.holds(subjects, range) : condition;
  }

  private static Predicate<Subject> states(String word, Deque<String> words) {
    StringJoiner states = new StringJoiner("|");
    do {
      states.add(argument(word, "keywords, or open or done,", words));
    } while (!words.isEmpty() && !WORDS.contains(words.element()));
    return StateFilter.parse(states.toString());
  }

  private static String argument(String word, String expected, Deque<String> words) {
    if (words.isEmpty() || words.element().isEmpty()) {
      throw new UsageException(word + " needs " + expected + " after it");
    }
    return words.remove();
  }

  private static Condition any(Predicate<Subject> test) {
    return (subjects, range) -> subjects.stream().anyMatch(test);
  }

  private static Condition found(UserRegex regex) {
    // Markdown's labels are also seen as Org's tags, so that :waiting: finds both.
    Condition labelled =
        any(
            subject ->
                subject instanceof MarkdownSubject
                    && !subject.task().labels().isEmpty()
                    && regex.isIn(subject.property("TAGS")));
    return (subjects, range) ->
        regex.isIn(subjects.get(0).source().text(range)) || labelled.holds(subjects, range);
  }
}
