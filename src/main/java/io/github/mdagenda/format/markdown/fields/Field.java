package io.github.mdagenda.format.markdown.fields;

import io.github.mdagenda.core.task.Interval;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.text.Range;
import org.jspecify.annotations.Nullable;

/**
 * Something that another tool's notation says about a task, such as {@code 📅 2026-03-15}.
 *
 * @param range all of it in the file
 * @param valueStart the offset in the file of {@code value}
 * @param step the repeat that is written inside a date, as in Logseq
 */
public record Field(
    Kind kind,
    Notation notation,
    Range range,
    String value,
    int valueStart,
    @Nullable Interval step) {

  /** A field that has no repeat of its own. */
  public Field(Kind kind, Notation notation, Range range, String value, int valueStart) {
    this(kind, notation, range, value, valueStart, null);
  }

  /** What a field gives. The dates come first, in the order in which a repeat prefers them. */
  public enum Kind {
    DEADLINE,
    SCHEDULED,
    START,
    REMINDER,
    /** The time of day of a Kanban card's date. */
    TIME,
    REPEAT,
    PRIORITY,
    ID,
    ON_COMPLETION,
    /** Logseq's {@code TODO}. */
    KEYWORD,
    /** Obsidian's {@code ^name}, which must stay last on its line. */
    BLOCK_LINK,
    /** The day that the task was finished on. */
    FINISHED,
    /** Whatever else belongs to this occurrence alone: when it was created, what it waits for. */
    HISTORY
  }

  public boolean isDate() {
    return kind.compareTo(Kind.REMINDER) <= 0;
  }

  public Range valueRange() {
    return new Range(valueStart, valueStart + value.length());
  }
}
