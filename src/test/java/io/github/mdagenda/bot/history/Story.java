package io.github.mdagenda.bot.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One random history of a repository: people, another bot and runs take turns, and all is checked.
 */
final class Story {
  private final Scene scene;
  private final FileActs fileActs;
  private final FileChecks fileChecks;
  private final IssueChecks issueChecks;

  /** An act that is here twice is twice as likely. */
  private final List<Runnable> acts = new ArrayList<>();

  /** {@code forgeActs} are further acts that only this kind of forge allows. */
  Story(Scene scene, List<Runnable> forgeActs) {
    this.scene = scene;
    this.fileActs = new FileActs(scene);
    this.fileChecks = new FileChecks(scene);
    this.issueChecks = new IssueChecks(scene);
    IssueActs issueActs = new IssueActs(scene);
    StaleBot staleBot = new StaleBot(scene);
    allow(
        1, fileActs::add, fileActs::delete, fileActs::move, fileActs::reword, fileActs::reschedule);
    allow(1, fileActs::finishOccurrence, fileActs::editBelow);
    allow(2, fileActs::tickOrUntick, fileActs::postpone);
    allow(
        1,
        issueActs::closeLate,
        issueActs::closeByMerge,
        issueActs::reopen,
        issueActs::decorate,
        staleBot::sweepDashboard);
    allow(2, issueActs::close, staleBot::sweepReminder);
    allow(3, scene::skipDays);
    allow(5, this::cleanRun);
    acts.addAll(forgeActs);
  }

  void play(int steps) {
    scene.play(
        () -> {
          fileActs.add();
          fileActs.add();
          fileActs.add();
          for (int step = 0; step < steps; step++) {
            scene.pick(acts).run();
            fileChecks.always();
          }
          cleanRun();
        });
  }

  private void allow(int weight, Runnable... some) {
    for (Runnable act : some) {
      acts.addAll(Collections.nCopies(weight, act));
    }
  }

  private void cleanRun() {
    List<String> earlierDigests = scene.digests();
    scene.runBot("clean run");
    fileChecks.always();
    fileChecks.afterCleanRun();
    issueChecks.afterCleanRun(earlierDigests);
    scene.lastCleanRun = scene.today;
    scene.chores.forEach(Chore::settle);
    scene.promises.sweeps.keySet().removeIf(number -> scene.issue(number).isOpen());
  }
}
