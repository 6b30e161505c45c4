package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One random history of ticks and commands. No tick or comment starts a run of its own, as if each
 * such run were cancelled, so the bot must find them all in the issues.
 */
final class RequestStory {
  private final Scene scene;
  private final List<Errand> errands = new ArrayList<>();
  private final TickLedger ticks;
  private final SnoozeLedger snoozes;
  private final CommandLedger commands;
  private final ErrandActs pushes;
  private final int leadDays;

  /** An act that is here twice is twice as likely. */
  private final List<Runnable> acts = new ArrayList<>();

  /** The last run was a clean one, so the ledgers know what the bot's pull request holds. */
  private boolean isProposalKnown;

  /** {@code mishaps} are the runs that go wrong, if this kind of forge can arrange any. */
  RequestStory(Scene scene, List<Runnable> mishaps) {
    this.scene = scene;
    this.ticks = new TickLedger(scene, errands);
    this.snoozes = new SnoozeLedger(scene);
    this.commands = new CommandLedger(scene, errands, snoozes);
    this.pushes = new ErrandActs(scene, errands, ticks, commands);
    this.leadDays = scene.pick(List.of(0, 2, 5));
    allow(
        1,
        pushes::add,
        pushes::delete,
        pushes::reword,
        pushes::redate,
        pushes::rewordPart,
        pushes::deletePart,
        pushes::reorderParts);
    allow(2, pushes::move, pushes::tickOrUntick, pushes::togglePart);
    allow(
        1, commands::unreadable, commands::talk, commands::editIntoCommand, commands::removeLabel);
    allow(3, commands::snooze, commands::due, scene::skipDays);
    allow(5, ticks::tickTask, ticks::tickPart, this::cleanRun);
    mishaps.forEach(mishap -> acts.add(() -> disturb(mishap)));
  }

  void play(int steps) {
    scene.play(
        () -> {
          begin();
          for (int step = 0; step < steps; step++) {
            scene.pick(acts).run();
            filesChangeOnlyAsAsked();
          }
          cleanRun();
        });
  }

  private void begin() {
    scene.repository.configure("lead-days", Integer.toString(leadDays));
    scene.log.add("lead-days is " + leadDays);
    pushes.add();
    pushes.add();
    pushes.add();
    if (scene.oneIn(2)) {
      pushes.addTwins();
      allow(4, pushes::swapTwins);
    }
    cleanRun();
    if (scene.oneIn(2)) {
      scene.repository.protectBranch();
      scene.log.add("protect the branch");
      allow(3, this::merge);
      allow(2, this::decline);
    }
  }

  private void allow(int weight, Runnable... some) {
    Stream.of(some).forEach(act -> acts.addAll(Collections.nCopies(weight, act)));
  }

  private void disturb(Runnable mishap) {
    mishap.run();
    isProposalKnown = false;
    errands.forEach(errand -> errand.link = Optional.empty());
  }

  private void merge() {
    if (scene.repository.mergeProposal()) {
      scene.log.add("merge the pull request");
    }
  }

  private void decline() {
    if (isProposalKnown && scene.repository.declineProposal()) {
      scene.log.add("decline the pull request");
      ticks.decline();
      commands.decline();
    }
  }

  private void cleanRun() {
    List<String> earlier = scene.digests();
    scene.runBot("clean run");
    filesChangeOnlyAsAsked();
    ticks.afterCleanRun();
    commands.afterCleanRun();
    snoozes.afterCleanRun(
        scene.digests().stream().filter(text -> !earlier.contains(text)).toList());
    for (Errand errand : errands) {
      hasOneIssueWhileDue(errand);
      errand.settle();
      errand.link =
          Optional.of(errand.chore)
              .filter(Chore::isOpen)
              .map(
                  chore ->
                      "main/%s?%s#L%s)"
                          .formatted(
                              chore.file, scene.repository.sourceQuery(), scene.files.line(chore)));
    }
    isProposalKnown = true;
  }

  /** Each change uses up the request that it answers, so a second one fails. */
  private void filesChangeOnlyAsAsked() {
    for (Errand errand : errands) {
      if (!errand.chore.deleted) {
        errand.wasDue |= isDue(errand.chore);
        partsChangeOnlyAsAsked(errand);
        stageChangesOnlyAsAsked(errand);
        errand.wasDue |= isDue(errand.chore);
      }
    }
    ticks.noteWhatIsDone();
  }

  private void partsChangeOnlyAsAsked(Errand errand) {
    String entry = scene.files.current(errand.chore);
    assertThat(entry).as("the lines of %s", errand).contains(errand.chore.title());
    errand.parts.replaceAll(
        (part, was) -> {
          boolean is = !Errand.lineOf(part, entry).contains("[ ]");
          assertThat(is == was || (is && ticks.land(errand, part)))
              .as("the %s of %s changed only for a tick", part, errand)
              .isTrue();
          errand.changed |= is != was;
          return is;
        });
  }

  private void stageChangesOnlyAsAsked(Errand errand) {
    Chore chore = errand.chore;
    Chore.Stage was = chore.stage;
    Chore.Stage is = scene.files.stage(chore);
    if (is.equals(was)) {
      return;
    }
    errand.reach(is);
    boolean isMoved = !is.dates().equals(was.dates()) && commands.land(errand, chore.lastDate());
    boolean isAsked;
    if (chore.repeats()) {
      // A move to the next occurrence's day cannot be told from a tick, which outranks it.
      if (isMoved && chore.lastDate().equals(was.dates().get(0).plusDays(chore.step))) {
        ticks.excuse(errand);
      }
      isAsked = !is.done() && (isMoved || ticks.land(errand, ""));
    } else {
      isAsked =
          (isMoved || is.dates().equals(was.dates()))
              && (is.done() == was.done() || (is.done() && ticks.land(errand, "")));
    }
    assertThat(isAsked).as("somebody asked for %s to go from %s to %s", errand, was, is).isTrue();
    errand.edits += isMoved ? 1 : 0;
  }

  private boolean isDue(Chore chore) {
    boolean isWarned = chore.writer.hasDeadlineAlone() && chore.stage.dates().size() == 1;
    return chore.isOpen()
        && !chore.firstDate().minusDays(isWarned ? leadDays : 0).isAfter(scene.today);
  }

  private void hasOneIssueWhileDue(Errand errand) {
    Chore chore = errand.chore;
    List<SeenIssue> open =
        scene.repository.issues().stream()
            .filter(issue -> issue.isOpen() && errand.isShownBy(issue))
            .toList();
    boolean mayLapse = chore.writer == TaskWriter.PLAIN && chore.firstDate().isBefore(scene.today);
    int least = isDue(chore) && !chore.repeats() && !mayLapse ? 1 : 0;
    assertThat(open)
        .as("open issues of %s", errand)
        .hasSizeBetween(least, chore.isOpen() && errand.wasDue ? 1 : 0);
  }
}
