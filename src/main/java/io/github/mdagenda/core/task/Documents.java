package io.github.mdagenda.core.task;

import io.github.mdagenda.core.text.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Everything that one run read, and what it could not read. */
public final class Documents {
  private final Map<String, Document> byPath = new LinkedHashMap<>();
  private final Set<String> unread;
  private final List<Diagnostic> diagnostics;

  /**
   * Gathers the result of reading.
   *
   * @param unread files that exist but gave no document
   * @param problems what went wrong outside any one document
   */
  public Documents(
      Collection<? extends Document> documents, Set<String> unread, List<Diagnostic> problems) {
    List<Diagnostic> all = new ArrayList<>(problems);
    for (Document document : documents) {
      byPath.put(document.path(), document);
      all.addAll(document.diagnostics());
    }
    all.sort(Diagnostic.BY_PLACE);
    this.unread = Set.copyOf(unread);
    this.diagnostics = List.copyOf(all);
  }

  public static Documents of(Document... documents) {
    return new Documents(List.of(documents), Set.of(), List.of());
  }

  /** Each document once, however often it is included. */
  public List<Document> all() {
    return List.copyOf(byPath.values());
  }

  public Optional<Document> find(String path) {
    return Optional.ofNullable(byPath.get(path));
  }

  public Set<String> unread() {
    return unread;
  }

  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Document document : byPath.values()) {
      tasks.addAll(document.tasks());
    }
    return tasks;
  }

  /** The problems found in reading, by file and line. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
