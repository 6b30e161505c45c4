package io.github.mdagenda.rewrite;

import io.github.mdagenda.outline.Documents;

/** Exports the blocks of {@code write} expressions. Not built yet. */
final class CodeExport {
  private CodeExport() {}

  static void update(Documents documents, Upkeep.Options options, Rewrites rewrites) {}
}
