package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the acts so far oblige the bot to. An act adds promises, and ends those that it outdates.
 */
final class Promises {
  /**
   * A closing by another bot.
   *
   * @param toldThrough the day up to which the bot is sure to have announced the task's dates as
   *     they stand; empty if it may have news, and so a reason to reopen the issue
   */
  record Sweep(LocalDate day, Optional<LocalDate> toldThrough) {}

  /** A repeat has no open issue, and none after {@code lastIssue}, before its next date. */
  record Pause(int lastIssue, LocalDate nextDate) {}

  /** Whether an issue is open, as a person last left it. */
  final Map<Integer, Boolean> open = new HashMap<>();

  /** Whether a task ends up done, where a person's last act decides that. */
  final Map<Chore, Boolean> done = new HashMap<>();

  /** The open issue of a repeat that was postponed. */
  final Map<Chore, Integer> postponed = new HashMap<>();

  final Map<Chore, Pause> pauses = new HashMap<>();

  /**
   * Where a repeat stood when a person closed its issue as completed. It must move on from there.
   */
  final Map<Chore, Chore.Stage> toMoveOn = new HashMap<>();

  final Map<Integer, Sweep> sweeps = new HashMap<>();
  final Set<Integer> dashboardsAtSweep = new HashSet<>();
  int dashboardSweptLast;
  final Set<Integer> reopened = new HashSet<>();
  final Set<Integer> retitled = new HashSet<>();
  final Set<Integer> labelled = new HashSet<>();
  final Map<Integer, List<String>> typedLines = new HashMap<>();
  final Map<Integer, List<String>> comments = new HashMap<>();

  /** Ends the promises that hold only while a task and its issues are left as they are. */
  void touch(Chore chore, List<SeenIssue> issues) {
    chore.touched = true;
    postponed.remove(chore);
    pauses.remove(chore);
    toMoveOn.remove(chore);
    for (SeenIssue issue : issues) {
      sweeps.computeIfPresent(
          issue.number(), (number, sweep) -> new Sweep(sweep.day(), Optional.empty()));
    }
  }
}
