package io.github.mdagenda.format.markdown;

import io.github.mdagenda.core.text.Offsets;
import io.github.mdagenda.core.text.Signs;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where a file has the triggers of each notation, so that most files and most blocks need not
 * be parsed. It looks for one rare character of each trigger, and checks the rest only there.
 */
final class Prefilter {
  /** Beside letters, the characters that are too common in Markdown to search for. */
  private static final String COMMON = " *_([";

  /**
   * One trigger.
   *
   * @param group the index of its list of triggers
   * @param anchor the index in {@code text} of the character to search for
   */
  private record AnchoredTrigger(int group, String text, int anchor) {}

  private final int groups;
  private final String anchors;
  private final AnchoredTrigger[][] byAnchor;
  private final Signs signs;

  Prefilter(List<List<String>> triggers) {
    Map<Character, List<AnchoredTrigger>> grouped = new LinkedHashMap<>();
    for (int group = 0; group < triggers.size(); group++) {
      for (String text : triggers.get(group)) {
        int anchor = 0;
        while (Character.isLetter(text.charAt(anchor))
            || COMMON.indexOf(text.charAt(anchor)) >= 0) {
          anchor++;
        }
        grouped
            .computeIfAbsent(text.charAt(anchor), key -> new ArrayList<>())
            .add(new AnchoredTrigger(group, text, anchor));
      }
    }
    StringBuilder characters = new StringBuilder();
    this.byAnchor = new AnchoredTrigger[grouped.size()][];
    for (Map.Entry<Character, List<AnchoredTrigger>> anchor : grouped.entrySet()) {
      byAnchor[characters.length()] = anchor.getValue().toArray(new AnchoredTrigger[0]);
      characters.append(anchor.getKey());
    }
    this.groups = triggers.size();
    this.anchors = characters.toString();
    this.signs = new Signs(anchors);
  }

  Signs signs() {
    return signs;
  }

  /** For each list of triggers, where {@code source} has one of them. */
  List<Offsets> search(SourceFile source) {
    List<Offsets> found = new ArrayList<>(groups);
    for (int group = 0; group < groups; group++) {
      found.add(new Offsets(8));
    }
    String text = source.text();
    for (int at : source.offsetsOf(signs)) {
      for (AnchoredTrigger trigger : byAnchor[anchors.indexOf(text.charAt(at))]) {
        int length = trigger.text.length();
        if (length == 1 || text.regionMatches(true, at - trigger.anchor, trigger.text, 0, length)) {
          found.get(trigger.group).add(at);
        }
      }
    }
    return found;
  }
}
