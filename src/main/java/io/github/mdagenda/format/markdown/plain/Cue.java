package io.github.mdagenda.format.markdown.plain;

/** What a word says about a date near it. The words themselves are in {@code words.txt}. */
enum Cue {
  /** A phrase whose parts would mislead, such as "due to". */
  NEUTRAL,
  /** Names a deadline: "due", "ETA". */
  DUE,
  /** Makes a deadline only directly before a date: "by", "until". */
  BY,
  /** Makes a deadline only directly after a date, as in Chinese and Japanese. */
  AFTER,
  /** May stand between a cue and its date: "on", "is". */
  FILLER,
  /** Names a plan: "roadmap", "important dates". */
  PLAN,
  /** Names a record of the past, or data: "changelog", "members". */
  HISTORY,
  /** Names notes that bear their own date, and may hold deadlines: "minutes". */
  MINUTES,
  /** Says when something was written or happened: "updated", "since". */
  STAMP,
  /** Puts a sentence in the future: "will", "planned". */
  FUTURE,
  /** Asks for something: "must", "please". */
  REQUEST,
  /** Puts a sentence in the past: "was". */
  PAST,
  DONE,
  CANCELLED,
  /** Names a column or a label of dates: "when". */
  DATE,
  /** Names a column of first days. */
  START,
  /** Names the column that says what a row is: "milestone", "topic". */
  NAME,
  /** Names a column of releases. */
  VERSION,
  /** Names a column of people. */
  PERSON,
  /** Names a column or a label that says how far the work is. */
  STATUS,
  /** Names a column in a table of people's terms of office. */
  TERM,
  /** Names a column that is filled in once the work is over: "actual", "delay". */
  OUTCOME,
  /** After a date, leaves its end open: "and beyond". */
  ONWARD,
  /** Opens a text that only illustrates something: "for example". */
  EXAMPLE,
  /** Is usually followed by its number: "phase", "sprint". */
  NUMBERED
}
