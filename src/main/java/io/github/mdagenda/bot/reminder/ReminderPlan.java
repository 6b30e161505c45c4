package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.marker.MarkedBody;
import io.github.mdagenda.bot.request.HeardComments;
import io.github.mdagenda.bot.request.IssueCommand;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.Timestamp;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private final FirstIssues firstIssues;
  private final AbsenceCheck absence;
  private final List<Issue> issues;
  private final Map<Task, IssuePairing.Pair> byTask = new HashMap<>();
  private final Map<Integer, IssuePairing.Pair> byNumber = new HashMap<>();
  private final List<ReminderChange> planned = new ArrayList<>();

  /** Takes the bot's own issues, including any that lost their marker. */
  public ReminderPlan(AbsenceCheck absence, Collection<Issue> known, PlanInputs inputs) {
    this.issues = known.stream().filter(issue -> !inputs.archive().holds(issue)).toList();
    this.absence = absence;
    this.inputs = inputs;
    this.changes = new IssueChanges(inputs);
    this.lifecycle = new ReminderLifecycle(inputs, absence, changes);
    this.pairing =
        new IssuePairing(
            TaskIssues.of(issues),
            absence,
            inputs.isWanted().and(task -> !inputs.hasLapsed(task)),
            inputs.archive(),
            reminder -> reminder.isUnsettled() && inputs.isOver(reminder.receipt()));
    for (IssuePairing.Pair pair : pairing.pairs()) {
      if (pair.context() != null) {
        byTask.put(pair.context().task(), pair);
      }
      pair.issues().all().forEach(reminder -> byNumber.put(reminder.issue().number(), pair));
      planned.addAll(changes(pair.issues(), pair.context()));
    }
    this.firstIssues = new FirstIssues(inputs, pairing, issues);
    planned.addAll(firstIssues.changes());
  }

  /** Whether this plan can be trusted only once the archived issues are listed too. */
  public boolean needsArchivedIssues() {
    return new ArchiveDoubts(inputs, inputs.archive(), pairing, absence)
        .exist(firstIssues.newcomers());
  }

  public Retention retention() {
    return Retention.of(pairing, issues, firstIssues.predecessors(), inputs.archive());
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
   * For each of the first {@code most} openings, the newest issue that may make it needless if that
   * has changed since it was listed.
   */
  public List<Integer> forerunners(int most) {
    Map<Task, TaskIdentity> newcomers = new HashMap<>();
    firstIssues.newcomers().forEach(identity -> newcomers.put(pairing.task(identity), identity));
    List<Integer> numbers = new ArrayList<>();
    for (ReminderChange.Open opening : openings().stream().limit(most).toList()) {
      TaskIdentity newcomer = newcomers.get(opening.task());
      Stream<IssuePairing.Pair> related =
          newcomer == null ? Stream.ofNullable(byTask.get(opening.task())) : relatedTo(newcomer);
      related
          .mapToInt(pair -> pair.issues().current().issue().number())
          .filter(number -> number > 0)
          .max()
          .ifPresent(numbers::add);
    }
    return numbers;
  }

  /** The issues of a repeat's finished lines, and those of a like title that have no task. */
  private Stream<IssuePairing.Pair> relatedTo(TaskIdentity newcomer) {
    List<Task> lines =
        pairing.task(newcomer).repeats() ? pairing.lookAlikesBeside(newcomer) : List.of();
    return Stream.concat(
        lines.stream().filter(Task::isDone).flatMap(line -> Stream.ofNullable(byTask.get(line))),
        pairing.orphansLike(newcomer));
  }

  /**
   * Decides again, now that the issue is {@code fresh}. If another run has edited it, that run may
   * have read newer files, so nothing is changed.
   */
  public Optional<ReminderChange.Revise> reconsider(ReminderChange.Revise planned, Issue fresh) {
    IssuePairing.Pair pair = byNumber.get(fresh.number());
    if (!MarkedBody.marker(fresh.body()).equals(MarkedBody.marker(planned.issue().body()))) {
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
        .flatMap(group -> changes(group, pair.context()).stream())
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
}
