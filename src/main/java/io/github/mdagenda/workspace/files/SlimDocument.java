package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.task.DateVerdict;
import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A file's tasks and problems without its text, which is most of a document's memory. A caller that
 * asks for more gets the file read again.
 */
record SlimDocument(
    String path, List<Task> tasks, List<Diagnostic> diagnostics, Function<String, Document> reader)
    implements Document {
  /**
   * {@code document} without its text and the tasks that are not {@code wanted}, unless following
   * its includes needs them. A file that has tasks keeps at least one, so that nobody is told that
   * it has none.
   */
  static Document of(Document document, Predicate<Task> wanted, Function<String, Document> reader) {
    if (document.tasks().isEmpty() || !document.includes().isEmpty()) {
      return document;
    }
    List<Task> kept = new ArrayList<>(document.tasks());
    kept.removeIf(wanted.negate());
    return new SlimDocument(
        document.path(),
        kept.isEmpty() ? List.of(document.tasks().get(0)) : List.copyOf(kept),
        document.diagnostics(),
        reader);
  }

  @Override
  public SourceFile source() {
    return reader.apply(path).source();
  }

  @Override
  public List<Node> nodes() {
    return reader.apply(path).nodes();
  }

  @Override
  public TaskSyntax syntaxOf(Task task) {
    return reader.apply(path).syntaxOf(task);
  }

  @Override
  public List<Range> notesOf(Task task) {
    return reader.apply(path).notesOf(task);
  }

  @Override
  public List<DateVerdict> dateVerdicts() {
    return reader.apply(path).dateVerdicts();
  }

  @Override
  public List<Include> includes() {
    return List.of();
  }
}
