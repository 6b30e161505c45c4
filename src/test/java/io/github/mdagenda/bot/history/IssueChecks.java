package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;

/** What must be true of the issues after a run in which nothing went wrong. */
final class IssueChecks {
  private final Scene scene;
  private final Promises promises;

  IssueChecks(Scene scene) {
    this.scene = scene;
    this.promises = scene.promises;
  }

  /** {@code earlierDigests} are those that were there before the run. */
  void afterCleanRun(List<String> earlierDigests) {
    for (Chore chore : scene.chores) {
      List<SeenIssue> issues = scene.issuesOf(chore);
      hasOneIssueWhileDue(chore, issues);
      issues.forEach(issue -> showsItsTask(chore, issue));
      issues.forEach(issue -> startsNoWar(chore, issue));
    }
    peopleWin();
    repeatsKeepTheirPace();
    dashboardGoesOn(earlierDigests);
    scene.repository.issues().forEach(IssueChecks::hasNoDoubledComment);
  }

  private void hasOneIssueWhileDue(Chore chore, List<SeenIssue> issues) {
    if (!chore.deleted) {
      assertThat(issues.stream().filter(issue -> issue.isOpen() || !chore.repeats()))
          .as("issues of %s", chore)
          .hasSizeLessThan(2);
    }
    if (!chore.isOpen()) {
      assertThat(issues)
          .as("issues of the ended %s", chore)
          .allMatch(issue -> !issue.isOpen() || promises.reopened.contains(issue.number()));
    } else if (chore.isDue(scene.today)) {
      assertThat(issues)
          .as("issues of the due %s", chore)
          .anyMatch(
              issue -> issue.isOpen() || issue.closedByPerson() || awaitsNextDate(chore, issue));
    }
  }

  /** A sweep keeps an issue closed only until one of the task's dates arrives. */
  private boolean awaitsNextDate(Chore chore, SeenIssue issue) {
    Promises.Sweep sweep = promises.sweeps.get(issue.number());
    return sweep != null && !chore.arrivesBetween(sweep.day(), scene.today);
  }

  private void showsItsTask(Chore chore, SeenIssue issue) {
    boolean leftToPeople =
        promises.retitled.contains(issue.number()) || promises.reopened.contains(issue.number());
    if (issue.isOpen() && chore.isOpen() && !leftToPeople) {
      assertThat(issue.title()).as("the title of %s", issue).isEqualTo(chore.title());
    }
  }

  private void startsNoWar(Chore chore, SeenIssue issue) {
    boolean noNews =
        Optional.ofNullable(promises.sweeps.get(issue.number()))
            .flatMap(Promises.Sweep::toldThrough)
            .filter(day -> !chore.arrivesBetween(day, scene.today))
            .isPresent();
    if (noNews) {
      assertThat(scene.issuesOf(chore))
          .as("issues of the swept %s, with no new date", chore)
          .noneMatch(SeenIssue::isOpen);
    }
  }

  private void peopleWin() {
    promises.open.forEach(
        (number, open) ->
            assertThat(scene.issue(number).isOpen())
                .as("#%s is as a person left it", number)
                .isEqualTo(open));
    promises.typedLines.forEach(
        (number, lines) -> assertThat(scene.issue(number).body()).contains(lines));
    promises.comments.forEach(
        (number, texts) -> assertThat(scene.issue(number).comments()).containsAll(texts));
    promises.retitled.forEach(
        number -> assertThat(scene.issue(number).title()).startsWith(IssueActs.OWN_TITLE));
    promises.labelled.forEach(
        number -> assertThat(scene.issue(number).labels()).contains(IssueActs.OWN_LABEL));
  }

  private void repeatsKeepTheirPace() {
    promises.postponed.forEach(
        (chore, number) ->
            assertThat(scene.issue(number).isOpen())
                .as("#%s of the postponed %s is open", number, chore)
                .isTrue());
    promises.pauses.forEach(
        (chore, pause) -> {
          if (scene.today.isBefore(pause.nextDate())) {
            assertThat(scene.issuesOf(chore))
                .as("issues of %s before its next date, %s", chore, pause.nextDate())
                .noneMatch(issue -> issue.isOpen() || issue.number() > pause.lastIssue());
          }
        });
  }

  private void dashboardGoesOn(List<String> earlierDigests) {
    SeenIssue dashboard = liveDashboard();
    for (Chore chore : scene.chores) {
      if (chore.isDue(scene.today)
          && scene.issuesOf(chore).stream().noneMatch(SeenIssue::closedByPerson)) {
        assertThat(dashboard.text()).as("the dashboard").contains(chore.noun);
        isInTheDigest(chore, earlierDigests);
      }
    }
  }

  /** The open one or, if all that were open have been swept, the one swept last. */
  private SeenIssue liveDashboard() {
    List<SeenIssue> open = dashboards().stream().filter(SeenIssue::isOpen).toList();
    List<SeenIssue> swept = dashboards().stream().filter(this::isSwept).toList();
    if (swept.isEmpty()) {
      assertThat(open).as("open dashboards").hasSize(1);
      return open.get(0);
    }
    assertThat(swept).as("swept dashboards").noneMatch(SeenIssue::isOpen);
    assertThat(open)
        .as("open dashboards after a sweep, which only an earlier overlap may leave")
        .hasSizeLessThan(2)
        .allMatch(issue -> promises.dashboardsAtSweep.contains(issue.number()));
    return open.isEmpty() ? scene.issue(promises.dashboardSweptLast) : open.get(0);
  }

  /** A day's digest is written once, and is left out if nothing but reminders has come. */
  private void isInTheDigest(Chore chore, List<String> earlierDigests) {
    List<String> todays =
        scene.digests().stream()
            .filter(text -> lead(text).contains(SeenIssue.worded(scene.today)))
            .toList();
    if (!chore.repeats() && chore.writer.hasDeadlineAlone() && chore.stage.dates().size() == 1) {
      assertThat(todays).as("today's digest, since %s is due", chore).isNotEmpty();
    }
    todays.stream()
        .filter(text -> !earlierDigests.contains(text))
        .forEach(text -> assertThat(text).as("today's digest").contains(chore.noun));
  }

  private static void hasNoDoubledComment(SeenIssue issue) {
    assertThat(issue.botComments().stream().map(IssueChecks::lead))
        .as("comments on %s", issue)
        .doesNotHaveDuplicates();
  }

  /** The words before a comment's first colon, which name the date that it is about. */
  private static String lead(String comment) {
    return comment.split(":", 2)[0];
  }

  private boolean isSwept(SeenIssue issue) {
    return promises.sweeps.containsKey(issue.number());
  }

  private List<SeenIssue> dashboards() {
    return scene.repository.issues().stream().filter(SeenIssue::isDashboard).toList();
  }
}
