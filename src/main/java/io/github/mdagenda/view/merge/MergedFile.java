package io.github.mdagenda.view.merge;

import io.github.mdagenda.core.task.Document;
import io.github.mdagenda.core.task.Include;
import io.github.mdagenda.core.task.Item;
import io.github.mdagenda.core.task.Node;
import io.github.mdagenda.core.task.TaskSyntax;
import io.github.mdagenda.core.text.Diagnostic;
import io.github.mdagenda.core.text.Range;
import io.github.mdagenda.core.text.SourceFile;
import java.util.List;
import java.util.Map;

/** The tasks of one file in another repository, whose text is not here. */
record MergedFile(SourceFile source, List<Item> items) implements Document {
  @Override
  public List<Node> nodes() {
    return items.stream()
        .map(
            item ->
                new Node(
                    Node.Kind.LINE,
                    1,
                    item.line(),
                    item.title(),
                    new Range(0, 0),
                    null,
                    item,
                    item.labels(),
                    Map.of(),
                    List.of()))
        .toList();
  }

  @Override
  public TaskSyntax syntaxOf(Item item) {
    throw new IllegalArgumentException(item.file() + " is in another repository");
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
