package io.github.mdagenda.bot.identity;

import io.github.mdagenda.core.text.SpellingSuggester;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A title as the words that carry its meaning. Scripts without blanks count by character. */
record TitleWords(List<String> list) {
  private static final Pattern WORD =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]"
              + "|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");

  private static final int SHORTEST_ABBREVIATION = 4;
  private static final int SHORTEST_MISSPELT = 6;

  static TitleWords of(String title) {
    return new TitleWords(
        WORD.matcher(title.toLowerCase(Locale.ROOT)).results().map(word -> word.group()).toList());
  }

  /**
   * Whether one title is the other with words added, spelt out or corrected. A replaced word or
   * another number makes another task: staging is not production, and 2.0 is not 3.0.
   */
  boolean resembles(TitleWords other) {
    List<String> shorter = list.size() <= other.list.size() ? list : other.list;
    List<String> longer = list.size() <= other.list.size() ? other.list : list;
    boolean mostlyKept =
        shorter.size() == longer.size()
            || (shorter.size() > 1 && shorter.size() * 2 >= longer.size());
    if (!mostlyKept || !numbers().equals(other.numbers())) {
      return false;
    }
    return holds(longer, shorter);
  }

  /** Whether one title has all the words of the other, in their order. */
  boolean overlaps(TitleWords other) {
    return !list.isEmpty()
        && !other.list.isEmpty()
        && (holds(list, other.list) || holds(other.list, list));
  }

  private static boolean holds(List<String> longer, List<String> shorter) {
    int found = 0;
    for (String word : longer) {
      if (found < shorter.size() && isSame(word, shorter.get(found))) {
        found++;
      }
    }
    return found == shorter.size();
  }

  List<String> numbers() {
    return list.stream().filter(word -> word.chars().anyMatch(Character::isDigit)).toList();
  }

  private static boolean isSame(String one, String other) {
    int shortest = Math.min(one.length(), other.length());
    int longest = Math.max(one.length(), other.length());
    return one.equals(other)
        || (shortest >= SHORTEST_ABBREVIATION && (one.startsWith(other) || other.startsWith(one)))
        || (longest >= SHORTEST_MISSPELT
            && longest - shortest <= 1
            && SpellingSuggester.distance(one, other) <= 1);
  }
}
