package io.github.mdagenda.bot.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What people do to the issues. */
final class IssueActs {
  static final String OWN_TITLE = "Mine: ";
  static final String OWN_LABEL = "mine";
  private static final String END_OF_BOT_TEXT = "<!-- /mdagenda -->";

  private final Scene scene;
  private final HostedRepository repository;
  private final Promises promises;

  IssueActs(Scene scene) {
    this.scene = scene;
    this.repository = scene.repository;
    this.promises = scene.promises;
  }

  void close() {
    scene.withReminder(
        (chore, issue) -> issue.isOpen(), (chore, issue) -> close(chore, issue, scene.oneIn(2)));
  }

  /** A merge is a person's decision, although a bot carries it out. */
  void closeByMerge() {
    scene.withReminder(
        (chore, issue) -> issue.isOpen(),
        (chore, issue) -> {
          List<SeenIssue> issues = scene.issuesOf(chore);
          repository.closeByMerge(issue.number());
          scene.log.add("a merge closes " + issue);
          scene.mergedToday.add(issue.number());
          promiseAfterClosing(chore, issue, issues, true);
        });
  }

  /** Closes a repeat's issue as completed, when at least one more occurrence has come. */
  void closeLate() {
    scene.withReminder(
        (chore, issue) ->
            issue.isOpen()
                && chore.isOpen()
                && chore.repeats()
                && chore.arrivesBetween(chore.firstDate(), scene.today),
        (chore, issue) -> close(chore, issue, true));
  }

  void reopen() {
    scene.withReminder(
        (chore, issue) -> !issue.isOpen() && scene.issuesOf(chore).size() == 1,
        (chore, issue) -> {
          repository.reopen(issue.number());
          scene.log.add("reopen " + issue);
          boolean swept = promises.sweeps.remove(issue.number()) != null;
          promises.touch(chore, List.of());
          promises.reopened.add(issue.number());
          promises.open.remove(issue.number());
          promises.done.remove(chore);
          if (!chore.deleted && scene.files.entries(chore).size() > chore.entriesSetAside + 1) {
            // It belongs to the finished occurrence, and the next one is a task of its own.
            scene.setAside.add(issue.number());
            chore.entriesSetAside = scene.files.entries(chore).size() - 1;
          }
          boolean againstTheBot = !issue.closedByPerson() && (!swept || chore.isOpen());
          if (againstTheBot && !chore.deleted && !chore.repeats()) {
            promises.open.put(issue.number(), true);
          }
        });
  }

  void decorate() {
    scene.withOneOf(repository.issues(), this::decorate);
  }

  private void close(Chore chore, SeenIssue issue, boolean completed) {
    List<SeenIssue> issues = scene.issuesOf(chore);
    repository.close(issue.number(), completed);
    scene.log.add("close " + issue + (completed ? " as completed" : " as not planned"));
    promiseAfterClosing(chore, issue, issues, completed);
  }

  private void promiseAfterClosing(
      Chore chore, SeenIssue issue, List<SeenIssue> issues, boolean completed) {
    boolean untouched = !chore.touched;
    chore.mayBeFinished |= completed;
    promises.touch(chore, issues);
    promises.sweeps.remove(issue.number());
    if (scene.setAsideIfDuplicate(chore, issue)) {
      return;
    }
    promises.open.remove(issue.number());
    promises.done.remove(chore, false);
    chore.settledDone = false;
    if (!chore.repeats() && !chore.deleted && issues.size() == 1) {
      promiseForSingle(chore, issue, completed);
    } else if (completed && untouched && chore.repeats() && chore.isDue(scene.lastCleanRun)) {
      int last = issues.get(issues.size() - 1).number();
      promises.pauses.put(chore, new Promises.Pause(last, nextDate(chore, issue)));
      promises.toMoveOn.put(chore, chore.stage);
    }
  }

  /** Closing the issue of the last occurrence is not late, and says nothing about today's. */
  private LocalDate nextDate(Chore chore, SeenIssue issue) {
    LocalDate today = scene.today;
    boolean todaysIsUnheard = issue.isAbout(today.minusDays(chore.step)) && !issue.isAbout(today);
    return chore.nextDateAfter(todaysIsUnheard ? today.minusDays(1) : today);
  }

  private void promiseForSingle(Chore chore, SeenIssue issue, boolean completed) {
    if (issue.shows(chore.lastDate())) {
      promises.open.put(issue.number(), false);
      // Where listings name no closer, a closing on top of the bot's own cannot be dated.
      boolean visible = repository.listsCloser() || !issue.body().contains("phase=finished");
      promises.done.putIfAbsent(chore, (completed && visible) || chore.stage.done());
    }
  }

  private void decorate(SeenIssue issue) {
    int number = issue.number();
    String note = "Note " + scene.log.size() + ".";
    int how = scene.random.nextInt(7);
    scene.log.add("decorate " + issue + " " + how);
    switch (how) {
      case 0 ->
          repository.edit(
              number,
              (promises.retitled.add(number) ? OWN_TITLE : "") + issue.title(),
              issue.body());
      case 1 -> repository.label(number, "agenda", false);
      case 2 -> {
        promises.labelled.add(number);
        repository.label(number, OWN_LABEL, true);
      }
      case 3 -> {
        promises.comments.computeIfAbsent(number, key -> new ArrayList<>()).add(note);
        repository.comment(number, HostedRepository.Speaker.WRITER, note);
      }
      default -> {
        promises.typedLines.computeIfAbsent(number, key -> new ArrayList<>()).add(note);
        String body =
            how == 4
                ? issue.body() + "\r\n" + note
                : issue.body().replace(END_OF_BOT_TEXT, note + "\n" + END_OF_BOT_TEXT);
        repository.edit(number, issue.title(), body);
      }
    }
  }
}
