package io.github.mdagenda.bot;

import io.github.mdagenda.bot.identity.LastSeenTask;
import io.github.mdagenda.bot.identity.TaskIndex;
import io.github.mdagenda.bot.identity.TaskMatcher;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.agenda.UrgencyGroups;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The files at a pull request's merge base and at its head, both judged at the same moment, so that
 * time alone brings nothing in.
 *
 * @param untouched the files that were read and are the same at both ends
 */
record PullRequestChange(FileState base, FileState head, Set<String> untouched) {
  static PullRequestChange between(FileState base, FileState head) throws IOException {
    Set<String> untouched = new HashSet<>(head.documents().unread());
    untouched.retainAll(base.documents().unread());
    for (Document document : head.documents().all()) {
      if (base.tree().holds(document.path(), document.source().bytes())) {
        untouched.add(document.path());
      }
    }
    return new PullRequestChange(base, head, untouched);
  }

  /** The head's errors that the base lacks. Each old error excuses one, wherever its line went. */
  List<Diagnostic> newErrors() {
    return unexcused(
        errors(base),
        errors(head),
        List.of(
            error -> List.of(error.message(), error.file(), error.excerpt()),
            error ->
                List.of(
                    error.message(),
                    error.excerpt().isEmpty() ? place(error.file()) : error.excerpt().strip()),
            error -> List.of(error.message(), place(error.file()))));
  }

  /** The head's overdue tasks that the base lacks, or has but not overdue. */
  List<Entry> newOverdue() {
    Map<Task, Entry> before = overdue(base);
    Map<Task, Entry> after = overdue(head);
    TaskIndex old = new TaskIndex(base.documents().tasks());
    TaskIndex current = new TaskIndex(head.documents().tasks());
    List<LastSeenTask> sought =
        old.identities().stream()
            .map(identity -> new LastSeenTask(identity, true, true, false, other -> false))
            .toList();
    TaskMatcher matcher = TaskMatcher.of(sought, current);
    List<Entry> brought = new ArrayList<>();
    for (LastSeenTask one : sought) {
      matcher
          .find(one)
          .ifPresent(
              found -> {
                Entry was = before.remove(old.task(one.identity()));
                Entry is = after.remove(current.task(found));
                if (was == null && is != null) {
                  brought.add(is);
                }
              });
    }
    // The matcher gives up on look-alikes and on a whole new title, but their deadlines remain.
    brought.addAll(
        unexcused(
            Entry.sorted(List.copyOf(before.values())),
            Entry.sorted(List.copyOf(after.values())),
            List.of(
                entry -> Arrays.asList(entry.due(), entry.task().title()),
                entry -> Arrays.asList(entry.due(), place(entry.task().file())))));
    return Entry.sorted(brought);
  }

  /** A file's path, or one name for all that are at one end only, as a renamed file is. */
  private String place(String file) {
    return has(base, file) && has(head, file) ? file : "";
  }

  private static boolean has(FileState files, String file) {
    return files.documents().find(file).isPresent() || files.documents().unread().contains(file);
  }

  private static List<Diagnostic> errors(FileState files) {
    return files.upkeep().diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  private static Map<Task, Entry> overdue(FileState files) {
    Map<Task, Entry> byTask = new HashMap<>();
    UrgencyGroups.of(files.entries(), files.job().now().toLocalDateTime()).overdue().stream()
        .filter(entry -> entry.origin() == null)
        .forEach(entry -> byTask.put(entry.task(), entry));
    return byTask;
  }

  /**
   * What is left of {@code after} once each of {@code before} has taken one with an equal key,
   * trying the {@code keys} in order.
   */
  private static <T> List<T> unexcused(
      List<T> before, List<T> after, List<Function<T, Object>> keys) {
    List<T> excuses = before;
    List<T> left = after;
    for (Function<T, Object> key : keys) {
      List<T> unused = minus(excuses, left, key);
      left = minus(left, excuses, key);
      excuses = unused;
    }
    return left;
  }

  private static <T> List<T> minus(List<T> all, List<T> taken, Function<T, Object> key) {
    Map<Object, Integer> counts = new HashMap<>();
    taken.forEach(one -> counts.merge(key.apply(one), 1, Integer::sum));
    List<T> rest = new ArrayList<>();
    for (T one : all) {
      if (counts.merge(key.apply(one), -1, Integer::sum) < 0) {
        rest.add(one);
      }
    }
    return rest;
  }
}
