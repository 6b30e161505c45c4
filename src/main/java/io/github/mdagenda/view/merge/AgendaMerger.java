package io.github.mdagenda.view.merge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.github.mdagenda.core.agenda.Agenda;
import io.github.mdagenda.core.agenda.Entry;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.workspace.files.FileTree;
import io.github.mdagenda.workspace.files.Glob;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Merges other runs' JSON agendas into a view. Start with {@link #read}, give the view the
 * documents of {@link #beside}, and pass its sections through {@link #restore(List)}.
 *
 * <p>Views list items, so each task's entries become one task with their dates, and the rows that a
 * view makes of it get their repository and link back afterwards.
 */
public final class AgendaMerger {
  private final Set<Entry> entries = new LinkedHashSet<>();
  private final Set<String> unread = new HashSet<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final List<IOException> failures = new ArrayList<>();
  private final IdentityHashMap<Task, List<Entry>> entriesOf = new IdentityHashMap<>();
  private final Map<String, List<Task>> tasksByFile = new TreeMap<>();

  /** Identifies the task that an entry belongs to. */
  private record Key(String repository, String file, int line, String title) {
    static Key of(Entry entry) {
      Task task = entry.task();
      return new Key(
          requireNonNull(entry.origin()).repository(), task.file(), task.line(), task.title());
    }
  }

  private AgendaMerger() {}

  /** Reads the files that {@code paths} name. One bad file does not stop the rest. */
  public static AgendaMerger read(FileTree tree, List<String> paths) throws IOException {
    AgendaMerger merger = new AgendaMerger();
    for (String path : paths) {
      List<String> files = matching(tree, path);
      if (files.isEmpty()) {
        merger.problems.add(
            Diagnostic.ofFile(path, Severity.WARNING, "no agenda matches this glob"));
        merger.failures.add(new IOException("merge names " + path + ", but no JSON file is there"));
      }
      for (String file : files) {
        merger.readFile(tree, file);
      }
    }
    return merger.grouped();
  }

  /** Merges {@code entries} that were read earlier. */
  public static AgendaMerger of(List<Entry> entries) {
    AgendaMerger merger = new AgendaMerger();
    merger.entries.addAll(entries);
    return merger.grouped();
  }

  /** Whether a path or glob is meant for agendas and not for documents. */
  public static boolean isAgenda(String path) {
    return path.regionMatches(true, path.length() - 5, ".json", 0, 5);
  }

  /**
   * The entries that were read, for the bot, which must not post an agenda with a part missing.
   *
   * @throws IOException if a path named no file, or a file was unreadable or malformed
   */
  public List<Entry> entriesOrFail() throws IOException {
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    return List.copyOf(entries);
  }

  /** The files that {@code path} names, sorted. A glob may name none. */
  private static List<String> matching(FileTree tree, String path) throws IOException {
    if (tree.isFile(path)) {
      return List.of(path);
    }
    Glob glob = new Glob(path);
    return tree.list(glob.base(), folder -> false).stream()
        .filter(file -> isAgenda(file) && glob.covers(file))
        .sorted()
        .toList();
  }

  private AgendaMerger grouped() {
    entries.stream().collect(groupingBy(Key::of, LinkedHashMap::new, toList())).forEach(this::add);
    return this;
  }

  /** The documents to give to a view: {@code own}, and the other repositories' files. */
  public Documents beside(Documents own) {
    List<Document> all = new ArrayList<>(own.all());
    tasksByFile.forEach((name, tasks) -> all.add(new MergedFile(SourceFile.of(name, ""), tasks)));
    Set<String> allUnread = new HashSet<>(own.unread());
    allUnread.addAll(unread);
    // Documents adds each document's own diagnostics again.
    Set<Diagnostic> outside = new LinkedHashSet<>(own.diagnostics());
    own.all().forEach(document -> document.diagnostics().forEach(outside::remove));
    outside.addAll(problems);
    return new Documents(all, allUnread, List.copyOf(outside));
  }

  /** A view's {@code sections}, in which merged rows are the other runs' entries again. */
  public List<Agenda.Section> restore(List<Agenda.Section> sections) {
    return sections.stream()
        .map(
            section ->
                new Agenda.Section(
                    section.title(), section.entries().stream().map(this::restore).toList()))
        .toList();
  }

  private Entry restore(Entry row) {
    List<Entry> written = entriesOf.get(row.task());
    if (written == null) {
      return row;
    }
    Entry entry =
        written.stream()
            .filter(
                one ->
                    one.kind() == row.kind()
                        && Objects.equals(one.due(), row.due())
                        && Objects.equals(one.time(), row.time()))
            .findFirst()
            .orElse(written.get(0));
    return new Entry(
        entry.task(),
        row.kind(),
        row.date(),
        row.due(),
        row.time(),
        entry.deadline(),
        row.note(),
        entry.origin());
  }

  private void readFile(FileTree tree, String file) throws IOException {
    try {
      byte[] bytes = tree.read(file).orElseThrow(() -> new NoSuchFileException(file));
      entries.addAll(JsonAgenda.read(file, SourceFile.decode(file, bytes).text()));
    } catch (MalformedAgendaException e) {
      unread.add(file);
      failures.add(e);
      problems.add(e.diagnostic());
    } catch (FileSystemException e) {
      unread.add(file);
      failures.add(e);
      problems.add(
          Diagnostic.ofFile(file, Severity.ERROR, "cannot be read: " + FileTree.reasonOf(e)));
    }
  }

  private void add(Key key, List<Entry> written) {
    Task first = written.get(0).task();
    Task.Builder builder =
        Task.builder(first.notation())
            .state(first.state())
            .status(first.status())
            .priority(first.priority());
    first.labels().forEach(builder::label);
    first.assignees().forEach(builder::assignee);
    written.stream()
        .filter(entry -> entry.due() != null)
        .map(entry -> entry.task().timestamps().get(0))
        .distinct()
        .forEach(builder::timestamp);
    String name = key.repository + ":" + key.file;
    Task task = builder.build(name, key.line, key.line, key.title, first.path());
    entriesOf.put(task, written);
    tasksByFile.computeIfAbsent(name, file -> new ArrayList<>()).add(task);
  }
}
