package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.ForgeLimits;
import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.Marker;
import io.github.mdagenda.bot.post.Phrases;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.Strings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that bring the reminder issues in step with the files. {@link IssuePairing} finds
 * each issue's task, {@link ReminderLifecycle} decides what becomes of the issue, and {@link
 * IssueChanges} turns that into a {@link ReminderChange}. None of them makes a request.
 */
public final class ReminderPlan {
  /** Overdue tasks first, then by deadline, priority and first date. */
  private static final Comparator<Task> URGENCY =
      Comparator.comparing(
              (Task task) -> task.deadline().map(Timestamp::date).orElse(LocalDate.MAX))
          .thenComparing(task -> Objects.requireNonNullElse(task.priority(), "B"))
          .thenComparing(
              task -> Collections.min(task.timestamps().stream().map(Timestamp::date).toList()));

  private final PlanInputs inputs;
  private final IssueChanges changes;
  private final ReminderLifecycle lifecycle;
  private final IssuePairing pairing;
  private final Map<Task, IssuePairing.Pair> byTask = new HashMap<>();
  private final Map<Integer, IssuePairing.Pair> byNumber = new HashMap<>();
  private final List<ReminderChange> planned = new ArrayList<>();

  /** Takes the bot's own {@code issues}, including any that lost their marker. */
  public ReminderPlan(AbsenceCheck absence, Collection<Issue> issues, PlanInputs inputs) {
    this.inputs = inputs;
    this.changes = new IssueChanges(inputs);
    this.lifecycle = new ReminderLifecycle(inputs, absence, changes);
    this.pairing =
        new IssuePairing(
            TaskIssues.of(issues), absence, inputs.isWanted().and(task -> !inputs.hasLapsed(task)));
    for (IssuePairing.Pair pair : pairing.pairs()) {
      if (pair.context() != null) {
        byTask.put(pair.context().task(), pair);
      }
      pair.issues().all().forEach(reminder -> byNumber.put(reminder.issue().number(), pair));
      planned.addAll(changes(pair.issues(), pair.context()));
    }
    openForNewTasks(issues);
  }

  public List<ReminderChange.Revise> revisions() {
    return planned.stream()
        .filter(ReminderChange.Revise.class::isInstance)
        .map(ReminderChange.Revise.class::cast)
        .toList();
  }

  /** The issues to open, the most urgent first. */
  public List<ReminderChange.Open> openings() {
    return planned.stream()
        .filter(ReminderChange.Open.class::isInstance)
        .map(ReminderChange.Open.class::cast)
        .sorted(Comparator.comparing(ReminderChange.Open::task, URGENCY))
        .toList();
  }

  /**
   * Decides again, now that the issue is {@code fresh}. If another run has edited it, that run may
   * have read newer files, so nothing is changed.
   */
  public Optional<ReminderChange.Revise> reconsider(ReminderChange.Revise planned, Issue fresh) {
    IssuePairing.Pair pair = byNumber.get(fresh.number());
    if (!Marker.find(fresh.body()).equals(Marker.find(planned.issue().body()))) {
      return Optional.empty();
    }
    if (pair == null) {
      return Optional.of(planned).filter(adoption -> adoption.issue().body().equals(fresh.body()));
    }
    ReminderIssue reminder = ReminderIssue.of(fresh).orElseThrow();
    boolean seemedOurs = ReminderIssue.of(planned.issue()).orElseThrow().isClosedByBot();
    if (seemedOurs
        && reminder.isUnsettled()
        && fresh.state() == Issue.State.COMPLETED
        && pair.context() != null) {
      // The listing hid that a person closed it last, perhaps long before the task was unticked.
      return changes.settle(reminder, pair.context()).map(ReminderChange.Revise.class::cast);
    }
    List<Issue> current =
        pair.issues().all().stream()
            .map(ReminderIssue::issue)
            .map(issue -> issue.number() == fresh.number() ? fresh : issue)
            .toList();
    return TaskIssues.of(current).stream()
        .flatMap(issues -> changes(issues, pair.context()).stream())
        .flatMap(
            change ->
                change instanceof ReminderChange.Revise revise ? Stream.of(revise) : Stream.empty())
        .filter(revise -> revise.issue().number() == fresh.number())
        .findFirst();
  }

  /** What closings and commands ask of the files. */
  public List<WriteBack> writeBacks() {
    List<WriteBack> owed = new ArrayList<>();
    for (IssuePairing.Pair pair : pairing.pairs()) {
      if (pair.context() != null) {
        lifecycle.writeBack(pair.issues().current(), pair.context()).ifPresent(owed::add);
      }
    }
    return owed;
  }

  /**
   * A link to the task's issue; empty if it has none. In a list, GitHub would unfurl a bare {@code
   * #12}, and so repeat the title.
   */
  public String reference(Task task) {
    return Optional.ofNullable(byTask.get(task))
        .map(pair -> pair.issues().current())
        .filter(reminder -> reminder.issue().number() > 0)
        .map(reminder -> ReminderText.reference(reminder, inputs))
        .orElse("");
  }

  /**
   * Whether a person has snoozed or closed the issue about {@code entry}, which the file still has.
   */
  public boolean isDismissed(Entry entry) {
    IssuePairing.Pair pair = byTask.get(entry.task());
    LocalDate day = entry.due();
    return pair != null
        && pair.context() != null
        && (Snooze.of(pair.issues().current(), inputs.now()) == Snooze.ASLEEP
            || (day != null && lifecycle.dismisses(pair.issues().current(), pair.context(), day)));
  }

  /** What {@code commands} on {@code issue} come to. */
  public CommandOutcome obey(Issue issue, List<IssueCommand> commands, HeardComments heard) {
    IssuePairing.Pair pair = byNumber.get(issue.number());
    return new CommandRules(inputs, pair == null ? null : pair.context())
        .obey(issue, commands, heard);
  }

  /** The numbers of the issues that later runs must find, even if they lose their label. */
  public List<Integer> followed() {
    return pairing.pairs().stream()
        .filter(
            pair ->
                pair.issues().current().issue().isOpen()
                    || (pair.context() != null && !pair.context().task().isDone()))
        .map(pair -> pair.issues().current().issue().number())
        .sorted()
        .toList();
  }

  /** The files in which the tasks that were not found were last seen. */
  public List<String> filesOfMissingTasks() {
    return pairing.pairs().stream()
        .filter(pair -> pair.context() == null && pair.issues().current().issue().isOpen())
        .map(pair -> pair.issues().current().marker().identity().file())
        .distinct()
        .toList();
  }

  private List<ReminderChange> changes(TaskIssues issues, @Nullable TaskContext context) {
    List<ReminderChange> steps = new ArrayList<>();
    issues
        .surplus()
        .forEach(
            (reminder, kept) -> {
              if (reminder.issue().isOpen()) {
                steps.add(changes.dropDuplicate(reminder, kept));
              }
            });
    lifecycle.next(issues, context).ifPresent(steps::add);
    // Finding the cause of a closing took a request, which later runs are spared.
    for (ReminderIssue reminder : issues.all()) {
      if (steps.stream()
          .noneMatch(
              step ->
                  step instanceof ReminderChange.Revise revise
                      && revise.issue().equals(reminder.issue()))) {
        changes
            .note(reminder, reminder.marker(), "its closing is accounted for")
            .ifPresent(steps::add);
      }
    }
    return steps;
  }

  private void openForNewTasks(Collection<Issue> issues) {
    Set<String> keys = new HashSet<>();
    pairing.pairs().forEach(pair -> keys.add(pair.issues().current().marker().key()));
    Map<String, Issue> unmarked = new HashMap<>();
    issues.stream()
        .filter(issue -> Marker.find(issue.body()).isEmpty())
        .forEach(issue -> unmarked.putIfAbsent(issue.title(), issue));
    // A lapsed task gets no new issue, but takes back one that lost its marker if no other task
    // does.
    List<TaskIdentity> lapsedLast = new ArrayList<>(pairing.unpairedTasks());
    lapsedLast.sort(Comparator.comparing(identity -> inputs.hasLapsed(pairing.task(identity))));
    Map<List<Object>, ReminderIssue> finished = finishedByPeople();
    for (TaskIdentity identity : lapsedLast) {
      Task task = pairing.task(identity);
      ReminderIssue before = task.repeats() ? predecessor(identity, finished) : null;
      Optional<Trigger> due =
          inputs
              .triggers()
              .latest(task, inputs.now())
              .filter(
                  trigger ->
                      before == null || trigger.at().isAfter(before.coversUntil(task, inputs)));
      boolean isCurrent = !inputs.hasLapsed(task) || titles(task).anyMatch(unmarked::containsKey);
      if (due.isPresent() && isCurrent && !task.isDone() && inputs.isWanted().test(task)) {
        String key = newKey(identity, keys);
        Issue lost =
            titles(task)
                .filter(unmarked::containsKey)
                .findFirst()
                .map(unmarked::remove)
                .orElse(null);
        planned.add(
            lost == null
                ? new ReminderChange.Open(
                    task, () -> changes.open(pairing.context(identity), due.get(), key, 0))
                : changes.adopt(lost, pairing.context(identity), due.get(), key));
      }
    }
  }

  /**
   * The latest issue that a person closed for each finished task. Some notations finish a repeat by
   * writing a new line for its next date, and that closing answers for the new line too.
   */
  private Map<List<Object>, ReminderIssue> finishedByPeople() {
    Map<List<Object>, ReminderIssue> latest = new HashMap<>();
    for (IssuePairing.Pair pair : pairing.pairs()) {
      ReminderIssue reminder = pair.issues().current();
      TaskContext context = pair.context();
      boolean isByPerson =
          !reminder.issue().isOpen() && !reminder.isClosedByBot() && !reminder.issue().isSwept();
      if (context != null && context.task().isDone() && isByPerson) {
        latest.put(place(context.task()), reminder);
      }
    }
    return latest;
  }

  /**
   * The closing that answers for a repeat's new line. That line may have been reworded since, which
   * is sure only if no other open task beside it looks like it.
   */
  private @Nullable ReminderIssue predecessor(
      TaskIdentity identity, Map<List<Object>, ReminderIssue> finished) {
    ReminderIssue same = finished.get(place(pairing.task(identity)));
    if (same != null || finished.isEmpty()) {
      return same;
    }
    List<Task> alike = pairing.lookAlikesBeside(identity);
    return alike.stream().allMatch(Task::isDone)
        ? alike.stream()
            .map(task -> finished.get(place(task)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** What the task's issue may be called. The first release left the markup in. */
  private static Stream<String> titles(Task task) {
    return Stream.of(
        IssueContent.title(task), Strings.shorten(Phrases.title(task), ForgeLimits.TITLE));
  }

  private static List<Object> place(Task task) {
    return List.of(task.file(), task.path(), task.title());
  }

  /** Runs that overlap choose the same key, which is how their duplicates are known later. */
  private static String newKey(TaskIdentity identity, Set<String> taken) {
    String key =
        Hashes.of(16, identity.fingerprint(), identity.title(), Integer.toString(identity.twin()));
    while (!taken.add(key)) {
      key = Hashes.of(16, key);
    }
    return key;
  }
}
