package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The snoozes that the bot has agreed to, and how each must end. */
final class SnoozeLedger {
  private static final String LABEL = "snoozed";
  private static final String WAKE_UP = "The snooze is over";

  private record Nap(Errand errand, LocalDate until) {}

  private final Scene scene;

  /** By issue, the snooze that counts. */
  private final Map<Integer, Nap> naps = new HashMap<>();

  /** By issue, those that were replaced or cut short. A run in between may have ended them. */
  private final Map<Integer, List<Nap>> dropped = new HashMap<>();

  private final Map<Integer, Integer> wakeUps = new HashMap<>();

  SnoozeLedger(Scene scene) {
    this.scene = scene;
  }

  void begin(int issue, Errand errand, LocalDate until) {
    drop(issue);
    naps.put(issue, new Nap(errand, until));
  }

  void cutShort(SeenIssue issue) {
    if (issue.labels().contains(LABEL)) {
      scene.repository.label(issue.number(), LABEL, false);
      scene.log.add("take the label off " + issue);
      drop(issue.number());
    }
  }

  void afterCleanRun(List<String> newDigests) {
    for (SeenIssue issue : scene.repository.issues()) {
      Nap nap = naps.get(issue.number());
      if (nap != null && nap.errand.isShaken() && !issue.labels().contains(LABEL)) {
        drop(issue.number());
      }
      check(issue, Optional.ofNullable(naps.get(issue.number())), newDigests);
    }
    naps.values().removeIf(this::isOver);
    dropped.clear();
  }

  private void check(SeenIssue issue, Optional<Nap> nap, List<String> newDigests) {
    Optional<Nap> asleep = nap.filter(one -> !isOver(one));
    assertThat(issue.labels().contains(LABEL))
        .as("%s is snoozed", issue)
        .isEqualTo(asleep.isPresent());
    asleep.ifPresent(
        one ->
            assertThat(newDigests)
                .as("digests during %s", one)
                .noneMatch(text -> text.contains(one.errand.chore.noun)));
    int owed = nap.filter(this::isOver).isPresent() ? 1 : 0;
    int possible =
        (int) dropped.getOrDefault(issue.number(), List.of()).stream().filter(this::isOver).count();
    assertThat(issue.said(WAKE_UP) - wakeUps.getOrDefault(issue.number(), 0))
        .as("new wake-up comments in %s", issue)
        .isBetween(owed, owed + possible);
    wakeUps.put(issue.number(), issue.said(WAKE_UP));
  }

  private void drop(int issue) {
    Optional.ofNullable(naps.remove(issue))
        .ifPresent(nap -> dropped.computeIfAbsent(issue, key -> new ArrayList<>()).add(nap));
  }

  private boolean isOver(Nap nap) {
    return !nap.until.isAfter(scene.today);
  }
}
