package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The pushes that come between a person's request and the run that reads it. */
record ErrandActs(Scene scene, List<Errand> errands, TickLedger ticks, CommandLedger commands) {
  private static final List<String> PARTS = List.of("cloth", "ladder", "bucket");

  void add() {
    TaskWriter writer = scene.pick(List.of(TaskWriter.values()));
    int step = writer.hasRepeats() && scene.oneIn(4) ? scene.pick(List.of(1, 7)) : 0;
    LocalDate day = scene.today.plusDays(scene.random.nextInt(7) - 3);
    List<LocalDate> dates =
        step == 0 && writer.hasTwoDates() && scene.oneIn(4)
            ? List.of(day, day.plusDays(4))
            : List.of(day);
    add(writer, scene.pick(TaskFiles.pathsFor(writer)), dates, step, false);
  }

  /** Two tasks of one title and date, in one file or in two. Plain dates would count as one. */
  void addTwins() {
    TaskWriter writer = scene.pick(List.copyOf(EnumSet.complementOf(EnumSet.of(TaskWriter.PLAIN))));
    String file = scene.pick(TaskFiles.pathsFor(writer));
    add(writer, file, List.of(scene.today), 0, true);
    add(
        writer,
        scene.oneIn(3) ? scene.pick(TaskFiles.pathsFor(writer)) : file,
        List.of(scene.today),
        0,
        true);
  }

  void delete() {
    with(
        errand -> true,
        errand -> {
          scene.files.remove(errand.chore);
          errand.chore.deleted = true;
          scene.log.add("delete " + errand);
        });
  }

  /** Within one file this reorders the tasks. */
  void move() {
    edit(
        errand -> {
          Chore chore = errand.chore;
          String target =
              scene.oneIn(2) ? chore.file : scene.pick(TaskFiles.pathsFor(chore.writer));
          boolean atEnd = scene.oneIn(2);
          scene.files.move(chore, target, atEnd);
          chore.file = target;
          scene.log.add(
              "move " + errand + (atEnd ? " to the end of " : " to the start of ") + target);
        });
  }

  /** Moves the upper twin down, so that each has the other's place among them. */
  void swapTwins() {
    errands.stream()
        .filter(errand -> errand.isTwin() && !errand.chore.deleted)
        .min(Comparator.comparingLong(errand -> scene.files.line(errand.chore)))
        .ifPresent(
            errand -> {
              scene.files.move(errand.chore, errand.chore.file, false);
              errand.changed = true;
              scene.log.add("move the twin " + errand + " down");
            });
  }

  void reword() {
    edit(
        errand -> {
          Chore chore = errand.chore;
          String old = chore.title();
          chore.adjective = chore.adjective.isEmpty() ? "old " : "";
          scene.rewrite("reword", errand.chore, entry -> entry.replace(old, chore.title()));
        });
  }

  void redate() {
    edit(
        errand -> {
          int days = scene.pick(List.of(-2, -1, 1, 3));
          scene.rewrite(
              "redate", errand.chore, entry -> TaskFiles.shifted(errand.chore, entry, days));
          errand.reach(scene.files.stage(errand.chore));
          commands.outdate(errand);
        });
  }

  /** An untick competes with a tick that no run has seen yet, so it waits for one. */
  void tickOrUntick() {
    with(
        errand ->
            !errand.chore.repeats() && (errand.chore.isOpen() || !ticks.isPending(errand, "")),
        errand -> {
          boolean done = errand.chore.isOpen();
          scene.rewrite(
              done ? "tick" : "untick",
              errand.chore,
              entry -> errand.chore.writer.marked(entry, done));
          errand.reach(scene.files.stage(errand.chore));
        });
  }

  /** Takes back, in the file, a sub-task's tick or ticks one there. */
  void togglePart() {
    withPart(
        (errand, part) -> {
          boolean wasDone = errand.parts.get(part);
          if (!wasDone || !ticks.isPending(errand, part)) {
            errand.parts.put(part, !wasDone);
            rewritePart(
                "toggle",
                errand,
                part,
                line -> (wasDone ? "  - [ ]" : "  - [X]") + line.substring(7));
          }
        });
  }

  void rewordPart() {
    withPart(
        (errand, part) ->
            rewritePart(
                "reword", errand, part, line -> line.replace("the " + part, "the clean " + part)));
  }

  void deletePart() {
    withPart(
        (errand, part) -> {
          errand.parts.remove(part);
          rewritePart("delete", errand, part, line -> "");
        });
  }

  void reorderParts() {
    withPart(
        (errand, part) ->
            scene.rewrite(
                "reorder",
                errand.chore,
                entry -> {
                  String line = Errand.lineOf(part, entry);
                  return entry.replace(line, "") + line;
                }));
  }

  private void add(
      TaskWriter writer, String file, List<LocalDate> dates, int step, boolean isTwin) {
    if (errands.size() == FileActs.NOUNS.size()) {
      return;
    }
    Chore chore = new Chore(FileActs.NOUNS.get(errands.size()), writer, file, dates, step, false);
    Errand errand = new Errand(chore);
    chore.subject = isTwin ? Errand.TWINS : chore.noun;
    StringBuilder entry = new StringBuilder(writer.task(chore.title(), dates, step, false));
    if (step == 0) {
      entry.append("  Ask about the %s.\n".formatted(chore.noun));
      for (String part : PARTS.subList(0, 1 + scene.random.nextInt(PARTS.size()))) {
        errand.parts.put(part, false);
        entry.append("  - [ ] Go and fetch the %s\n".formatted(part));
      }
    }
    errands.add(errand);
    boolean atEnd = scene.oneIn(2);
    scene.files.add(chore, entry.toString(), atEnd);
    scene.log.add(
        "add to the "
            + (atEnd ? "end of " : "start of ")
            + file
            + "\n"
            + entry.toString().indent(4).stripTrailing());
  }

  /** Prefers the tasks that somebody has asked something of. */
  private void with(Predicate<Errand> test, Consumer<Errand> act) {
    List<Errand> all =
        errands.stream().filter(errand -> !errand.chore.deleted).filter(test).toList();
    List<Errand> asked =
        all.stream().filter(errand -> ticks.concern(errand) || commands.concern(errand)).toList();
    scene.withOneOf(
        asked.isEmpty() || scene.oneIn(4) ? all : asked,
        errand -> {
          errand.changed = true;
          act.accept(errand);
        });
  }

  private void edit(Consumer<Errand> act) {
    with(
        errand -> errand.chore.isOpen() && errand.edits == 0,
        errand -> {
          errand.edits++;
          act.accept(errand);
        });
  }

  private void withPart(BiConsumer<Errand, String> act) {
    with(
        errand -> !errand.parts.isEmpty(),
        errand -> act.accept(errand, scene.pick(List.copyOf(errand.parts.keySet()))));
  }

  private void rewritePart(String act, Errand errand, String part, UnaryOperator<String> change) {
    scene.rewrite(
        act + " the " + part + " of",
        errand.chore,
        entry -> {
          String line = Errand.lineOf(part, entry);
          return entry.replace(line, change.apply(line));
        });
  }
}
