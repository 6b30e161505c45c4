package io.github.mdagenda.format.markdown.plain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Splits one file's text into {@link CueMatch}s, with the meanings that its languages give them.
 */
final class CueWords {
  private final String fileText;
  private final Map<List<String>, Boolean> languages = new HashMap<>();

  CueWords(String fileText) {
    this.fileText = fileText;
  }

  /** The words of {@code text} from {@code from} up to {@code to}. */
  List<CueMatch> words(String text, int from, int to) {
    List<CueMatch> words = new ArrayList<>();
    for (int at = nextWord(text, from, to); at < to; ) {
      CueMatch word = longestAt(text, at, to);
      words.add(word);
      at = nextWord(text, word.end(), to);
    }
    return words;
  }

  /** The first of the {@link #words} of {@code text}, found without reading the others. */
  Optional<CueMatch> firstWord(String text) {
    int at = nextWord(text, 0, text.length());
    return at < text.length() ? Optional.of(longestAt(text, at, text.length())) : Optional.empty();
  }

  /** All that the words of {@code text} say. */
  Set<Cue> cues(String text) {
    Set<Cue> cues = EnumSet.noneOf(Cue.class);
    for (CueMatch word : words(text, 0, text.length())) {
      cues.addAll(word.cues());
    }
    return cues;
  }

  private CueMatch longestAt(String text, int start, int limit) {
    int end = wordEnd(text, start, limit);
    String phrase = WordList.fold(text.substring(start, end));
    List<WordList.Meaning> meanings = new ArrayList<>(WordList.ALL.meanings(phrase));
    meanings.addAll(WordList.ALL.meaningsOfStem(phrase));
    CueMatch longest = new CueMatch(start, end, meanings, this);
    for (int i = 1; i < WordList.LONGEST_PHRASE && WordList.ALL.continues(phrase); i++) {
      int next = nextWord(text, end, limit);
      if (next == limit || next > end + 1) {
        break;
      }
      String joint = WordList.isUnspaced(text.charAt(next)) && next == end ? "" : " ";
      end = wordEnd(text, next, limit);
      phrase = phrase + joint + WordList.fold(text.substring(next, end));
      CueMatch longer = new CueMatch(start, end, WordList.ALL.meanings(phrase), this);
      longest = longer.cues().isEmpty() ? longest : longer;
    }
    return longest;
  }

  /** Whether the file is in a language in which a word has {@code meaning}. */
  boolean allow(WordList.Meaning meaning) {
    return meaning.signs().isEmpty() || languages.computeIfAbsent(meaning.signs(), this::hasAny);
  }

  private boolean hasAny(List<String> signs) {
    return signs.stream().anyMatch(fileText::contains);
  }

  private static int nextWord(String text, int from, int limit) {
    int at = from;
    while (at < limit && !Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Digits and letters are separate words, so that "5pm" and "HW1" show theirs. */
  private static int wordEnd(String text, int start, int limit) {
    char first = text.charAt(start);
    int end = start + 1;
    while (end < limit
        && !WordList.isUnspaced(first)
        && !WordList.isUnspaced(text.charAt(end))
        && (Character.isDigit(first)
            ? Character.isDigit(text.charAt(end))
            : Character.isLetter(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
