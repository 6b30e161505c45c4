package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What people do to the files. */
final class FileActs {
  static final List<String> NOUNS =
      List.of("badger", "kettle", "lantern", "marble", "orchid", "pigeon", "quartz", "walrus");
  private static final List<String> ADJECTIVES = List.of("old ", "big ", "red ");
  private static final List<Integer> STEPS = List.of(1, 1, 2, 7, 7);
  private static final List<String> NOTES =
      List.of(
          "  Ask in room %s first.",
          "  Note: the key is in drawer %s", "  See shelf %s for the cloth");

  private final Scene scene;
  private final TaskFiles files;
  private final Promises promises;
  private int linesWritten;

  FileActs(Scene scene) {
    this.scene = scene;
    this.files = scene.files;
    this.promises = scene.promises;
  }

  void add() {
    if (scene.chores.size() == NOUNS.size()) {
      return;
    }
    TaskWriter writer = scene.pick(List.of(TaskWriter.values()));
    int step = writer.hasRepeats() && scene.oneIn(2) ? scene.pick(STEPS) : 0;
    LocalDate day = someDay();
    List<LocalDate> dates =
        step == 0 && writer.hasTwoDates() && scene.oneIn(2)
            ? List.of(day, day.plusDays(4))
            : List.of(day);
    String file = scene.pick(TaskFiles.pathsFor(writer));
    boolean wrapped = writer.hasBox() && scene.oneIn(3);
    Chore chore = new Chore(NOUNS.get(scene.chores.size()), writer, file, dates, step, wrapped);
    if (scene.oneIn(2)) {
      chore.linesBelow.add(newNote());
    }
    if (scene.oneIn(3)) {
      chore.linesBelow.add(newSubTask());
    }
    String entry =
        writer.task(chore.writtenTitle(), dates, step, scene.oneIn(3))
            + String.join("", chore.linesBelow);
    scene.chores.add(chore);
    files.add(chore, entry, scene.oneIn(2));
    scene.log.add("add to " + file + "\n" + entry.indent(4).stripTrailing());
  }

  /** An untick competes with a closing that no run has seen yet, so it waits for one. */
  void tickOrUntick() {
    scene.withChore(
        chore -> !chore.stage.done() || chore.settledDone,
        chore -> {
          boolean done = !chore.stage.done();
          changeStage(done ? "tick" : "untick", chore, entry -> chore.writer.marked(entry, done));
          promises.done.put(chore, done);
          chore.settledDone = false;
          scene.issuesOf(chore).forEach(issue -> promises.open.remove(issue.number(), true));
        });
  }

  void delete() {
    scene.withChore(
        chore -> true,
        chore -> {
          files.remove(chore);
          scene.log.add("delete " + chore);
          chore.deleted = true;
          promises.touch(chore, scene.issuesOf(chore));
          promises.done.remove(chore);
          scene.issuesOf(chore).forEach(issue -> promises.open.remove(issue.number(), true));
        });
  }

  void move() {
    withUneditedChore(
        chore -> true,
        chore -> {
          String target = scene.pick(TaskFiles.pathsFor(chore.writer));
          files.move(chore, target, scene.oneIn(2));
          chore.file = target;
          scene.log.add("move " + chore + " to " + target);
        });
  }

  void reword() {
    withUneditedChore(
        chore -> true,
        chore -> {
          String old = chore.adjective + chore.noun;
          chore.adjective = chore.adjective.isEmpty() ? scene.pick(ADJECTIVES) : "";
          scene.rewrite("reword", chore, entry -> entry.replace(old, chore.adjective + chore.noun));
        });
  }

  void reschedule() {
    withUneditedChore(
        chore -> true,
        chore -> shift("reschedule", chore, ChronoUnit.DAYS.between(chore.firstDate(), someDay())));
  }

  /** Moves a repeat to a day before its next occurrence. */
  void postpone() {
    withUneditedChore(
        chore -> chore.step > 1 && !chore.touched,
        chore -> {
          shift("postpone", chore, 1 + scene.random.nextInt(chore.step - 1));
          scene.issuesOf(chore).stream()
              .filter(SeenIssue::isOpen)
              .forEach(issue -> promises.postponed.put(chore, issue.number()));
        });
  }

  /** Moves a repeat on by one step, which is how a person finishes an occurrence by hand. */
  void finishOccurrence() {
    withUneditedChore(Chore::repeats, chore -> shift("finish an occurrence of", chore, chore.step));
  }

  /** Rewrites a task's note or, if it has none, gives it a sub-task. */
  void editBelow() {
    scene.withChore(
        Chore::isOpen,
        chore -> {
          String entry = files.current(chore);
          Optional<String> note =
              chore.linesBelow.stream()
                  .filter(line -> entry.contains(line) && !line.contains("[ ]"))
                  .findFirst();
          String line = note.isPresent() ? newNote() : newSubTask();
          note.ifPresent(chore.linesBelow::remove);
          chore.linesBelow.add(line);
          scene.rewrite(
              "write below",
              chore,
              text -> note.map(old -> text.replace(old, line)).orElse(text + line));
        });
  }

  /**
   * A task that changes in every way between two runs is doubtful, and rightly gets a new issue.
   */
  private void withUneditedChore(Predicate<Chore> test, Consumer<Chore> act) {
    scene.withChore(
        test.and(chore -> chore.isOpen() && !chore.edited),
        chore -> {
          chore.edited = true;
          act.accept(chore);
        });
  }

  private void shift(String act, Chore chore, long days) {
    changeStage(act, chore, entry -> TaskFiles.shifted(chore, entry, days));
    scene.issuesOf(chore).forEach(issue -> promises.open.remove(issue.number(), false));
    promises.done.remove(chore, true);
  }

  private void changeStage(String act, Chore chore, UnaryOperator<String> change) {
    scene.rewrite(act, chore, change);
    chore.stage = files.stage(chore);
    promises.touch(chore, scene.issuesOf(chore));
  }

  private String newNote() {
    return scene.pick(NOTES).formatted(++linesWritten) + "\n";
  }

  private String newSubTask() {
    return "  - [ ] Fetch cloth " + ++linesWritten + "\n";
  }

  private LocalDate someDay() {
    return scene.today.plusDays(scene.random.nextInt(6) - 3);
  }
}
