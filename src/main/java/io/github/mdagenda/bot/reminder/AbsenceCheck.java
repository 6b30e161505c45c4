package io.github.mdagenda.bot.reminder;

import io.github.mdagenda.bot.identity.TaskIdentity;
import io.github.mdagenda.bot.identity.TaskIndex;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Notation;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a task that was not found is really gone. Its file may be unreadable or left out,
 * or a typo may hide it.
 */
public final class AbsenceCheck {
  /** An expression may stand this many lines below its task's title. */
  private static final int LINES_ABOVE = 3;

  private final Documents documents;
  private final Predicate<String> isDeleted;
  private final Set<Notation> notations;
  private final Map<String, Set<Integer>> faultyLines = new HashMap<>();
  private final Set<String> brokenFiles = new HashSet<>();
  private final List<String> suspectTexts = new ArrayList<>();
  private final Map<String, List<String>> unsettledByFile = new HashMap<>();

  /**
   * Collects the problems of {@code documents} that could hide a task.
   *
   * @param isDeleted whether a file would have been read, and is known not to exist or to be
   *     discarded
   * @param notations those that were looked for
   */
  public AbsenceCheck(Documents documents, Predicate<String> isDeleted, Set<Notation> notations) {
    this.documents = documents;
    this.isDeleted = isDeleted;
    this.notations = notations;
    documents.diagnostics().stream()
        .filter(problem -> problem.severity() != Severity.NOTICE)
        .collect(Collectors.groupingBy(Diagnostic::file))
        .forEach(
            (file, problems) ->
                documents.find(file).ifPresent(found -> noteProblems(found, problems)));
  }

  Documents documents() {
    return documents;
  }

  /** Whether the marker's task would have been found, had it stayed where it was. */
  boolean wouldHaveFound(ReminderMarker marker) {
    TaskIdentity identity = marker.identity();
    boolean isRead =
        documents.find(identity.file()).isPresent()
            ? !brokenFiles.contains(identity.file())
            : isDeleted.test(identity.file());
    return isRead
        && Stream.of(Notation.values())
            .filter(notation -> notation.key().equals(marker.notation()))
            .anyMatch(notation -> wasSought(notation, identity))
        && suspectTexts.stream().noneMatch(text -> TaskIndex.echoes(text, identity.title()));
  }

  private boolean wasSought(Notation notation, TaskIdentity identity) {
    return notation.isInferred()
        ? notations.contains(notation) && !mayHaveUnsettledDate(identity)
        : notations.contains(notation) || !notation.isSelectable();
  }

  private boolean mayHaveUnsettledDate(TaskIdentity identity) {
    return unsettledByFile
        .computeIfAbsent(
            identity.file(),
            file -> documents.find(file).map(UnsettledDates::titleSources).orElse(List.of()))
        .stream()
        .anyMatch(text -> TaskIndex.echoes(text, identity.title()));
  }

  /** Whether the marker's task, which was not found, is nowhere that it could have moved to. */
  boolean provesGone(ReminderMarker marker) {
    return documents.unread().isEmpty() && wouldHaveFound(marker);
  }

  boolean isFaulty(Task task) {
    Set<Integer> lines = faultyLines.getOrDefault(task.file(), Set.of());
    return IntStream.rangeClosed(task.line(), task.lastLine()).anyMatch(lines::contains);
  }

  /** A problem outside every task may be a misspelt task. An error there may hide all tasks. */
  private void noteProblems(Document document, List<Diagnostic> problems) {
    BitSet inTasks = new BitSet();
    document.tasks().forEach(task -> inTasks.set(task.line(), task.lastLine() + 1));
    SourceFile source = document.source();
    Set<Integer> lines = faultyLines.computeIfAbsent(document.path(), file -> new HashSet<>());
    for (Diagnostic problem : problems) {
      boolean wholeFile = problem.excerpt().isEmpty();
      boolean outside = wholeFile || !inTasks.get(problem.line());
      if (outside && problem.isError()) {
        brokenFiles.add(document.path());
      }
      if (!wholeFile && lines.add(problem.line()) && outside) {
        int first =
            Math.max(inTasks.previousSetBit(problem.line()) + 1, problem.line() - LINES_ABOVE);
        suspectTexts.add(
            source
                .text()
                .substring(source.lineStart(Math.max(1, first)), source.lineEnd(problem.line())));
      }
    }
  }
}
