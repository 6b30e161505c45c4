package io.github.mdagenda.rewrite;

import io.github.mdagenda.outline.Document;
import io.github.mdagenda.outline.Item;
import io.github.mdagenda.text.Edit;
import java.time.LocalDateTime;
import java.util.List;

/** Finishes an Org headline. Not built yet. */
final class OrgDone {
  private OrgDone() {}

  static List<Edit> edits(Document document, Item item, LocalDateTime now) {
    return List.of();
  }
}
