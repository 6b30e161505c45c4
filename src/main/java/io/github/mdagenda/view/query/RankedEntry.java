package io.github.mdagenda.view.query;

import static java.util.Objects.requireNonNullElse;

import io.github.mdagenda.core.agenda.Entry;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry, in Emacs' order: by time of day with untimed ones last, and then the most urgent first.
 * Equal ones go by file and line.
 *
 * @param time none for an entry that is carried onto today
 */
record RankedEntry(Entry entry, @Nullable LocalTime time, long urgency)
    implements Comparable<RankedEntry> {
  /** In Emacs, one step of priority outweighs this many days of lateness. */
  private static final long PRIORITY_STEP = 1000;

  private static final int MOST_DIGITS = 9;

  /** The urgency that priority alone gives: A is more urgent than B, and 1 than 2. */
  static long urgencyOf(Subject subject) {
    String priority = subject.priority();
    boolean number = priority.length() <= MOST_DIGITS;
    for (int i = 0; i < priority.length(); i++) {
      number &= Character.isDigit(priority.charAt(i));
    }
    return -PRIORITY_STEP * (number ? Integer.parseInt(priority) : priority.charAt(0));
  }

  static List<Entry> sorted(List<RankedEntry> ranked) {
    Collections.sort(ranked);
    List<Entry> entries = new ArrayList<>(ranked.size());
    for (RankedEntry one : ranked) {
      entries.add(one.entry);
    }
    return entries;
  }

  @Override
  public int compareTo(RankedEntry other) {
    int order =
        requireNonNullElse(time, LocalTime.MAX)
            .compareTo(requireNonNullElse(other.time, LocalTime.MAX));
    order = order != 0 ? order : Long.compare(other.urgency, urgency);
    order = order != 0 ? order : entry.task().file().compareTo(other.entry.task().file());
    order = order != 0 ? order : Integer.compare(entry.task().line(), other.entry.task().line());
    return order != 0 ? order : entry.note().compareTo(other.entry.note());
  }
}
