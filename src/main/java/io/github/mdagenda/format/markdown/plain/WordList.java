package io.github.mdagenda.format.markdown.plain;

import io.github.mdagenda.format.date.WordFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The content of {@code words.txt}, which is loaded when a file first needs it. */
final class WordList {
  static final WordList ALL = new WordList();

  /** The longest phrase has this many words, or characters in a script without blanks. */
  static final int LONGEST_PHRASE = 8;

  private static final int SHORTEST_STEM = 3;
  private static final String ACCENTED = "àáâãäåąçćèéêëęìíîïłñńòóôõöśùúûüźżё";
  private static final String UNACCENTED = "aaaaaaacceeeeeiiiilnnooooosuuuuzzе";

  /**
   * One meaning of a word.
   *
   * @param signs the file must have one of these for the meaning to count; none if it always does
   */
  record Meaning(Cue cue, List<String> signs) {}

  private final Map<String, List<Meaning>> phrases = new HashMap<>(4096);
  private final Map<String, List<Meaning>> stems = new HashMap<>();
  private final Set<String> beginnings = new HashSet<>(2048);

  private WordList() {
    List<String> signs = List.of();
    for (Map.Entry<String, String> entry : WordFile.entries(WordList.class, "words.txt", ": ")) {
      String name = entry.getKey();
      String[] words = entry.getValue().split(",", -1);
      if (name.equals("signs")) {
        signs = new ArrayList<>();
        for (String sign : words) {
          signs.add(sign.strip().replace('_', ' '));
        }
      } else {
        add(Cue.valueOf(name.toUpperCase(Locale.ROOT)), words, signs);
      }
    }
  }

  /** What {@code phrase}, which is {@link #fold folded}, can mean. */
  List<Meaning> meanings(String phrase) {
    return phrases.getOrDefault(phrase, List.of());
  }

  /** What the folded {@code word} can mean by its longest known stem. */
  List<Meaning> meaningsOfStem(String word) {
    for (int length = Math.min(word.length(), 16); length >= SHORTEST_STEM; length--) {
      List<Meaning> meanings = stems.get(word.substring(0, length));
      if (meanings != null) {
        return meanings;
      }
    }
    return List.of();
  }

  /** Whether a longer phrase begins with the folded {@code words}. */
  boolean continues(String words) {
    return beginnings.contains(words);
  }

  /** {@code text} in lower case and without accents. */
  static String fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char lower = Character.toLowerCase(chars[i]);
      int accented = lower < 0x80 ? -1 : ACCENTED.indexOf(lower);
      chars[i] = accented < 0 ? lower : UNACCENTED.charAt(accented);
    }
    return new String(chars);
  }

  /** Whether {@code c} is Chinese or Japanese, which are written without blanks. */
  static boolean isUnspaced(char c) {
    return c >= 0x3005 && c <= 0x9FFF && Character.isLetter(c);
  }

  private void add(Cue cue, String[] words, List<String> signs) {
    for (String written : words) {
      String word = fold(written.strip());
      boolean isAmbiguous = word.startsWith("?");
      boolean isStem = word.endsWith("*");
      word = word.substring(isAmbiguous ? 1 : 0, word.length() - (isStem ? 1 : 0));
      (isStem ? stems : phrases)
          .computeIfAbsent(word, key -> new ArrayList<>(1))
          .add(new Meaning(cue, isAmbiguous ? signs : List.of()));
      for (int end = 1; end < word.length(); end++) {
        if (word.charAt(end) == ' ' || isUnspaced(word.charAt(end))) {
          beginnings.add(word.substring(0, end));
        }
      }
    }
  }
}
