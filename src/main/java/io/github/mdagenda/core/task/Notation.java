package io.github.mdagenda.core.task;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The syntax that a task is written in, which decides how it is finished. */
public enum Notation {
  MDEXPR,
  /** Obsidian Tasks' emoji. */
  TASKS,
  DATAVIEW,
  /**
   * {@code due:…}, {@code @due(…)} and {@code (Due: …)}, with todo.txt's {@code t:} and {@code
   * rec:}.
   */
  DUE,
  /** Obsidian Reminder's {@code (@…)}. */
  REMINDER,
  LOGSEQ,
  /** Obsidian Kanban's <code>&#64;{…}</code>. */
  KANBAN,
  /** The dates that people write with no notation: in tables, headings, lists and sentences. */
  PLAIN,
  ORG;

  /** Whether a repeat leaves its first date standing, and records what is finished beside it. */
  public boolean keepsFirstDate() {
    return this == MDEXPR;
  }

  /** Whether the {@code notations} setting switches it on and off. */
  public boolean isSelectable() {
    return this != PLAIN && this != ORG;
  }

  /** Whether its tasks are inferred from ordinary text. Those lapse, and may have no checkbox. */
  public boolean isInferred() {
    return this == PLAIN;
  }

  /** Whether it is written in Markdown files. */
  public boolean isMarkdown() {
    return this != ORG;
  }

  /** The notation that has this {@link #key}. */
  public static Optional<Notation> withKey(@Nullable String key) {
    return Arrays.stream(values()).filter(notation -> notation.key().equals(key)).findFirst();
  }

  /** The name in the {@code notations} setting. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
