package io.github.mdagenda.bot.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** What the acts and the checks of one history share: the repository, the model, dice and a log. */
final class Scene {
  final HostedRepository repository;
  final TaskFiles files;
  final Random random;
  final List<Chore> chores = new ArrayList<>();
  final Promises promises = new Promises();

  /** Duplicates that others closed before the bot did, and reopened issues of ticked copies. */
  final Set<Integer> setAside = new HashSet<>();

  /** Issues that a merge closed today. Even if they are open again, they are not idle. */
  final Set<Integer> mergedToday = new HashSet<>();

  final List<String> log = new ArrayList<>();
  LocalDate today = LocalDate.of(2026, 2, 10);
  LocalDate lastCleanRun = today;

  Scene(HostedRepository repository, Random random) {
    this.repository = repository;
    this.files = new TaskFiles(repository);
    this.random = random;
  }

  /** A task's issues, less the duplicates that the bot has closed and those set aside. */
  List<SeenIssue> issuesOf(Chore chore) {
    return repository.issues().stream()
        .filter(issue -> issue.isReminder() && issue.title().contains(chore.noun))
        .filter(issue -> !issue.isDroppedDuplicate() && !setAside.contains(issue.number()))
        .toList();
  }

  /** Sets an issue aside if an older one was opened for the same occurrence, and says if it did. */
  boolean setAsideIfDuplicate(Chore chore, SeenIssue issue) {
    return issuesOf(chore).stream()
            .anyMatch(older -> older.number() < issue.number() && older.isTwinOf(issue))
        && setAside.add(issue.number());
  }

  /** Runs the bot with nothing in its way. */
  HostedRepository.BotRun runBot(String name) {
    HostedRepository.BotRun run = repository.runBot();
    log.add(name + "\n" + run.log().indent(2).stripTrailing());
    assertThat(run.code()).as("the exit code").isZero();
    return run;
  }

  /** Pushes a change to a task's lines. */
  void rewrite(String act, Chore chore, UnaryOperator<String> change) {
    String entry = files.current(chore);
    String changed = change.apply(entry);
    files.replace(chore, entry, changed);
    log.add(act + " " + chore + "\n" + changed.indent(4).stripTrailing());
  }

  void skipDays() {
    today = today.plusDays(1 + random.nextInt(4));
    mergedToday.clear();
    repository.turnTo(today);
    log.add("it is " + today);
  }

  /** Plays a history on new files, and tells all that happened in it if it fails. */
  void play(Runnable history) {
    repository.turnTo(today);
    files.create();
    try {
      history.run();
      assertThat(runBot("further run").writes()).as("writes of a further run").isEmpty();
      repository.checkLastRunWasIdle();
    } catch (AssertionError e) {
      throw new AssertionError(
          String.join("\n", log) + "\n" + repository.issues() + "\n" + e.getMessage(), e);
    }
  }

  List<String> digests() {
    return repository.issues().stream()
        .filter(SeenIssue::isDashboard)
        .flatMap(issue -> issue.digests().stream())
        .toList();
  }

  SeenIssue issue(int number) {
    return repository.issues().stream()
        .filter(issue -> issue.number() == number)
        .findFirst()
        .orElseThrow();
  }

  /** Acts on one of the tasks that are in a file and pass the test, if there is one. */
  void withChore(Predicate<Chore> test, Consumer<Chore> act) {
    withOneOf(chores.stream().filter(chore -> !chore.deleted).filter(test).toList(), act);
  }

  /** Acts on one of the reminder issues that pass the test, if there is one. */
  void withReminder(BiPredicate<Chore, SeenIssue> test, BiConsumer<Chore, SeenIssue> act) {
    withOneOf(
        chores.stream()
            .flatMap(chore -> issuesOf(chore).stream().map(issue -> Map.entry(chore, issue)))
            .filter(pair -> test.test(pair.getKey(), pair.getValue()))
            .toList(),
        pair -> act.accept(pair.getKey(), pair.getValue()));
  }

  <T> void withOneOf(List<T> choices, Consumer<T> act) {
    if (!choices.isEmpty()) {
      act.accept(pick(choices));
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
