package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Another bot, which closes idle issues under its own login or under that of every workflow. */
record StaleBot(Scene scene) {
  private static final List<String> LOGINS = List.of("stale[bot]", "github-actions[bot]");

  void sweepReminder() {
    scene.withReminder(
        (chore, issue) -> issue.isOpen() && !scene.mergedToday.contains(issue.number()),
        (chore, issue) -> {
          Promises promises = scene.promises;
          Optional<LocalDate> toldThrough =
              Optional.of(scene.lastCleanRun).filter(day -> !chore.touched);
          promises.touch(chore, scene.issuesOf(chore));
          promises.open.remove(issue.number());
          sweep(issue, toldThrough);
          scene.setAsideIfDuplicate(chore, issue);
        });
  }

  void sweepDashboard() {
    List<SeenIssue> dashboards =
        scene.repository.issues().stream()
            .filter(issue -> issue.isDashboard() && issue.isOpen())
            .toList();
    dashboards.forEach(issue -> scene.promises.dashboardsAtSweep.add(issue.number()));
    scene.withOneOf(
        dashboards,
        issue -> {
          sweep(issue, Optional.empty());
          scene.promises.dashboardSweptLast = issue.number();
        });
  }

  private void sweep(SeenIssue issue, Optional<LocalDate> toldThrough) {
    String login = scene.pick(LOGINS);
    boolean completed = scene.oneIn(2);
    scene.repository.sweep(issue.number(), login, completed, scene.oneIn(2));
    scene.promises.sweeps.put(issue.number(), new Promises.Sweep(scene.today, toldThrough));
    scene.log.add(login + " sweeps " + issue + (completed ? " as completed" : " as not planned"));
  }
}
