package io.github.mdagenda.bot.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.request.Box;
import io.github.mdagenda.bot.request.BoxIndex;
import io.github.mdagenda.bot.request.WriteBack;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.view.calendar.CalendarFeed;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The changes to files that one commit should make, and the message that goes with them.
 *
 * @param writeBacks the requests that it answers. Of several about one task, the first is carried
 *     out.
 */
public record FileUpdate(
    List<FileChange> changes, List<WriteBack> writeBacks, List<String> refusals) {
  private static final String RECEIPT = "Mdagenda-Finished: ";
  private static final String WITHDRAWAL = "Mdagenda-Withdrawn: ";
  private static final String CONTENT = "Mdagenda-Content: ";

  /** Carries out {@code writeBacks}, then brings all that is generated up to date. */
  static FileUpdate of(
      FileState files, List<WriteBack> writeBacks, Collection<Issue> issues, Project project)
      throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    FileState finished = files;
    List<WriteBack> written = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    List<WriteBack> lastFirst = new ArrayList<>(writeBacks);
    // Finishing may add lines, but only from the task's own line on.
    lastFirst.sort(
        Comparator.comparingInt((WriteBack writeBack) -> -writeBack.task().line())
            .thenComparing(WriteBack::cause));
    Set<Task> changed = new HashSet<>();
    for (WriteBack writeBack : lastFirst) {
      Task task = writeBack.task();
      try {
        Optional<byte[]> bytes =
            changed.contains(task) ? Optional.empty() : apply(finished, writeBack);
        if (bytes.isPresent()) {
          contents.put(task.file(), bytes.get());
          finished = finished.with(Map.of(task.file(), bytes.get()));
          changed.add(task);
        }
        if (changed.contains(task)) {
          written.add(0, writeBack);
        }
      } catch (UnencodableException | CannotEditException refused) {
        refusals.add(refusal(writeBack, refused));
      }
    }
    contents.putAll(finished.upkeep().contents());
    String calendar = RelativePaths.normalize(files.job().config().text(Setting.CALENDAR_FILE));
    if (!calendar.isEmpty()) {
      contents.put(calendar, calendar(files.with(contents).knowing(issues), project));
    }
    contents.keySet().removeIf(path -> !files.tree().mayReach(path, path));
    return new FileUpdate(FileChange.between(files.tree(), contents), written, refusals);
  }

  Map<String, byte[]> contents() {
    return changes.stream().collect(Collectors.toMap(FileChange::path, FileChange::after));
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  String message() {
    StringJoiner message = new StringJoiner("\n").add(CommitMessage.subject(deeds())).add("");
    if (!writeBacks.isEmpty()) {
      message.add(CommitMessage.body(deeds())).add("");
    }
    receipts().forEach(receipt -> message.add(RECEIPT + receipt));
    return message.add(CONTENT + contentHash()).toString();
  }

  /**
   * The message of a commit that replaces {@code earlier} in a pull request. A merge may bring both
   * messages, so this one takes back the receipts of what it no longer does.
   */
  String messageAfter(Revision earlier) {
    Set<String> withdrawn = new TreeSet<>(receiptsIn(List.of(earlier.message())));
    receipts().forEach(withdrawn::remove);
    StringBuilder message = new StringBuilder(message());
    withdrawn.forEach(receipt -> message.append('\n').append(WITHDRAWAL).append(receipt));
    return message.toString();
  }

  /** The request that was carried out for each task, in the order of their lines. */
  List<WriteBack> deeds() {
    Map<Task, WriteBack> byTask = new LinkedHashMap<>();
    writeBacks.forEach(writeBack -> byTask.put(writeBack.task(), writeBack));
    return List.copyOf(byTask.values());
  }

  /** The receipts of the ticks and commands, which are over if a person declines the update. */
  List<String> requests() {
    return writeBacks.stream()
        .filter(writeBack -> writeBack.cause() != WriteBack.Cause.CLOSING)
        .map(WriteBack::receipt)
        .sorted()
        .toList();
  }

  List<String> receipts() {
    return writeBacks.stream().map(WriteBack::receipt).sorted().toList();
  }

  /**
   * The requests that the commits with these {@code messages}, the latest first, carried out. A
   * squashed message has its parts from the earliest on.
   */
  static Set<String> receiptsIn(List<String> messages) {
    Set<String> receipts = new HashSet<>();
    for (int i = messages.size() - 1; i >= 0; i--) {
      for (String line : messages.get(i).lines().map(String::strip).toList()) {
        if (line.startsWith(RECEIPT)) {
          receipts.add(line.substring(RECEIPT.length()));
        } else if (line.startsWith(WITHDRAWAL)) {
          receipts.remove(line.substring(WITHDRAWAL.length()));
        }
      }
    }
    return receipts;
  }

  static boolean isOwn(Revision revision) {
    return revision.message().contains(CONTENT);
  }

  boolean isMadeBy(Revision revision) {
    return revision.message().contains(CONTENT + contentHash());
  }

  /** Names what this update does, whatever else the files hold. */
  String intent() {
    List<String> parts = new ArrayList<>(requests());
    for (FileChange change : changes) {
      Set<String> old = new String(change.before(), UTF_8).lines().collect(Collectors.toSet());
      parts.add(change.path());
      new String(change.after(), UTF_8)
          .lines()
          .filter(line -> !old.contains(line))
          .forEach(parts::add);
    }
    return Hashes.of(12, parts.toArray(String[]::new));
  }

  private String contentHash() {
    return Hashes.of(
        12,
        changes.stream()
            .map(change -> change.path() + Hashes.gitBlob(change.after()))
            .toArray(String[]::new));
  }

  /** The task's file with the request carried out, unless an earlier one has finished the task. */
  private static Optional<byte[]> apply(FileState files, WriteBack writeBack)
      throws UnencodableException, CannotEditException {
    Box box = new BoxIndex(files.documents()).inPlaceOf(writeBack.task()).orElse(null);
    return box == null
        ? Optional.empty()
        : Optional.of(
            box.document()
                .source()
                .apply(writeBack.edits(box, files.job().now().toLocalDateTime())));
  }

  private static String refusal(WriteBack writeBack, Exception cause) {
    String what =
        switch (writeBack.cause()) {
          case CLOSING -> "#%s is closed, but %s:%s cannot be finished: %s";
          case TICK -> "#%s has a ticked box, but %s:%s cannot be finished: %s";
          case DUE_COMMAND -> "#%s asks for a new date, but %s:%s cannot be moved: %s";
        };
    return what.formatted(
        writeBack.issue(), writeBack.task().file(), writeBack.task().line(), cause.getMessage());
  }

  private static byte[] calendar(FileState files, Project project) {
    Job job = files.job();
    return CalendarFeed.of(
            project.name(),
            files.documents().tasks(),
            files.listed(),
            files.merged(),
            job.now().getZone(),
            project.links(project.defaultBranch()))
        .getBytes(UTF_8);
  }
}
