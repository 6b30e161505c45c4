package io.github.mdagenda.rewrite;

import io.github.mdagenda.outline.Documents;

/** Keeps the statistics cookies of Org files true. Not built yet. */
final class OrgCookies {
  private OrgCookies() {}

  static void update(Documents documents, Rewrites rewrites) {}
}
