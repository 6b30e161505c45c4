package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.LastSeenTask;
import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.identity.TaskIndex;
import io.github.mdagenda.bot.identity.TaskMatcher;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which task each group of issues belongs to, and which tasks have none. */
final class IssuePairing {
  private static final int MOST_OTHERS = 20;

  /** The issues of one task, and that task if it was found. */
  record Pair(TaskIssues issues, @Nullable TaskContext context) {}

  private final AbsenceCheck absence;
  private final Predicate<Task> isWanted;
  private final Archive archive;

  /**
   * The bot's own commit has moved such a repeat on, so its issue follows it as an open one does.
   */
  private final Predicate<ReminderIssue> isWrittenBack;

  private final TaskIndex index;
  private final TaskMatcher matcher;

  private final Map<String, List<String>> lookAlikes = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();

  IssuePairing(
      List<TaskIssues> all,
      AbsenceCheck absence,
      Predicate<Task> isWanted,
      Archive archive,
      Predicate<ReminderIssue> isWrittenBack) {
    this.isWrittenBack = isWrittenBack;
    this.archive = archive;
    this.absence = absence;
    this.isWanted = isWanted;
    this.index = new TaskIndex(absence.documents().tasks());
    List<LastSeenTask> sought = all.stream().map(issues -> sought(issues.current())).toList();
    this.matcher = TaskMatcher.of(sought, index, this::isArchived);
    for (int i = 0; i < all.size(); i++) {
      pairs.add(new Pair(all.get(i), matcher.find(sought.get(i)).map(this::context).orElse(null)));
    }
  }

  List<Pair> pairs() {
    return pairs;
  }

  /** The tasks that have no issue, in the order of the files. */
  Set<TaskIdentity> unpairedTasks() {
    return matcher.unpairedTasks();
  }

  Task task(TaskIdentity identity) {
    return index.task(identity);
  }

  /** The other tasks under the same headings whose title is this one's or a rewording of it. */
  List<Task> lookAlikesBeside(TaskIdentity identity) {
    return index
        .resembling(identity.title())
        .filter(
            other -> other.file().equals(identity.file()) && other.path().equals(identity.path()))
        .filter(other -> !other.equals(identity))
        .map(index::task)
        .toList();
  }

  /** The issues whose task was not found, and had this one's title or a rewording of it. */
  Stream<Pair> orphansLike(TaskIdentity identity) {
    return pairs.stream()
        .filter(pair -> pair.context() == null)
        .filter(
            pair -> index.resembles(pair.issues().current().marker().identity().title(), identity));
  }

  /** Whether a task like {@code sought} was passed over, as that of an archived issue. */
  boolean hasArchivedLookAlike(TaskIdentity sought) {
    return index.resembling(sought.title()).anyMatch(this::isArchived);
  }

  private boolean isArchived(TaskIdentity identity) {
    return index.task(identity).isDone() && archive.knowsDatesOf(identity);
  }

  private LastSeenTask sought(ReminderIssue reminder) {
    ReminderMarker marker = reminder.marker();
    TaskIdentity identity = marker.identity();
    Predicate<TaskIdentity> isOther =
        marker.others().contains(ReminderMarker.CROWDED)
            ? found -> !found.dates().equals(identity.dates())
            : found -> marker.others().contains(found.fingerprint());
    return new LastSeenTask(
        identity,
        reminder.issue().isOpen() || isWrittenBack.test(reminder),
        absence.wouldHaveFound(marker),
        marker.isFromFirstReader(),
        isOther);
  }

  TaskContext context(TaskIdentity identity) {
    Task task = index.task(identity);
    return new TaskContext(
        task,
        identity,
        others(identity),
        isWanted.test(task),
        absence.isFaulty(task),
        isFinishable(task));
  }

  private boolean isFinishable(Task task) {
    if (!task.notation().isInferred() || task.isDone()) {
      return true;
    }
    Document document = absence.documents().find(task.file()).orElseThrow();
    return document.syntaxOf(task).canFinish(task.timestamps().get(0).date());
  }

  private List<String> lookAlikes(String title) {
    return index
        .resembling(title)
        .filter(matcher.unpairedTasks()::contains)
        .limit(MOST_OTHERS + 2)
        .map(TaskIdentity::fingerprint)
        .toList();
  }

  /** The similar tasks with no issue. If this task is deleted, none may be taken for it. */
  private List<String> others(TaskIdentity identity) {
    List<String> others =
        lookAlikes.computeIfAbsent(identity.title(), this::lookAlikes).stream()
            .filter(other -> !other.equals(identity.fingerprint()))
            .toList();
    return others.size() > MOST_OTHERS ? List.of(ReminderMarker.CROWDED) : others;
  }
}
