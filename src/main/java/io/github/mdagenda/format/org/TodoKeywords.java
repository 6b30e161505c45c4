package io.github.mdagenda.format.org;

import io.github.mdagenda.core.task.StateKeywords;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The TODO keywords of one file, in the sequences that declare them. */
public final class TodoKeywords {
  private final List<Sequence> sequences;
  private final StateKeywords states;
  private final Set<String> all;
  private final Set<String> done;

  /**
   * One {@code #+TODO} line.
   *
   * @param types whether it is a {@code #+TYP_TODO}, whose keywords are alternatives and not steps
   * @param words as written, such as {@code WAIT(w@/!)} and {@code |}
   */
  record Sequence(boolean types, List<String> words) {
    /** Its keywords, without their keys and logging marks. */
    public StateKeywords states() {
      return StateKeywords.of(words.stream().map(TodoKeywords::name).toList());
    }
  }

  TodoKeywords(List<Sequence> sequences) {
    this.sequences = List.copyOf(sequences);
    Set<String> keywords = new LinkedHashSet<>();
    Set<String> finished = new LinkedHashSet<>();
    for (Sequence sequence : sequences) {
      keywords.addAll(sequence.states().all());
      finished.addAll(sequence.states().done());
    }
    List<String> open = new ArrayList<>(keywords);
    if (finished.isEmpty() && !open.isEmpty()) {
      finished.add(open.get(open.size() - 1));
    }
    open.removeAll(finished);
    this.all = keywords;
    this.done = finished;
    this.states = new StateKeywords(List.copyOf(open), List.copyOf(finished));
  }

  /** The keywords of a file that declares none. */
  public static TodoKeywords of(StateKeywords states) {
    List<String> words = new ArrayList<>(states.open());
    words.add("|");
    words.addAll(states.done());
    return new TodoKeywords(List.of(new Sequence(false, words)));
  }

  /** {@code WAIT} for {@code WAIT(w@/!)}. */
  public static String name(String word) {
    int parenthesis = word.indexOf('(');
    return parenthesis > 0 && word.endsWith(")") ? word.substring(0, parenthesis) : word;
  }

  List<Sequence> sequences() {
    return sequences;
  }

  /** The open and the done keywords of all sequences. */
  public StateKeywords states() {
    return states;
  }

  public boolean contains(String word) {
    return all.contains(word);
  }

  public boolean isDone(String keyword) {
    return done.contains(keyword);
  }

  /** The first sequence that has {@code keyword}. */
  Optional<Sequence> sequenceOf(String keyword) {
    return sequences.stream().filter(one -> one.states().all().contains(keyword)).findFirst();
  }
}
