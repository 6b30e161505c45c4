package io.github.mdagenda.rewrite;

import io.github.mdagenda.outline.Documents;

/** Keeps the Mermaid blocks of {@code draw} expressions. Not built yet. */
final class Drawings {
  private Drawings() {}

  static void update(Documents documents, Rewrites rewrites) {}
}
