package io.github.mdagenda.bot.history;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The model of a task in a {@link RequestStory}: a {@link Chore}, and the boxes beneath it. */
final class Errand {
  /** What twins are about. Only their notes tell them apart. */
  static final String TWINS = "spoons";

  final Chore chore;

  /**
   * Whether each sub-task is ticked, by the one word that tells it from the others of this task.
   */
  final Map<String, Boolean> parts = new TreeMap<>();

  /** How often it was moved, reworded or given other dates since the last clean run. */
  int edits;

  /** It was finished, taken up again or moved on as a repeat since the last clean run. */
  boolean turned;

  /** Anything in its lines has changed since the last clean run. */
  boolean changed = true;

  /** There has been a day on which it was due. */
  boolean wasDue;

  /** The end of the link to its line, while the dashboard is known to have that. */
  Optional<String> link = Optional.empty();

  Errand(Chore chore) {
    this.chore = chore;
  }

  boolean isTwin() {
    return chore.subject.equals(TWINS);
  }

  /** A task that changes in several ways between two runs may be taken for a new one. */
  boolean isDoubtful() {
    return chore.deleted || edits > 1;
  }

  /** Whether its issue may have been closed since the last clean run. */
  boolean isShaken() {
    return isDoubtful() || turned || !chore.isOpen();
  }

  boolean isShownBy(SeenIssue issue) {
    return issue.isReminder() && (issue.title() + issue.text()).contains(chore.noun);
  }

  /** The line of the sub-task {@code part} in the task's {@code entry}. */
  static String lineOf(String part, String entry) {
    return entry
            .lines()
            .filter(line -> line.endsWith(part))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no " + part + " in " + entry))
        + "\n";
  }

  /** Notes that the task is at another stage in its file. */
  void reach(Chore.Stage stage) {
    turned |= chore.repeats() || stage.done() != chore.stage.done();
    changed = true;
    chore.stage = stage;
  }

  void settle() {
    edits = 0;
    turned = false;
    changed = false;
  }

  @Override
  public String toString() {
    return chore.noun;
  }
}
