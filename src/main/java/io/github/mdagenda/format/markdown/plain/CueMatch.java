package io.github.mdagenda.format.markdown.plain;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A word or a known phrase of a text. In scripts without blanks, an unknown character is a word.
 */
record CueMatch(int start, int end, List<WordList.Meaning> meanings, CueWords languages) {
  /**
   * Asks for the file's languages only where they decide it, since that searches the whole file.
   */
  boolean is(Cue cue) {
    for (int i = 0; i < meanings.size(); i++) {
      if (meanings.get(i).cue() == cue && languages.allow(meanings.get(i))) {
        return true;
      }
    }
    return false;
  }

  Set<Cue> cues() {
    Set<Cue> cues = EnumSet.noneOf(Cue.class);
    for (WordList.Meaning meaning : meanings) {
      if (languages.allow(meaning)) {
        cues.add(meaning.cue());
      }
    }
    return cues;
  }
}
