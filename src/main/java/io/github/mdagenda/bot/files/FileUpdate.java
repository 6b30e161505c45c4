package io.github.mdagenda.bot.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mdagenda.bot.forge.Issue;
import io.github.mdagenda.bot.forge.Project;
import io.github.mdagenda.bot.forge.Revision;
import io.github.mdagenda.bot.reminder.WriteBack;
import io.github.mdagenda.bot.run.FileState;
import io.github.mdagenda.bot.run.Job;
import io.github.mdagenda.core.task.CannotEditException;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Hashes;
import io.github.mdagenda.core.text.RelativePaths;
import io.github.mdagenda.core.text.Strings;
import io.github.mdagenda.core.text.UnencodableException;
import io.github.mdagenda.view.calendar.CalendarFeed;
import io.github.mdagenda.workspace.config.Setting;
import io.github.mdagenda.workspace.files.FileChange;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The changes to files that one commit should make, and the message that goes with them. */
public record FileUpdate(
    List<FileChange> changes, List<WriteBack> writeBacks, List<String> refusals) {
  private static final String RECEIPT = "Mdagenda-Finished: ";
  private static final String CONTENT = "Mdagenda-Content: ";

  /** Finishes {@code writeBacks}, then brings all that is generated up to date. */
  static FileUpdate of(
      FileState files, List<WriteBack> writeBacks, Collection<Issue> issues, Project project)
      throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    FileState finished = files;
    List<WriteBack> written = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    List<WriteBack> lastFirst = new ArrayList<>(writeBacks);
    // Finishing may add lines, but only from the task's own line on.
    lastFirst.sort(Comparator.comparingInt(writeBack -> -writeBack.task().line()));
    for (WriteBack writeBack : lastFirst) {
      try {
        Optional<byte[]> bytes = finish(finished, writeBack);
        if (bytes.isPresent()) {
          contents.put(writeBack.task().file(), bytes.get());
          finished = finished.with(Map.of(writeBack.task().file(), bytes.get()));
          written.add(writeBack);
        }
      } catch (UnencodableException | CannotEditException refused) {
        Task task = writeBack.task();
        refusals.add(
            "#%s is closed, but %s:%s cannot be finished: %s"
                .formatted(writeBack.issue(), task.file(), task.line(), refused.getMessage()));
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

  /** Holds no text from the files, where "fixes #1" would close an issue. */
  String message() {
    StringJoiner message = new StringJoiner("\n").add(subject()).add("");
    if (!writeBacks.isEmpty()) {
      message.add(issues()).add("");
    }
    receipts().forEach(receipt -> message.add(RECEIPT + receipt));
    return message.add(CONTENT + contentHash()).toString();
  }

  String subject() {
    return writeBacks.isEmpty()
        ? "Update the agenda's generated text"
        : "Finish " + Strings.count(writeBacks.size(), "task");
  }

  String issues() {
    return writeBacks.stream()
        .map(WriteBack::issue)
        .sorted()
        .map(number -> "#" + number)
        .collect(Collectors.joining(", ", "Written back from ", "."));
  }

  List<String> receipts() {
    return writeBacks.stream().map(WriteBack::receipt).sorted().toList();
  }

  /** The closings that the commits with these {@code messages} wrote back. */
  static Set<String> receiptsIn(List<String> messages) {
    return messages.stream()
        .flatMap(String::lines)
        .map(String::strip)
        .filter(line -> line.startsWith(RECEIPT))
        .map(line -> line.substring(RECEIPT.length()))
        .collect(Collectors.toSet());
  }

  static boolean isOwn(Revision revision) {
    return revision.message().contains(CONTENT);
  }

  boolean isMadeBy(Revision revision) {
    return revision.message().contains(CONTENT + contentHash());
  }

  /** Names what this update does, whatever else the files hold. */
  String intent() {
    List<String> parts = new ArrayList<>();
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

  /** The task's file with the task finished, unless an earlier write-back has finished it. */
  private static Optional<byte[]> finish(FileState files, WriteBack writeBack)
      throws UnencodableException, CannotEditException {
    Task was = writeBack.task();
    Document document = files.documents().find(was.file()).orElseThrow();
    for (Task task : document.tasks()) {
      if (!task.isDone() && task.line() == was.line() && task.title().equals(was.title())) {
        LocalDateTime now = files.job().now().toLocalDateTime();
        return Optional.of(
            document.source().apply(document.syntaxOf(task).finish(writeBack.occurrence(), now)));
      }
    }
    return Optional.empty();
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
