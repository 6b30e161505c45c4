package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The boxes that people tick in the bot's issues, and what must come of each. */
final class TickLedger {
  private static final String REPLY = "This tick did not reach the file";

  /**
   * A tick in {@code issue} of the sub-task {@code part}, or of the task itself if that is empty.
   */
  private record Click(int issue, Errand errand, String part) {
    boolean isGone() {
      return errand.chore.deleted || !(part.isEmpty() || errand.parts.containsKey(part));
    }

    boolean isDoneIn(TaskFiles files) {
      Chore chore = errand.chore;
      if (isGone()) {
        return false;
      }
      if (!part.isEmpty()) {
        return Errand.lineOf(part, files.current(chore)).matches("  - \\[[xX]].*\n");
      }
      return chore.repeats() ? !files.stage(chore).equals(chore.stage) : files.stage(chore).done();
    }
  }

  private final Scene scene;
  private final List<Errand> errands;

  /** The ticks that have neither reached the file nor been answered. */
  private final List<Click> pending = new ArrayList<>();

  /** Those that the bot's pull request held at the last clean run. */
  private final List<Click> proposed = new ArrayList<>();

  /** Those whose box a person has also ticked in the file, which a run may have seen since. */
  private final Set<Click> moot = new HashSet<>();

  private final Map<Integer, Integer> replies = new HashMap<>();

  TickLedger(Scene scene, List<Errand> errands) {
    this.scene = scene;
    this.errands = errands;
  }

  void tickTask() {
    scene.withOneOf(
        errands,
        errand -> {
          Optional<String> sign = errand.isTwin() ? errand.link : Optional.of(errand.chore.noun);
          sign.ifPresent(words -> click(SeenIssue::isDashboard, errand, "", words));
        });
  }

  void tickPart() {
    scene.withOneOf(
        errands,
        errand ->
            scene.withOneOf(
                List.copyOf(errand.parts.keySet()),
                part -> click(errand::isShownBy, errand, part, part)));
  }

  boolean concern(Errand errand) {
    return pending.stream().anyMatch(click -> click.errand == errand);
  }

  boolean isPending(Errand errand, String part) {
    return pending.stream().anyMatch(click -> click.errand == errand && click.part.equals(part));
  }

  /** Accounts for a box that was finished in its file, and says whether anybody had ticked it. */
  boolean land(Errand errand, String part) {
    return pending.removeIf(click -> click.errand == errand && click.part.equals(part));
  }

  /** Notes that the task's own box may have been finished for its tick. */
  void excuse(Errand errand) {
    pending.stream()
        .filter(click -> click.errand == errand && click.part.isEmpty())
        .forEach(moot::add);
  }

  void noteWhatIsDone() {
    pending.stream().filter(click -> click.isDoneIn(scene.files)).forEach(moot::add);
  }

  void decline() {
    pending.removeAll(proposed);
  }

  void afterCleanRun() {
    proposed.clear();
    pending.stream()
        .filter(click -> !click.isDoneIn(scene.files) && click.isDoneIn(scene.files.proposed()))
        .filter(this::isOwnProposal)
        .forEach(proposed::add);
    for (SeenIssue issue : scene.repository.issues()) {
      hasOneReplyForEachLostTick(issue);
      showsTheFileAndWhatWaits(issue);
    }
    pending.retainAll(proposed);
    moot.clear();
  }

  /** A repeat may also move on in the pull request because of a command. */
  private boolean isOwnProposal(Click click) {
    return !click.errand.chore.repeats()
        || scene.issue(click.issue).boxes().stream()
            .anyMatch(box -> SeenIssue.isTicked(box) && box.contains(click.errand.chore.noun));
  }

  private void click(Predicate<SeenIssue> where, Errand errand, String part, String words) {
    if (isPending(errand, part)) {
      return;
    }
    scene.withOneOf(
        scene.repository.issues().stream().filter(SeenIssue::isOpen).filter(where).toList(),
        issue ->
            issue.ownBoxes().stream()
                .filter(box -> box.contains(words) && !SeenIssue.isTicked(box))
                .findFirst()
                .ifPresent(
                    box -> {
                      scene.repository.edit(
                          issue.number(),
                          issue.title(),
                          issue.body().replace(box, box.replaceFirst("\\[ ]", "[x]")));
                      pending.add(new Click(issue.number(), errand, part));
                      scene.log.add("click " + errand + " " + part + " in " + issue);
                    }));
  }

  private void hasOneReplyForEachLostTick(SeenIssue issue) {
    List<Click> left =
        pending.stream()
            .filter(click -> click.issue == issue.number() && !proposed.contains(click))
            .toList();
    List<Click> lost = left.stream().filter(click -> !moot.contains(click)).toList();
    assertThat(lost)
        .as("ticks that are neither in the files nor proposed")
        .allMatch(this::mayBeRefused);
    int excusable = (int) left.stream().filter(this::mayBeRefused).count();
    assertThat(issue.said(REPLY) - replies.getOrDefault(issue.number(), 0))
        .as("new replies in %s to %s", issue, left)
        .isBetween(lost.size(), excusable);
    replies.put(issue.number(), issue.said(REPLY));
  }

  private boolean mayBeRefused(Click click) {
    Errand errand = click.errand;
    return click.isGone()
        || errand.isDoubtful()
        || (errand.chore.repeats() && errand.turned)
        || (errand.isTwin() && errands.stream().anyMatch(other -> other.isTwin() && other.changed));
  }

  private void showsTheFileAndWhatWaits(SeenIssue issue) {
    List<Click> waiting = proposed.stream().filter(click -> click.issue == issue.number()).toList();
    List<String> ticked = issue.boxes().stream().filter(SeenIssue::isTicked).toList();
    for (Click click : waiting) {
      assertThat(ticked)
          .as("the ticks in %s while %s waits", issue, click)
          .anyMatch(
              box -> box.contains(click.part.isEmpty() ? click.errand.chore.subject : click.part));
    }
    if (issue.isOpen() && issue.isDashboard()) {
      assertThat(ticked).as("the ticks on the dashboard").hasSameSizeAs(waiting);
    }
    errands.stream()
        .filter(errand -> issue.isOpen() && errand.isShownBy(issue))
        .forEach(
            errand ->
                errand.parts.forEach(
                    (part, done) ->
                        assertThat(
                                issue.ownBoxes().stream()
                                    .filter(box -> box.contains(part))
                                    .map(SeenIssue::isTicked))
                            .as("whether the %s of %s is ticked in %s", part, errand, issue)
                            .containsExactly(
                                done
                                    || waiting.contains(new Click(issue.number(), errand, part)))));
  }
}
