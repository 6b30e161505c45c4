package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The model of one task. It has a noun of its own, by which its lines and its issues are known
 * without the bot's help.
 */
final class Chore {
  /** How a long title goes on, over a line break. */
  static final String WRAPPED_END =
      " and send the report to the steering\ncommittee and the auditors";

  /**
   * How far a task has come.
   *
   * @param doneThrough the last finished occurrence of an mdexpr repeat, or {@link LocalDate#MIN}
   */
  record Stage(boolean done, List<LocalDate> dates, LocalDate doneThrough) {}

  final String noun;
  final TaskWriter writer;

  /** The days between occurrences, or 0. */
  final int step;

  final boolean wrapped;

  /** The notes and sub-tasks, each a whole line that must stay in the file. */
  final List<String> linesBelow = new ArrayList<>();

  String file;
  String adjective = "";

  /** What its title is about: its noun, unless it shares its title with others. */
  String subject;

  boolean deleted;

  /** Where people left it, or where the bot has rightly taken it since. */
  Stage stage;

  /** A person has closed its issue as completed since the last clean run. */
  boolean mayBeFinished;

  /** It was moved, reworded or given other dates since the last clean run. */
  boolean edited;

  /** Its stage or the state of one of its issues was changed since the last clean run. */
  boolean touched = true;

  /** It was done at the last clean run, and no closing has come since. */
  boolean settledDone;

  /** How many ticked copies it had when the issue of one was last reopened. */
  int entriesSetAside;

  Chore(
      String noun,
      TaskWriter writer,
      String file,
      List<LocalDate> dates,
      int step,
      boolean wrapped) {
    this.noun = noun;
    this.subject = noun;
    this.writer = writer;
    this.file = file;
    this.stage = new Stage(false, dates, LocalDate.MIN);
    this.step = step;
    this.wrapped = wrapped;
  }

  /** The title as it is written, with its line break. */
  String writtenTitle() {
    return "Polish the " + adjective + subject + " gently" + (wrapped ? WRAPPED_END : "");
  }

  String title() {
    return writtenTitle().replace('\n', ' ');
  }

  boolean repeats() {
    return step > 0;
  }

  boolean isOpen() {
    return !deleted && !stage.done();
  }

  LocalDate firstDate() {
    return stage.dates().get(0);
  }

  /** The deadline, or else the only date. This is the one that its issue shows. */
  LocalDate lastDate() {
    return stage.dates().get(stage.dates().size() - 1);
  }

  /** Whether it is open and a date has come that is neither finished nor lapsed. */
  boolean isDue(LocalDate today) {
    boolean lapsed = writer == TaskWriter.PLAIN && firstDate().plusDays(7).isBefore(today);
    return isOpen() && !lapsed && arrivesBetween(stage.doneThrough(), today);
  }

  /** Whether one of its dates or occurrences lies after the first day and not after the second. */
  boolean arrivesBetween(LocalDate after, LocalDate through) {
    return !nextDateAfter(after).isAfter(through);
  }

  /** {@link LocalDate#MAX} if there is none. */
  LocalDate nextDateAfter(LocalDate day) {
    Stream<LocalDate> dates =
        repeats()
            ? Stream.iterate(firstDate(), date -> date.plusDays(step))
            : stage.dates().stream();
    return dates.filter(day::isBefore).findFirst().orElse(LocalDate.MAX);
  }

  /** Notes that a clean run has seen all that was done to it. */
  void settle() {
    mayBeFinished = false;
    edited = false;
    touched = false;
    settledDone = stage.done();
  }

  @Override
  public String toString() {
    return noun;
  }
}
