package io.github.mdagenda.view.merge;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.Task;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import java.util.Map;

/** The tasks of one file in another repository, whose text is not here. */
record MergedFile(SourceFile source, List<Task> tasks) implements Document {
  @Override
  public List<Node> nodes() {
    return tasks.stream()
        .map(
            task ->
                new Node(
                    Node.Kind.LINE,
                    1,
                    task.line(),
                    task.title(),
                    new Range(0, 0),
                    null,
                    task,
                    task.labels(),
                    Map.of(),
                    List.of()))
        .toList();
  }

  @Override
  public TaskSyntax syntaxOf(Task task) {
    throw new IllegalArgumentException(task.file() + " is in another repository");
  }

  @Override
  public List<Include> includes() {
    return List.of();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return List.of();
  }
}
