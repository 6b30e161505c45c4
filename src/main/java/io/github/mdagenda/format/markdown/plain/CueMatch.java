package io.github.mdagenda.format.markdown.plain;

import java.util.Set;

/**
 * A word or a known phrase of a text. In scripts without blanks, an unknown character is a word.
 */
record CueMatch(int start, int end, Set<Cue> cues) {
  boolean is(Cue cue) {
    return cues.contains(cue);
  }
}
