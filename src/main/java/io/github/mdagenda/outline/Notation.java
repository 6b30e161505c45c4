package io.github.mdagenda.outline;

import java.util.Locale;

/** The syntax that an item is written in, which decides how it is finished. */
public enum Notation {
  MDEXPR,
  /** Obsidian Tasks' emoji. */
  TASKS,
  DATAVIEW,
  /** {@code due:…}, {@code @due(…)} and {@code (Due: …)}. */
  DUE,
  /** Obsidian Reminder's {@code (@…)}. */
  REMINDER,
  LOGSEQ,
  ORG;

  /** The name in the {@code notations} setting. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
