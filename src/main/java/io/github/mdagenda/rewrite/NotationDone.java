package io.github.mdagenda.rewrite;

import io.github.mdagenda.markdown.MarkdownDocument;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.text.Edit;
import java.time.LocalDateTime;
import java.util.List;

/** Finishes a task in another tool's notation. Not built yet. */
final class NotationDone {
  private NotationDone() {}

  static List<Edit> edits(MarkdownDocument document, Item item, LocalDateTime now) {
    return List.of();
  }
}
