package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** What people say on reminders, and what must come of it. */
final class CommandLedger {
  private static final String REPLY = "changed nothing";

  private enum Kind {
    SNOOZE,
    DUE,
    UNREADABLE,
    NO_COMMAND
  }

  private record Remark(long id, int issue, Errand errand, Kind kind, LocalDate day) {}

  private final Scene scene;
  private final List<Errand> errands;
  private final SnoozeLedger snoozes;
  private final List<Remark> remarks = new ArrayList<>();

  /** Those that no clean run has read. */
  private final List<Remark> unread = new ArrayList<>();

  /** For each task, the {@code /due} that has not reached its file. */
  private final Map<Errand, Remark> moves = new HashMap<>();

  /** The moves that compete with a push, so that either may come last. */
  private final Set<Remark> contested = new HashSet<>();

  private final Set<Remark> proposed = new HashSet<>();

  CommandLedger(Scene scene, List<Errand> errands, SnoozeLedger snoozes) {
    this.scene = scene;
    this.errands = errands;
    this.snoozes = snoozes;
  }

  void snooze() {
    withReminder((errand, issue) -> command(Kind.SNOOZE, errand, issue));
  }

  void due() {
    withReminder(
        (errand, issue) -> {
          if (!moves.containsKey(errand)) {
            moves.put(errand, command(Kind.DUE, errand, issue));
          }
        });
  }

  void unreadable() {
    withReminder(
        (errand, issue) ->
            say(
                Kind.UNREADABLE,
                errand,
                issue,
                HostedRepository.Speaker.WRITER,
                scene.pick(List.of("/snooze", "/due soon", "/snooze 2020-01-01", "/due 31 April")),
                scene.today));
  }

  /** Ordinary talk, or what only looks like a command. */
  void talk() {
    withReminder(
        (errand, issue) -> {
          String command = scene.pick(List.of("/snooze 2w", "/due 2w"));
          HostedRepository.Speaker speaker = scene.pick(List.of(HostedRepository.Speaker.values()));
          String text =
              speaker == HostedRepository.Speaker.WRITER
                  ? scene
                      .pick(List.of("> %s", "`%s`", "    %s", "Shall we?\n%s", "Try %s", "On it."))
                      .formatted(command)
                  : command;
          say(Kind.NO_COMMAND, errand, issue, speaker, text, scene.today);
        });
  }

  void editIntoCommand() {
    withReminder(
        (errand, issue) -> {
          Remark remark =
              say(
                  Kind.NO_COMMAND,
                  errand,
                  issue,
                  HostedRepository.Speaker.WRITER,
                  "/snooze 1w",
                  scene.today);
          scene.repository.editComment(remark.id, "/snooze 2w");
          scene.log.add("edit that comment");
        });
  }

  void removeLabel() {
    withReminder(
        (errand, issue) -> {
          if (unread.stream()
              .noneMatch(remark -> remark.errand == errand && remark.kind == Kind.SNOOZE)) {
            snoozes.cutShort(issue);
          }
        });
  }

  boolean concern(Errand errand) {
    return moves.containsKey(errand) || unread.stream().anyMatch(remark -> remark.errand == errand);
  }

  /** Notes that a person has given the task other dates in its file. */
  void outdate(Errand errand) {
    Optional.ofNullable(moves.get(errand)).ifPresent(contested::add);
  }

  /**
   * Accounts for a date that was moved in its file, and says whether anybody had asked for that.
   */
  boolean land(Errand errand, LocalDate day) {
    Remark move = moves.get(errand);
    return move != null && move.day.equals(day) && moves.remove(errand, move);
  }

  void decline() {
    moves.values().removeAll(proposed);
  }

  void afterCleanRun() {
    for (Remark remark : unread) {
      if (isObeyed(remark) && remark.kind == Kind.SNOOZE) {
        snoozes.begin(remark.issue, remark.errand, remark.day);
      }
      if (!remark.errand.isShaken()
          && (remark.kind == Kind.SNOOZE || remark.kind == Kind.DUE)
          && !remark.errand.chore.repeats()) {
        assertThat(isObeyed(remark)).as("%s is obeyed", remark).isTrue();
      }
    }
    unread.clear();
    scene.repository.issues().forEach(this::hasOneAnswerForEachCommand);
    proposed.clear();
    moves.values().stream().filter(this::isObeyed).forEach(this::isMadeOrProposed);
    moves.values().retainAll(proposed);
  }

  private void hasOneAnswerForEachCommand(SeenIssue issue) {
    List<Remark> own = remarks.stream().filter(remark -> remark.issue == issue.number()).toList();
    assertThat(own)
        .as("comments with a thumbs-up")
        .filteredOn(this::isObeyed)
        .allMatch(remark -> remark.kind == Kind.SNOOZE || remark.kind == Kind.DUE);
    assertThat(own)
        .as("commands without a thumbs-up, one for each reply in %s", issue)
        .filteredOn(remark -> remark.kind != Kind.NO_COMMAND && !isObeyed(remark))
        .hasSize(issue.said(REPLY));
  }

  private void isMadeOrProposed(Remark move) {
    Chore chore = move.errand.chore;
    if (chore.deleted || chore.lastDate().equals(move.day)) {
      return;
    }
    Chore.Stage stage = scene.files.proposed().stage(chore);
    if (stage.dates().get(stage.dates().size() - 1).equals(move.day)) {
      proposed.add(move);
    } else {
      boolean isFinishedFirst = stage.done() || (chore.repeats() && !stage.equals(chore.stage));
      assertThat(contested.contains(move) || move.errand.isShaken() || isFinishedFirst)
          .as("%s gave way to a later change", move)
          .isTrue();
    }
  }

  private boolean isObeyed(Remark remark) {
    return scene.repository.thumbsUp(remark.id) > 0;
  }

  private Remark command(Kind kind, Errand errand, SeenIssue issue) {
    Spelling when = scene.pick(Spelling.after(scene.today, 1 + scene.random.nextInt(6)));
    String verb = scene.oneIn(4) ? kind.name() : kind.name().toLowerCase(Locale.ROOT);
    String text =
        scene
            .pick(List.of("/%s %s", " /%s  %s ", "/%s %s\r\nWe are busy."))
            .formatted(verb, when.words());
    return say(kind, errand, issue, HostedRepository.Speaker.WRITER, text, when.day());
  }

  private Remark say(
      Kind kind,
      Errand errand,
      SeenIssue issue,
      HostedRepository.Speaker speaker,
      String text,
      LocalDate day) {
    Remark remark =
        new Remark(
            scene.repository.comment(issue.number(), speaker, text),
            issue.number(),
            errand,
            kind,
            day);
    remarks.add(remark);
    unread.add(remark);
    scene.log.add(speaker + " says on " + issue + ": " + text.replaceAll("\\R", " ⏎ "));
    return remark;
  }

  /** Twins are left out, as an issue goes by their order and not by their notes. */
  private void withReminder(BiConsumer<Errand, SeenIssue> act) {
    scene.withOneOf(
        errands.stream()
            .filter(errand -> !errand.isTwin())
            .flatMap(errand -> openIssue(errand).stream().map(issue -> Map.entry(errand, issue)))
            .toList(),
        pair -> act.accept(pair.getKey(), pair.getValue()));
  }

  /** None while overlapping runs have left two. */
  private Optional<SeenIssue> openIssue(Errand errand) {
    List<SeenIssue> open = scene.issuesOf(errand.chore).stream().filter(SeenIssue::isOpen).toList();
    return open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty();
  }
}
