package io.github.mdagenda.edit.upkeep;

import static java.util.Objects.requireNonNull;

import io.github.mdagenda.core.task.Checklist;
import io.github.mdagenda.core.task.Documents;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Edit;
import io.github.mdagenda.core.text.Severity;
import io.github.mdagenda.core.text.SourceFile;
import io.github.mdagenda.core.text.UnencodableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the edits, generated files, checklists and diagnostics of one {@link Upkeep}. */
final class RewriteCollector {
  private final Map<String, List<Edit>> edits = new TreeMap<>();
  private final Map<String, byte[]> generated = new TreeMap<>();
  private final List<Checklist> checklists = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** Changes a range of {@code source}, unless it has that text already. */
  void edit(SourceFile source, Edit edit) {
    if (!source.text(edit.range()).equals(edit.replacement())) {
      edits.computeIfAbsent(source.path(), path -> new ArrayList<>()).add(edit);
    }
  }

  /** Gives the file at {@code path}, which need not exist, its whole content. */
  void generate(String path, byte[] content) {
    generated.put(path, content);
  }

  void checklist(Checklist checklist) {
    checklists.add(checklist);
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Checklist> checklists() {
    return List.copyOf(checklists);
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  /**
   * The new content of each file, by path. A generated file is there even if it is up to date. A
   * file whose encoding cannot take its edits is left out and reported.
   */
  Map<String, byte[]> apply(Documents documents) {
    Map<String, byte[]> contents = new TreeMap<>(generated);
    edits.forEach(
        (path, changes) -> {
          SourceFile source = documents.find(path).orElseThrow().source();
          try {
            contents.put(path, source.apply(changes));
          } catch (UnencodableException e) {
            report(
                source.diagnostic(
                    Severity.ERROR,
                    changes.get(0).range().start(),
                    requireNonNull(e.getMessage())));
          }
        });
    return contents;
  }
}
