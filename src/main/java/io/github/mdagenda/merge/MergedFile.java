package io.github.mdagenda.merge;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Include;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.outline.Node;
import io.github.mdagenda.outline.TaskSyntax;
import io.github.mdagenda.text.Diagnostic;
import io.github.mdagenda.text.Range;
import io.github.mdagenda.text.SourceFile;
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
