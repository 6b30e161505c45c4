package io.github.mdagenda.workspace.files;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import java.util.function.Function;

/**
 * A file's tasks and problems without its text, which is most of a document's memory. A caller that
 * asks for more gets the file read again.
 */
record SlimDocument(
    String path, List<Task> tasks, List<Diagnostic> diagnostics, Function<String, Document> reader)
    implements Document {
  /**
   * {@code document} without its text, unless following its includes or giving a hint needs that.
   */
  static Document of(Document document, Function<String, Document> reader) {
    return document.tasks().isEmpty() || !document.includes().isEmpty()
        ? document
        : new SlimDocument(document.path(), document.tasks(), document.diagnostics(), reader);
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
  public List<Include> includes() {
    return List.of();
  }
}
